games-not-your-turn = ليس دورك.
games-only-watching = أنت تشاهد فقط.
games-none-allowed = ليس لديك ما يصلح الآن.
games-won =
    { $count ->
        [0] انتهت المباراة بالتعادل.
       *[other] فاز { $players }.
    }
games-die = { $face }
games-words = { $words }
games-reason = { $reason }
games-suit =
    { $suit ->
        [c] سباتي
        [d] ديناري
        [h] كوبة
       *[s] بستوني
    }
games-rank =
    { $rank ->
        [j] ولد
        [q] بنت
        [k] شايب
        [a] آس
       *[other] { $rank }
    }
games-card = { $rank } { $suit }
