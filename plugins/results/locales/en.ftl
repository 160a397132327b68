results-title = Results
results-your-record = Your record
results-leaderboard = Leaderboard
results-leaders-title =
    { $withBots ->
        [true] { $name } leaderboard, with bots
       *[false] { $name } leaderboard
    }
results-with-bots = Games with bots
results-record-title = { $name }'s record
results-none = No games yet
results-new-rating = Your rating is now { $rating }.
results-leader = { $place }. { $player }: { $tally }
results-line =
    { $withBots ->
        [true] { $name }, with bots: { $tally }
       *[false] { $name }: { $tally }
    }
results-tally =
    { $withBots ->
        [true] { "" }
       *[false] rating { $rating },{ " " }
    }won { $wins }, lost { $losses }{ $draws ->
        [0] { "" }
       *[other] , drawn { $draws }
    }
