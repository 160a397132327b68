menus:
  moderation_menu:
    title: moderation-title
    when: [approved, moderation.moderator]
    items:
      - {
          id: reports,
          text: moderation-reports-count,
          vars: moderation.reportCount,
          open: moderation_reports,
        }
      - { id: find, text: moderation-find, run: moderation.find }
      - { id: sanctions, text: moderation-sanctions, open: moderation_sanctions }
      - { id: addresses, text: moderation-addresses, open: moderation_addresses }
      - { id: log, text: moderation-log, open: moderation_log }

  moderation_reports:
    title: moderation-reports
    when: moderation.moderator
    items:
      - { each: moderation.reports, empty: moderation-no-reports, open: moderation_report, filtered: true }

  # Its args are `report` and `account`, both ids.
  moderation_report:
    title: moderation-report-title
    when: moderation.reportIsOpen
    vars: moderation.player
    items:
      - { each: moderation.reportFacts }
      - { id: player, text: moderation-deal-with, vars: moderation.player, open: moderation_player }
      - { id: close, text: moderation-close, run: moderation.closeReport }

  moderation_sanctions:
    title: moderation-sanctions
    when: moderation.moderator
    items:
      - { each: moderation.sanctions, empty: moderation-nobody, open: moderation_player, filtered: true }

  moderation_addresses:
    title: moderation-addresses
    when: admin
    items:
      - {
          each: moderation.bars,
          empty: moderation-no-bars,
          confirm: moderation-unbar-confirm,
          run: moderation.unbar,
        }

  moderation_log:
    title: moderation-log
    when: moderation.moderator
    items:
      - { each: moderation.log, empty: moderation-log-empty }

extend:
  main_menu:
    - {
        id: moderation,
        text: moderation-title,
        when: { not: moderation.hasAdminMenu },
        before: logout,
        open: moderation_menu,
      }
  admin_menu:
    - { id: moderation, text: moderation-title, after: find, open: moderation_menu }
  admin_account:
    - {
        id: moderate,
        text: moderation-moderate,
        when: moderation.outranks,
        after: unban,
        open: moderation_player,
      }
