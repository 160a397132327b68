menus:
  results_menu:
    title: results-title
    when: approved
    items:
      - { id: record, text: results-your-record, open: results_record }
      - { id: games, each: results.games, open: results_leaders }

  results_leaders:
    title: results-leaders-title
    when: results.gameIsOn
    vars: results.board
    items:
      - &leaders { id: leaders, each: results.leaders, empty: results-none, open: results_record }
      - { id: with_bots, text: results-with-bots, args: { withBots: true }, open: results_with_bots }

  results_with_bots:
    title: results-leaders-title
    vars: results.board
    items: [*leaders]

  results_record:
    title: results-record-title
    vars: results.player
    items:
      - { id: lines, each: results.record, empty: results-none }

extend:
  tables_play:
    - { id: results, text: results-title, open: results_menu }
  tables_game:
    - { id: leaderboard, text: results-leaderboard, open: results_leaders }
