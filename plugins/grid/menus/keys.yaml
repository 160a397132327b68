keybinds:
  - id: view
    name: grid-view
    key: ctrl+shift+g
    actions: [tables_actions.grid_view, options_menu.grid_view]
  - id: read_row
    name: grid-read-row
    key: ctrl+shift+h
    state: grid.isAtHand
    actions: [grid_view.read_row]
  - id: read_column
    name: grid-read-column
    key: ctrl+shift+v
    state: grid.isAtHand
    actions: [grid_view.read_column]
  - id: rotate_90
    name: grid-rotate-90
    key: ctrl+right
    state: grid.isAtHand
    actions: [grid_view.rotate_90]
  - id: rotate_180
    name: grid-rotate-180
    key: ctrl+down
    state: grid.isAtHand
    actions: [grid_view.rotate_180]
  - id: rotate_270
    name: grid-rotate-270
    key: ctrl+left
    state: grid.isAtHand
    actions: [grid_view.rotate_270]
  - id: reverse_row
    name: grid-reverse-row
    key: ctrl+shift+right
    state: grid.isAtHand
    actions: [grid_view.reverse_row]
  - id: reverse_column
    name: grid-reverse-column
    key: ctrl+shift+down
    state: grid.isAtHand
    actions: [grid_view.reverse_column]
  - id: reverse_rows
    name: grid-reverse-rows
    key: ctrl+shift+left
    state: grid.isAtHand
    actions: [grid_view.reverse_rows]
  - id: reverse_columns
    name: grid-reverse-columns
    key: ctrl+shift+up
    state: grid.isAtHand
    actions: [grid_view.reverse_columns]
  - id: reset
    name: grid-reset
    key: ctrl+up
    state: grid.isAtHand
    actions: [grid_view.reset]
