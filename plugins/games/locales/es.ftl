games-not-your-turn = No es tu turno.
games-only-watching = Solo estás mirando.
games-none-allowed = No hay nada que sirva.
games-won =
    { $count ->
        [0] La partida acaba en empate.
        [one] Gana { $players }.
       *[other] Ganan { $players }.
    }
games-die = { $face }
games-words = { $words }
games-reason = { $reason }
games-suit =
    { $suit ->
        [c] tréboles
        [d] diamantes
        [h] corazones
       *[s] picas
    }
games-rank =
    { $rank ->
        [j] jota
        [q] reina
        [k] rey
        [a] as
       *[other] { $rank }
    }
games-card = { $rank } de { $suit }
