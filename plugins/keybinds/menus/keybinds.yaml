menus:
  keybinds_menu:
    title: keybinds-title
    items:
      - each: keybinds.all
        open: keybinds_keybind
      - id: reset_all
        text: keybinds-reset-all
        disabled: { when: { not: keybinds.anyChanged }, reason: keybinds-none-changed }
        confirm: keybinds-reset-all-confirm
        run: keybinds.resetAll
      - id: help
        text: keybinds-here
        run: keybinds.help

  keybinds_keybind:
    title: keybinds-keybind-title
    when: keybinds.exists
    vars: keybinds.chosen
    items:
      - id: rebind
        text: keybinds-rebind
        run: keybinds.rebind
      - id: unbind
        text: keybinds-unbind
        disabled: { when: { not: keybinds.isBound }, reason: keybinds-already-unbound }
        run: keybinds.unbind
      - id: reset
        text: keybinds-reset
        vars: keybinds.chosen
        disabled: { when: { not: keybinds.isChanged }, reason: keybinds-already-default }
        run: keybinds.reset

extend:
  options_menu:
    - { id: keybinds, text: keybinds-title, open: keybinds_menu }

keybinds:
  - id: help
    name: keybinds-here
    key: f1
    actions: [keybinds_menu.help]
