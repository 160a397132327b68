# Plugins add Play, Documents and Admin with `extend`.
menus:
  main_menu:
    title: main-menu
    items:
      - id: options
        text: options
        open: options_menu
      - id: logout
        text: logout
        run: shell.logout
