menus:
  grid_view:
    title: grid-view
    when: grid.isOpen
    items:
      - { id: read_row, text: grid-read-row, run: grid.readRow }
      - { id: read_column, text: grid-read-column, run: grid.readColumn }
      - { id: rotate_90, text: grid-rotate-90, run: grid.rotate, args: { degrees: 90 } }
      - { id: rotate_180, text: grid-rotate-180, run: grid.rotate, args: { degrees: 180 } }
      - { id: rotate_270, text: grid-rotate-270, run: grid.rotate, args: { degrees: 270 } }
      - { id: reverse_row, text: grid-reverse-row, run: grid.reverseRow }
      - { id: reverse_column, text: grid-reverse-column, run: grid.reverseColumn }
      - { id: reverse_rows, text: grid-reverse-rows, run: grid.reverseRows }
      - { id: reverse_columns, text: grid-reverse-columns, run: grid.reverseColumns }
      - { id: reset, text: grid-reset, run: grid.reset }

extend:
  # Every screen stands on the main menu, so this item gives the keys a path from any plugin's grid.
  options_menu:
    - { id: grid_view, text: grid-view, open: grid_view }
  tables_actions:
    - { id: grid_view, text: grid-view, open: grid_view, before: people }
