eights-name = Ochos locos
eights-options-draw = Cartas que puedes robar por turno
eights-options-draw-one = una
eights-options-draw-any = las que hagan falta
eights-options-target = Puntos para ganar, o 0 para una sola mano
eights-options-seconds = Segundos por jugada, o 0 para no tener límite

## The menu

eights-play = Siguiente carta que sirve
eights-draw = Robar una carta
eights-pass = Pasar
eights-top = Carta de arriba
eights-counts = Cartas de cada mano
eights-top-card =
    { $wild ->
        [true] Carta de arriba: { $card }, se pide { $suit }
       *[false] Carta de arriba: { $card }
    }
eights-ask-suit = ¿Qué palo?
eights-suit = { $suit }, tienes { $count }
eights-no-match = No coincide.
eights-drawn = Ya has robado. Juega o pasa.
eights-spent = No queda nada que robar.
eights-draw-first = Roba primero.

## News

eights-status = { $top }. { $counts }. Le toca a { $player }.
eights-count =
    { $player } tiene { $count ->
        [one] una carta
       *[other] { $count } cartas
    }{ $scored ->
        [true] { " " }con una puntuación de { $score }
       *[false] { "" }
    }
eights-played =
    { $you ->
        [true] Juegas { $card }.
       *[false] { $player } juega { $card }.
    }
eights-called =
    { $you ->
        [true] Juegas { $card } y pides { $suit }.
       *[false] { $player } juega { $card } y pide { $suit }.
    }
eights-last-card =
    { $you ->
        [true] Te queda una carta.
       *[false] A { $player } le queda una carta.
    }
eights-passed =
    { $you ->
        [true] Pasas.
       *[false] { $player } pasa.
    }
eights-drew =
    { $you ->
        [true] Robas { $card }.
       *[false] { $player } roba.
    }
eights-shuffled = Se barajan los descartes para formar un mazo nuevo.
eights-blocked = Todos han pasado, así que gana la mano con menos puntos.
eights-hand-won = { $player } gana la mano, suma { $gain } y llega a { $score }.
eights-dealt = Se reparte otra mano. { $top }.
