menus:
  chess_board:
    title: chess-board-title
    when: tables.atTable
    vars: chess.standing
    typeahead: false
    grid: { width: 8, rotate: chess.rotation }
    escape: { text: tables-actions, open: tables_actions }
    items:
      - { id: square, each: chess.squares, run: chess.square }

extend:
  tables_actions:
    - id: chess_accept
      text: chess-accept
      when: chess.mustAnswer
      vars: chess.standing
      about: chess.offer
      run: chess.answer
      args: { accepts: true }
      before: status
    - id: chess_decline
      text: chess-decline
      when: chess.mustAnswer
      vars: chess.standing
      about: chess.offer
      run: chess.answer
      args: { accepts: false }
      before: status
    - id: chess_legal_moves
      text: chess-legal-moves
      when: chess.inGame
      run: chess.legalMoves
      after: status
    - id: chess_choose_move
      text: chess-choose-move
      when: [chess.inGame, tables.isPlayer]
      disabled: { when: { not: tables.isMyTurn }, reason: chess-not-your-turn }
      run: chess.chooseMove
      after: status
    - id: chess_history
      text: chess-history
      when: chess.inGame
      run: chess.history
      after: status
    - id: chess_offer_draw
      text: chess-offer-draw
      when: [chess.inGame, tables.isPlayer]
      disabled: { when: chess.offerIsOpen, reason: chess-offer-is-open }
      run: chess.offer
      args: { kind: draw }
      after: status
    - id: chess_offer_undo
      text: chess-offer-undo
      when: chess.hasMoved
      disabled: { when: chess.offerIsOpen, reason: chess-offer-is-open }
      run: chess.offer
      args: { kind: undo }
      after: status
    - id: chess_resign
      text: chess-resign
      when: [chess.inGame, tables.isPlayer]
      confirm: chess-resign-confirm
      run: chess.resign
      after: status
