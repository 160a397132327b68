farkle-name = Farkle
farkle-options-target = Puntos para ganar
farkle-options-opening = Puntos necesarios para plantarse por primera vez
farkle-options-seconds = Segundos por jugada, o 0 para no tener límite

## The menu

farkle-roll = Tirar
farkle-bank = Plantarse
farkle-keep_all = Apartar todos los que puntúan
farkle-keep-face = Apartar un { $face }
farkle-dice = Los dados
farkle-scores = Puntuaciones
farkle-keep-first = Aparta un dado primero.
farkle-no-score = Cada dado apartado debe puntuar.
farkle-no-face = No hay ningún { $face }.
farkle-roll-first = Tira primero.
farkle-too-little = La primera vez necesitas al menos { $opening }.

## News

farkle-status = Se juega a { $target }. { $scores }. Tira { $player }, con { $pot } en juego.
farkle-score = { $player } tiene { $score }
farkle-keeping =
    { $count ->
        [0] Ninguno apartado.
       *[other]
            { $stake ->
                [0] Apartados: { $dice }.
               *[other] Apartados: { $dice }, y van { $stake }.
            }
    }
farkle-kept = { $player } aparta { $dice }, y lleva { $stake }.
farkle-rolled =
    { $you ->
        [true] Sacas { $dice }.
       *[false] { $player } saca { $dice }.
    }
farkle-bust =
    { $pot ->
        [0] ¡Farkle!
       *[other] ¡Farkle! Se pierden { $pot }.
    }
farkle-banked =
    { $you ->
        [true] Te plantas con { $stake } y tienes { $score }.
       *[false] { $player } se planta con { $stake } y tiene { $score }.
    }
farkle-last-round = Se ha alcanzado la meta. A los demás les queda un turno.
farkle-on-table = { $dice }. { $keeping }
farkle-no-dice = Aún no se han tirado los dados.
