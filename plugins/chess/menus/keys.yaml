keybinds:
  - id: legal_moves
    name: chess-legal-moves
    key: m
    scope: table
    state: active
    includeSpectators: true
    actions: [tables_actions.chess_legal_moves]
  - id: choose_move
    name: chess-choose-move
    key: l
    scope: table
    state: active
    actions: [tables_actions.chess_choose_move]
  - id: history
    name: chess-history
    key: h
    scope: table
    state: active
    includeSpectators: true
    actions: [tables_actions.chess_history]
  - id: offer_draw
    name: chess-offer-draw
    key: shift+d
    scope: table
    state: active
    actions: [tables_actions.chess_offer_draw]
  - id: offer_undo
    name: chess-offer-undo
    key: shift+u
    scope: table
    state: active
    actions: [tables_actions.chess_offer_undo]
  - id: accept
    name: chess-key-accept
    key: "y"
    scope: table
    state: active
    actions: [tables_actions.chess_accept]
  - id: decline
    name: chess-key-decline
    key: "n"
    scope: table
    state: active
    actions: [tables_actions.chess_decline]
  - id: resign
    name: chess-resign
    key: shift+r
    scope: table
    state: active
    actions: [tables_actions.chess_resign]
