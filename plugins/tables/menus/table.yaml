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
      - &gameOptions {
          id: game_options,
          text: tables-game-options,
          when: tables.hasOptions,
          run: tables.openOptions,
        }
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
      - &invite { id: invite, text: tables-invite, open: tables_invite }
      - &remove { id: remove_player, text: tables-remove, when: tables.hasCompany, open: tables_remove }
      - &private {
          id: private,
          text: tables-private,
          when: tables.isHost,
          toggle: tables.isPrivate,
          run: tables.togglePrivate,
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
      - *gameOptions
      - { id: hosting, text: tables-hosting, open: tables_hosting }
      - *rules
      - *documents
      - *options
      - *leave

  tables_hosting:
    title: tables-hosting
    when: tables.isHost
    items: [*invite, *remove, *private]

  tables_invite:
    title: tables-invite
    when: tables.isHost
    items:
      - { id: guests, each: tables.guests, empty: tables-no-guests, run: tables.invite }

  tables_remove:
    title: tables-remove
    when: tables.isHost
    items:
      - id: company
        each: tables.company
        text: tables-person
        empty: tables-no-company
        confirm: tables-remove-confirm
        run: tables.remove

  tables_options:
    title: tables-game-options
    when: tables.hasOptions
    items:
      - { id: fields, each: tables.gameOptions }
