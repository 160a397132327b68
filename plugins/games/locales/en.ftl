games-not-your-turn = It is not your turn.
games-only-watching = You are only watching.
games-none-allowed = None can be used.
games-won =
    { $count ->
        [0] The game is a draw.
        [one] { $players } wins.
       *[other] { $players } win.
    }
games-die = { $face }
games-words = { $words }
games-reason = { $reason }
games-suit =
    { $suit ->
        [c] clubs
        [d] diamonds
        [h] hearts
       *[s] spades
    }
games-rank =
    { $rank ->
        [j] jack
        [q] queen
        [k] king
        [a] ace
       *[other] { $rank }
    }
games-card = { $rank } of { $suit }
