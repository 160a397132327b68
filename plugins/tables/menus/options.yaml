extend:
  options_menu:
    - id: tables_turn_sound
      text: tables-turn-sound
      toggle: tables.hearsTurn
      run: tables.toggleTurnSound
      after: [keybinds, global_chat, password, fluent_languages, language]
    - id: tables_news
      text: tables-news
      toggle: tables.hearsNews
      run: tables.toggleNews
      after: tables_turn_sound
