menus:
  pig_turn:
    title: pig-name
    when: tables.atTable
    typeahead: false # So that plain letters reach the server as keys.
    escape: { text: tables-actions, open: tables_actions }
    items:
      - id: roll
        text: pig-roll
        when: [pig.inGame, tables.isPlayer]
        disabled: { when: { not: tables.isMyTurn }, reason: pig-not-your-turn }
        run: pig.roll
      - id: hold
        text: pig-hold-pot
        vars: pig.pot
        when: [pig.inGame, tables.isPlayer]
        disabled: { when: { not: [tables.isMyTurn, pig.hasPot] }, reason: pig-nothing-to-hold }
        run: pig.hold
      - id: scores
        text: pig-scores
        when: pig.inGame
        run: pig.scores

keybinds:
  - { id: roll, name: pig-roll, key: [r, space], scope: table, state: active, actions: [pig_turn.roll] }
  - { id: hold, name: pig-hold, key: h, scope: table, state: active, actions: [pig_turn.hold] }
  - id: scores
    name: pig-scores
    key: s
    scope: table
    state: active
    includeSpectators: true
    actions: [pig_turn.scores]
