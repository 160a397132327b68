results-title = Resultados
results-your-record = Tu historial
results-leaderboard = Clasificación
results-leaders-title =
    { $withBots ->
        [true] Clasificación de { $name }, con bots
       *[false] Clasificación de { $name }
    }
results-with-bots = Partidas con bots
results-record-title = Historial de { $name }
results-none = Aún no hay partidas
results-new-rating = Tu nivel es ahora { $rating }.
results-leader = { $place }. { $player }: { $tally }
results-line =
    { $withBots ->
        [true] { $name }, con bots: { $tally }
       *[false] { $name }: { $tally }
    }
results-tally =
    { $withBots ->
        [true] { "" }
       *[false] nivel { $rating },{ " " }
    }ganadas { $wins }, perdidas { $losses }{ $draws ->
        [0] { "" }
       *[other] , empatadas { $draws }
    }
