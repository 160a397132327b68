## The board

chess-name = Chess
chess-board-title =
    { $turn ->
        [0] { $white } against { $black }: White to move
        [1] { $white } against { $black }: Black to move
       *[none] Chess
    }
chess-square =
    { $square }, { $note ->
        [picked] { $content }, picked up
        [target] { $content }, legal move
        [check] { $content }, in check
       *[none] { $content }
    }
chess-empty = empty
chess-kind =
    { $kind ->
        [k] king
        [q] queen
        [r] rook
        [b] bishop
        [n] knight
       *[p] pawn
    }
chess-piece =
    { $piece ->
        [wk] white king
        [wq] white queen
        [wr] white rook
        [wb] white bishop
        [wn] white knight
        [wp] white pawn
        [bk] black king
        [bq] black queen
        [br] black rook
        [bb] black bishop
        [bn] black knight
       *[bp] black pawn
    }
chess-picked-up = Picked up the { $piece } on { $square }.
chess-put-down = Put the { $piece } back on { $square }.
chess-promote-to = Promote the pawn to

## Moves

chess-move = { $piece } from { $from } to { $to }
chess-capture = { $piece } from { $from } takes { $captured } on { $to }
chess-en-passant = pawn from { $from } to { $to }, taking a pawn en passant
chess-castling =
    { $side ->
        [kingside] castles kingside
       *[queenside] castles queenside
    }
chess-promoting = { $move }, promoted to { $piece }
chess-played = { $player }: { $move }.
chess-destinations = The { $piece } on { $from } can go to { $squares }.
chess-taking = { $to } taking a { $captured }
chess-piece-on = the { $piece } on { $from }
chess-reachable = { $square } can be reached by { $pieces }.
chess-unreachable = No piece can go to { $square }.
chess-you-play =
    You play { $color ->
        [w] White
       *[b] Black
    }.
chess-last-move = Last move: { $move }.
chess-to-move =
    { $player } to move, as { $color ->
        [w] White
       *[b] Black
    }.
chess-history-line =
    { $number }. { $seat ->
        [0] White
       *[1] Black
    }: { $move }
# Joins two sentences.
chess-and-then = { $first } { $second }

## News

chess-check = Check.
chess-checkmate = Checkmate. { $player } wins.
chess-resigned = { $player } resigns. { $other } wins.
chess-drawn =
    { $ending ->
        [stalemate] Stalemate. The game is a draw.
        [material] Neither side can give mate. The game is a draw.
        [repetition] The same position has come up three times. The game is a draw.
        [fifty] Fifty moves have passed with no capture or pawn move. The game is a draw.
       *[agreement] The players agree to a draw.
    }
chess-draw-offered = { $player } offers a draw. { $other } can answer from the table's actions.
chess-undo-offered = { $player } asks to take back their last move. { $other } can answer from the table's actions.
chess-draw-declined = { $player } declines the draw.
chess-undo-declined = { $player } declines to undo the move.
chess-undone = { $player } lets { $other } take the move back.
chess-offer-lapsed = The offer has lapsed.

## Actions

chess-legal-moves = Legal moves
chess-choose-move = Choose a move from a list
chess-history = Moves so far
chess-offer-draw = Offer a draw
chess-offer-undo = Ask to undo your last move
chess-accept =
    { $offer ->
        [undo] Allow the undo
       *[draw] Accept the draw
    }
chess-decline =
    { $offer ->
        [undo] Decline the undo
       *[draw] Decline the draw
    }
chess-key-accept = Accept a draw or an undo
chess-key-decline = Decline a draw or an undo
chess-resign = Resign
chess-resign-confirm = Resign this game?

## Refusals

chess-only-watching = You are watching this game.
chess-not-your-turn = It is not your turn.
chess-pick-first = Pick up one of your own pieces first.
chess-stuck =
    { $inCheck ->
        [true] You are in check, and the { $piece } on { $square } has no move that ends it.
       *[false] The { $piece } on { $square } has no legal moves.
    }
chess-illegal =
    { $inCheck ->
        [true] You are in check. The { $piece } on { $from } cannot go to { $to }.
       *[false] The { $piece } on { $from } cannot go to { $to }.
    }
chess-moved-on = The position has changed, so that move was not made.
chess-no-moves-yet = No moves have been made.
chess-offer-is-open = An offer is already waiting for an answer.
chess-offer-was-declined = That was declined in this position. Ask again after a move.
