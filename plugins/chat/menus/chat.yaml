menus:
  chat_online:
    title: chat-online-title
    when: approved
    items:
      - { each: chat.online, empty: list-empty, run: chat.choose }

extend:
  options_menu:
    - {
        id: global_chat,
        text: chat-hear-global,
        when: approved,
        toggle: chat.hearsGlobal,
        run: chat.toggleGlobal,
      }
  tables_play:
    - { id: online, text: chat-online-title, open: chat_online }
