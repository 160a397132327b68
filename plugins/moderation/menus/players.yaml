menus:
  # Its one arg is `account`, an id.
  moderation_player:
    title: moderation-player
    when: [approved, moderation.exists]
    vars: moderation.player
    items:
      - { id: message, text: moderation-message, when: moderation.isOther, run: moderation.message }
      - {
          id: ignore,
          text: moderation-ignore,
          when: moderation.isOther,
          toggle: moderation.ignores,
          run: moderation.toggleIgnore,
        }
      - { id: report, text: moderation-report, when: moderation.isOther, run: moderation.report }
      - { id: sanctions, each: moderation.ownSanctions, when: moderation.moderator }
      - id: kick
        text: moderation-kick
        when: moderation.outranks
        disabled: { when: { not: moderation.isHere }, reason: moderation-offline }
        run: moderation.kick
      - {
          id: mute,
          text: moderation-mute,
          when: moderation.outranks,
          args: { kind: mute },
          run: moderation.mute,
        }
      - {
          id: unmute,
          text: moderation-unmute,
          when: [moderation.outranks, moderation.isMuted],
          args: { kind: mute },
          run: moderation.lift,
        }
      - { id: ban, text: moderation-ban, when: moderation.outranks, args: { kind: ban }, run: moderation.ban }
      - {
          id: unban,
          text: moderation-unban,
          when: [moderation.outranks, moderation.isBanned],
          args: { kind: ban },
          run: moderation.lift,
        }
      - { id: log, text: moderation-history, open: moderation_log }

  moderation_ignored:
    title: moderation-ignored
    when: approved
    items:
      - { each: moderation.ignored, empty: moderation-nobody, open: moderation_player }

extend:
  options_menu:
    - {
        id: moderation_ignored,
        text: moderation-ignored,
        after: [tables_news, global_chat, language],
        open: moderation_ignored,
      }
