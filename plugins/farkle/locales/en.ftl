farkle-name = Farkle
farkle-options-target = Points to win
farkle-options-opening = Points needed to bank for the first time
farkle-options-seconds = Seconds for a move, or 0 for no limit

## The menu

farkle-roll = Roll
farkle-bank = Bank
farkle-keep_all = Keep all that score
farkle-keep-face = Keep a { $face }
farkle-dice = The dice
farkle-scores = Scores
farkle-keep-first = Keep a die first.
farkle-no-score = Each kept die must score.
farkle-no-face = There is no { $face }.
farkle-roll-first = Roll first.
farkle-too-little = Your first bank must be at least { $opening }.

## News

farkle-status = Playing to { $target }. { $scores }. { $player } is rolling, with { $pot } at stake.
farkle-score = { $player } has { $score }
farkle-keeping =
    { $count ->
        [0] Keeping none.
       *[other]
            { $stake ->
                [0] Keeping { $dice }.
               *[other] Keeping { $dice }, making { $stake }.
            }
    }
farkle-kept = { $player } keeps { $dice }, making { $stake }.
farkle-rolled =
    { $you ->
        [true] You roll { $dice }.
       *[false] { $player } rolls { $dice }.
    }
farkle-bust =
    { $pot ->
        [0] Farkle!
       *[other] Farkle! That loses { $pot }.
    }
farkle-banked =
    { $you ->
        [true] You bank { $stake }, and have { $score }.
       *[false] { $player } banks { $stake }, and has { $score }.
    }
farkle-last-round = That reaches the target. Everyone else gets one more turn.
farkle-on-table = { $dice }. { $keeping }
farkle-no-dice = The dice have not been rolled.
