# The lobby and a game's own menu replace each other beneath whatever a player is reading. Both are guarded by
# tables.atTable alone, so that the start or the end of a game closes nothing above them.
menus:
  tables_lobby:
    title: tables-lobby-title
    when: tables.atTable
    vars: tables.here
    escape: { confirm: tables-leave-lobby-confirm, run: tables.leave }
    items:
      - id: result
        text: tables-last-game
        when: tables.hasResult
        vars: tables.here
      - id: start
        text: tables-start
        when: [tables.isHost, { not: tables.isActive }]
        vars: tables.here
        disabled: { when: { not: tables.hasEnough }, reason: tables-too-few }
        run: tables.start
      - id: add_bot
        text: tables-add-bot
        when: [tables.isHost, tables.takesBots]
        disabled: { when: tables.isFull, reason: tables-full }
        run: tables.addBot
      - id: remove_bot
        text: tables-remove-bot
        when: [tables.isHost, tables.hasBots]
        run: tables.removeBot
      - &people { id: people, text: tables-people, run: tables.people }
      - id: sit
        text: tables-sit
        when: { not: tables.isPlayer }
        disabled: { when: tables.isFull, reason: tables-full }
        run: tables.sit
      - {
          id: watch,
          text: tables-watch,
          when: [tables.isPlayer, { not: tables.isActive }],
          run: tables.watch,
        }
      - &rules { id: rules, text: tables-rules, when: tables.hasRules, run: documents.show }
      - &documents { id: documents, text: tables-documents, open: documents_menu }
      - &options { id: options, text: options, open: options_menu }
      - &leave {
          id: leave,
          text: tables-leave,
          vars: tables.here,
          confirm: tables-leave-confirm,
          run: tables.leave,
        }

  tables_actions:
    title: tables-actions
    # Its items tell the letter keys of the game, so those must work here too.
    typeahead: false
    when: tables.atTable
    items:
      - { id: status, text: tables-status, when: tables.isActive, run: tables.status }
      - *people
      - id: absentees
        each: tables.absentees
        text: tables-stop-waiting
        when: tables.isPlayer
        confirm: tables-stop-waiting-confirm
        run: tables.stopWaiting
      - *rules
      - *documents
      - *options
      - *leave
