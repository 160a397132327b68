menus:
  backups_menu:
    title: backups-title
    when: owner
    items:
      - { id: make, text: backups-make, run: backups.make }
      - { id: files, each: backups.all, text: backups-entry, empty: backups-none, run: backups.download }

extend:
  admin_menu:
    - { id: backups, text: backups-title, before: status, open: backups_menu }
  admin_status:
    - { id: last_backup, text: backups-last, vars: backups.last, after: players }
