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
      - { id: settings, text: admin-settings, when: owner, run: admin.settings }
      - { id: reload, text: admin-reload, when: owner, run: admin.reload }
      - { id: status, text: admin-status, open: admin_status }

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
      - { id: rename, text: admin-rename, when: admin.may, args: { step: rename }, run: admin.rename }
      - id: delete
        text: admin-delete
        when: admin.may
        args: { step: delete }
        confirm: admin-delete-confirm
        about: admin.standingNow
        run: admin.take
      - { each: admin.roles, about: admin.hadRole, run: admin.switchRole }
      - { each: admin.dates }

  admin_plugins:
    title: admin-plugins
    when: owner
    items:
      - { each: admin.plugins, open: admin_plugin }

  # Its one arg is `plugin`, a name.
  admin_plugin:
    title: admin-plugin
    when: [owner, admin.pluginExists]
    items:
      - { each: admin.pluginSwitch, run: admin.switchPlugin }
      - { id: settings, text: admin-settings, when: admin.hasSettings, run: admin.settings }
      - { each: admin.pluginFacts }

  admin_status:
    title: admin-status
    when: admin
    items:
      - { id: version, text: admin-version, vars: admin.version }
      - { id: uptime, text: admin-uptime, vars: admin.uptime }
      - { id: players, text: admin-players, vars: admin.players }
      - { id: faults, text: admin-faults-count, vars: admin.faultCount, open: admin_faults }
      - {
          id: restart,
          text: admin-restart,
          when: [owner, { not: admin.restartIsPlanned }],
          run: admin.restart,
        }
      - {
          id: cancel_restart,
          text: admin-cancel-restart,
          when: [owner, admin.restartIsPlanned],
          run: admin.cancelRestart,
        }
      - id: restart_now
        text: admin-restart-now
        when: [owner, admin.restartIsWaiting]
        confirm: admin-restart-now-confirm
        run: admin.restartNow

  admin_faults:
    title: admin-faults
    when: owner
    items:
      - { each: admin.faults, empty: admin-no-faults }
