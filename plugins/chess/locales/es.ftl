# Model-written translation.

## The board

chess-name = Ajedrez
chess-board-title =
    { $turn ->
        [0] { $white } contra { $black }: juegan las blancas
        [1] { $white } contra { $black }: juegan las negras
       *[none] Ajedrez
    }
chess-square =
    { $square }, { $note ->
        [picked] { $content }, en la mano
        [target] { $content }, jugada legal
        [check] { $content }, en jaque
       *[none] { $content }
    }
chess-empty = vacía
chess-kind =
    { $kind ->
        [k] rey
        [q] dama
        [r] torre
        [b] alfil
        [n] caballo
       *[p] peón
    }
chess-piece =
    { $piece ->
        [wk] rey blanco
        [wq] dama blanca
        [wr] torre blanca
        [wb] alfil blanco
        [wn] caballo blanco
        [wp] peón blanco
        [bk] rey negro
        [bq] dama negra
        [br] torre negra
        [bb] alfil negro
        [bn] caballo negro
       *[bp] peón negro
    }
chess-picked-up = Tomas tu { $piece } de { $square }.
chess-put-down = Dejas tu { $piece } en { $square }.
chess-promote-to = Coronar el peón como

## Moves

chess-move = { $piece } de { $from } a { $to }
chess-capture = { $piece } de { $from } captura { $captured } en { $to }
chess-en-passant = peón de { $from } a { $to }, capturando un peón al paso
chess-castling =
    { $side ->
        [kingside] enroque corto
       *[queenside] enroque largo
    }
chess-promoting = { $move }, corona { $piece }
chess-played = { $player }: { $move }.
chess-destinations = Desde { $from }, { $piece } puede ir a { $squares }.
chess-taking = { $to } capturando { $captured }
chess-piece-on = { $piece } de { $from }
chess-reachable = A { $square } puede ir: { $pieces }.
chess-unreachable = Ninguna pieza puede ir a { $square }.
chess-you-play =
    Juegas con { $color ->
        [w] blancas
       *[b] negras
    }.
chess-last-move = Última jugada: { $move }.
chess-to-move =
    Juega { $player }, con { $color ->
        [w] blancas
       *[b] negras
    }.
chess-history-line =
    { $number }. { $seat ->
        [0] Blancas
       *[1] Negras
    }: { $move }
chess-and-then = { $first } { $second }

## News

chess-check = Jaque.
chess-checkmate = Jaque mate. Gana { $player }.
chess-resigned = { $player } abandona. Gana { $other }.
chess-drawn =
    { $ending ->
        [stalemate] Rey ahogado. La partida acaba en tablas.
        [material] Ningún bando puede dar mate. La partida acaba en tablas.
        [repetition] La misma posición se ha dado tres veces. La partida acaba en tablas.
        [fifty] Han pasado cincuenta jugadas sin capturas ni movimientos de peón. La partida acaba en tablas.
       *[agreement] Los jugadores acuerdan tablas.
    }
chess-draw-offered = { $player } ofrece tablas. { $other } puede responder desde las acciones de la mesa.
chess-undo-offered = { $player } pide deshacer su última jugada. { $other } puede responder desde las acciones de la mesa.
chess-draw-declined = { $player } rechaza las tablas.
chess-undo-declined = { $player } no acepta deshacer la jugada.
chess-undone = { $player } deja que { $other } deshaga la jugada.
chess-offer-lapsed = La oferta ha caducado.

## Actions

chess-legal-moves = Jugadas legales
chess-choose-move = Elegir una jugada de una lista
chess-history = Jugadas hasta ahora
chess-offer-draw = Ofrecer tablas
chess-offer-undo = Pedir deshacer tu última jugada
chess-accept =
    { $offer ->
        [undo] Permitir deshacer la jugada
       *[draw] Aceptar las tablas
    }
chess-decline =
    { $offer ->
        [undo] No permitir deshacer la jugada
       *[draw] Rechazar las tablas
    }
chess-key-accept = Aceptar tablas o deshacer
chess-key-decline = Rechazar tablas o deshacer
chess-resign = Abandonar
chess-resign-confirm = ¿Abandonar esta partida?

## Refusals

chess-only-watching = Estás observando esta partida.
chess-not-your-turn = No es tu turno.
chess-pick-first = Primero toma una de tus piezas.
chess-stuck =
    { $inCheck ->
        [true] Estás en jaque, y tu { $piece } de { $square } no puede evitarlo.
       *[false] Tu { $piece } de { $square } no tiene jugadas legales.
    }
chess-illegal =
    { $inCheck ->
        [true] Estás en jaque. Tu { $piece } de { $from } no puede ir a { $to }.
       *[false] Tu { $piece } de { $from } no puede ir a { $to }.
    }
chess-moved-on = La posición ha cambiado, así que no se ha hecho esa jugada.
chess-no-moves-yet = Aún no se ha hecho ninguna jugada.
chess-offer-is-open = Ya hay una oferta esperando respuesta.
chess-offer-was-declined = Eso ya se rechazó en esta posición. Vuelve a pedirlo tras una jugada.
