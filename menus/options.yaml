menus:
  options_menu:
    title: options
    items:
      - id: language
        text: language
        value: shell.language
        run: shell.chooseLanguage
      - id: fluent_languages
        text: shell-fluent
        run: shell.chooseFluent
      - id: shell_viewer
        text: shell-viewer
        when: shell.hasViewer
        toggle: shell.usesViewer
        run: shell.toggleViewer
        after: [keybinds, global_chat, password, fluent_languages, language]
