backups-title = Backups
backups-make = Make a backup now
backups-making = Making a backup.
backups-made = The backup is made. It is first in the list.
backups-failed = The backup failed: { $cause }
backups-entry =
    { $isScheduled ->
        [true] Download: { $when }, scheduled, { $megabytes } MB
       *[false] Download: { $when }, { $megabytes } MB
    }
backups-none = No backups yet
backups-no-download = Only the web client can download. On the server, it is { $file }
backups-last = Last backup: { $when }
backups-never = none
backups-settings-everyHours = Hours between backups, or 0 for none
backups-settings-keep = Scheduled backups to keep
