extend:
  main_menu:
    - { id: admin, text: admin-title, before: logout, open: admin_menu }
  options_menu:
    - { id: password, text: admin-change-password, run: admin.changePassword }

menus:
  admin_menu:
    title: admin-title
    when: admin
    items:
      - { id: requests, text: admin-requests-count, vars: admin.requestCount, open: admin_requests }
      - { id: accounts, text: admin-accounts, open: admin_accounts }
      - { id: find, text: admin-find, run: admin.find }
      - { id: broadcast, text: admin-broadcast, run: admin.broadcast }
      - { id: plugins, text: admin-plugins, open: admin_plugins }

  admin_requests:
    title: admin-requests
    when: admin
    items:
      - { each: admin.requests, open: admin_account, empty: admin-no-requests }

  admin_accounts:
    title: admin-accounts
    when: admin
    items:
      - { each: admin.accounts, open: admin_account, filtered: true }

  # Its args are `account`, an id, and `name`.
  admin_account:
    title: admin-account
    when: [admin, admin.accountExists]
    items:
      - { id: standing, text: admin-standing, vars: admin.standing }
      - { id: approve, text: admin-approve, when: admin.may, args: { step: approve }, run: admin.take }
      - id: decline
        text: admin-decline
        when: admin.may
        args: { step: decline }
        confirm: admin-decline-confirm
        run: admin.take
      - id: promote
        text: admin-promote
        when: admin.may
        args: { step: promote }
        confirm: admin-promote-confirm
        run: admin.take
      - id: make_owner
        text: admin-make-owner
        when: admin.may
        args: { step: makeOwner }
        confirm: admin-make-owner-confirm
        run: admin.take
      - id: demote
        text: admin-demote
        when: admin.may
        args: { step: demote }
        confirm: admin-demote-confirm
        about: admin.standingNow
        run: admin.take
      - id: ban
        text: admin-ban
        when: admin.may
        args: { step: ban }
        confirm: admin-ban-confirm
        about: admin.standingNow
        run: admin.take
      - { id: unban, text: admin-unban, when: admin.may, args: { step: unban }, run: admin.take }
      - id: reset_password
        text: admin-reset-password
        when: admin.may
        args: { step: resetPassword }
        run: admin.resetPassword
      - { each: admin.roles, about: admin.hadRole, run: admin.switchRole }

  admin_plugins:
    title: admin-plugins
    when: owner
    items:
      - { each: admin.plugins, open: admin_plugin }

  # Its one arg is `plugin`, a name.
  admin_plugin:
    title: admin-plugin
    when: owner
    items:
      - { each: admin.pluginSwitch, run: admin.switchPlugin }
      - { each: admin.pluginFacts }
