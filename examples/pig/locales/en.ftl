pig-name = Pig
pig-roll = Roll the die
pig-hold = Hold
pig-hold-pot = Hold, and bank { $pot }
pig-scores = Scores
pig-options-target = Points to win
pig-nothing-to-hold = You have nothing to bank yet.
pig-rolled =
    { $die ->
        [1] { $player } rolls a 1, and loses the turn.
       *[other] { $player } rolls a { $die }, making { $pot }.
    }
pig-held = { $player } holds, and has { $total }.
pig-won = { $player } wins with { $total } points.
pig-score = { $player } has { $score }
pig-status = First to { $target } wins. { $scores }. { $player } is rolling, with { $pot } at stake.
