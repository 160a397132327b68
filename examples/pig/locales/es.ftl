# Model-written translation.

pig-name = El cerdo
pig-roll = Tirar el dado
pig-hold = Plantarse
pig-hold-pot = Plantarse y anotar { $pot }
pig-scores = Puntuaciones
pig-options-target = Puntos para ganar
pig-nothing-to-hold = Aún no tienes nada que anotar.
pig-rolled =
    { $die ->
        [1] { $player } saca un 1 y pierde el turno.
       *[other] { $player } saca un { $die } y suma { $pot }.
    }
pig-held = { $player } se planta y tiene { $total }.
pig-won = { $player } gana con { $total } puntos.
pig-score = { $player } tiene { $score }
pig-status = Gana quien llegue a { $target }. { $scores }. Tira { $player }, con { $pot } en juego.
