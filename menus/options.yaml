menus:
  options_menu:
    title: options
    items:
      - id: language
        text: language
        value: shell.language
        run: shell.chooseLanguage
