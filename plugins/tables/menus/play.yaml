menus:
  tables_play:
    title: tables-play
    when: approved
    items:
      - { id: return, text: tables-return, when: tables.atTable, run: tables.return }
      - { id: games, each: tables.games, open: tables_game, empty: tables-no-games }
      - { id: tables, each: tables.openTables, open: tables_table, empty: tables-no-tables }

  tables_game:
    title: tables-game-title
    when: tables.gameIsOn
    vars: tables.game
    items:
      - id: create
        text: tables-create
        disabled: { when: tables.atTable, reason: tables-already-seated }
        run: tables.create
      - { id: tables, each: tables.openTables, open: tables_table, empty: tables-no-tables }
      - { id: rules, text: tables-rules, when: tables.hasRules, run: documents.show }

  tables_table:
    title: tables-summary
    when: tables.tableIsOpen
    vars: tables.summary
    items:
      - { id: ways, each: tables.ways, run: tables.join }
      - { id: people, text: tables-people, run: tables.describe }

extend:
  main_menu:
    - { id: play, text: tables-play, before: [documents, options], open: tables_play }
