extend:
  main_menu:
    - { id: board, text: board-title, before: options, open: board_menu }

menus:
  board_menu:
    title: board-title
    when: approved
    items:
      - { id: post, text: board-post, run: board.post }
      - { each: board.notices, open: board_notice, filtered: true, empty: board-empty }

  board_notice:
    title: board-notice-title
    when: board.isUp
    items:
      - { id: read, text: board-read, run: board.read }
      - id: remove
        text: board-remove
        when: { any: [board.isMine, board.moderator] }
        confirm: board-remove-confirm
        run: board.remove

alerts:
  - { id: board_post, text: board-post, before: board_menu.post }
