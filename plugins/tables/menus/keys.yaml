keybinds:
  - id: start
    name: tables-start
    key: ctrl+shift+s
    scope: table
    state: idle
    players: tables.isHost
    actions: [tables_lobby.start]
  - id: add_bot
    name: tables-add-bot
    key: ctrl+shift+b
    scope: table
    state: idle
    players: tables.isHost
    actions: [tables_lobby.add_bot]
  - id: status
    name: tables-status
    key: ctrl+shift+s
    scope: table
    state: active
    actions: [tables_actions.status]
  - id: people
    name: tables-people
    key: ctrl+shift+u
    scope: table
    actions: [tables_lobby.people, tables_actions.people]
  - id: rules
    name: tables-rules
    key: ctrl+f1
    scope: table
    actions: [tables_lobby.rules, tables_actions.rules]
  - id: leave
    name: tables-leave
    key: ctrl+shift+l
    scope: table
    actions: [tables_lobby.leave, tables_actions.leave]
