menus:
  battleships_board:
    title: battleships-name
    when: tables.atTable
    typeahead: false
    grid: { width: 10 }
    escape: { text: tables-actions, open: tables_actions }
    items:
      - { id: place, each: games.entries, args: { move: place }, run: games.move }
      - { id: fire, each: games.entries, args: { move: fire }, run: games.move }
      - { id: target, each: games.entries, args: { line: target }, run: games.line }

  battleships_home:
    title: battleships-home
    when: games.playing_battleships
    typeahead: false
    grid: { width: 10 }
    items:
      - { id: home, each: games.entries, args: { line: home }, run: games.line }

extend:
  tables_actions:
    - { id: battleships_home, text: battleships-home, open: battleships_home, after: status }

keybinds:
  - id: home
    name: battleships-home
    key: f
    scope: table
    state: active
    includeSpectators: true
    actions: [tables_actions.battleships_home]
