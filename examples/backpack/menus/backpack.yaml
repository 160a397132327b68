extend:
  main_menu:
    - id: backpack
      text: backpack-title
      before: options
      open: backpack_menu

menus:
  backpack_menu:
    title: backpack-title
    when: approved
    items:
      - id: open
        text: backpack-open
        open: backpack_slots
      - each: backpack.places
        run: backpack.take

  backpack_slots:
    title: backpack-title
    # With the grid plugin off, this key is ignored and the slots are a list.
    grid: { width: 3 }
    items:
      - each: backpack.slots
        open: backpack_item

  backpack_item:
    title: backpack-item-title
    vars: backpack.item
    items:
      - id: examine
        text: backpack-examine
        run: backpack.examine
      - id: drop
        text: backpack-drop
        run: backpack.drop
