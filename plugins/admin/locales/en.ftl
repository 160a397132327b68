admin-title = Admin
admin-only = Only an admin can do that.

## Accounts

admin-requests = Accounts awaiting approval
admin-requests-count = Accounts awaiting approval ({ $count })
admin-no-requests = Nobody is waiting.
admin-new-request = { $name } has registered, and awaits approval.
admin-requests-waiting =
    { $count ->
        [one] { $count } account awaits approval.
       *[other] { $count } accounts await approval.
    }
admin-accounts = All accounts
admin-find = Find an account
admin-find-prompt = Username, or part of one
admin-not-found = There is no account named { $name }.
admin-account = Account of { $name }
admin-standing = Status of { $name }: { $standing }
admin-standing-pending = awaiting approval
admin-standing-banned = banned
admin-standing-player = player
admin-standing-admin = admin
admin-standing-owner = owner
admin-standing-changed = The status of { $name } is now: { $standing }.
admin-your-standing = Your status is now: { $standing }.
admin-role-granted = You now have the role { $role }.
admin-role-revoked = You no longer have the role { $role }.
admin-approve = Approve
admin-approved = { $name } is approved.
admin-you-are-approved = Your account has been approved.
admin-decline = Decline
admin-decline-confirm = Decline { $name }? The account will be deleted.
admin-declined = { $name } is declined.
admin-promote = Promote to admin
admin-promote-confirm = Make { $name } an admin?
admin-make-owner = Promote to owner
admin-make-owner-confirm = Make { $name } an owner? An owner can do everything, even demote you.
admin-demote = Demote
admin-demote-confirm = Demote { $name }?
admin-ban = Ban
admin-ban-confirm = Ban { $name }?
admin-unban = Unban

## Passwords

admin-reset-password = Reset password
admin-reset-prompt = New password for { $name }
admin-reset-done = The password of { $name } has been reset.
admin-change-password = Change password
admin-current-password = Your current password
admin-wrong-password = That is not your current password.
admin-new-password = Your new password, of at least 8 characters
admin-repeat-password = The new password again
admin-passwords-differ = The two passwords differ. Nothing has changed.
admin-password-changed = Your password has been changed, and your other devices are logged out.

## Announcements

admin-broadcast = Broadcast
admin-broadcast-prompt = Message to everyone
admin-announcement = Announcement from { $name }: { $message }
admin-command-admins = Say which admins are online
admin-command-broadcast = Send an announcement to everyone
admin-none-online = No admin is online.
admin-online =
    { $count ->
        [one] { $count } admin is online: { $names }.
       *[other] { $count } admins are online: { $names }.
    }

## Plugins

admin-plugins = Plugins
admin-plugin = Plugin { $plugin }
admin-state-on = on
admin-state-off = off
admin-state-waiting = waiting for a plugin that is off
admin-state-failed = failed to start
admin-plugin-cause = Why it did not start: { $cause }
admin-plugin-version = Version { $version }
admin-plugin-requires = Requires { $names }
admin-plugin-required-by = Required by { $names }
admin-turn-on = Turn on
admin-turn-off = Turn off
admin-on-confirm = { $plugin } requires { $names }. Turn on all of them?
admin-off-confirm =
    Turn off { $plugin }? { $count ->
        [0] Its data is kept.
        [one] { $names } requires it, and will stop too. All data is kept.
       *[other] { $names } require it, and will stop too. All data is kept.
    }
admin-self-off-confirm = Turn off { $plugin }? This menu will go with it. To get it back, run: menuhall plugins enable { $plugin }
admin-web-off-confirm = Turn off { $plugin }? Nobody will be able to open this server in a browser, not even you. To get it back, run: menuhall plugins enable { $plugin }
admin-off-writers = Editing now: { $names }. Their editors will close, and their text will be kept. { $question }
admin-turned-on = { $plugin } is on.
admin-turned-off = { $plugin } is off.
admin-switch-failed = Nothing has changed. { $cause }

## Names and dates

admin-found = Accounts found: { $count }
admin-rename = Rename
admin-rename-prompt = New name for { $name }
admin-renamed = { $name } is now { $newName }.
admin-your-name = Your username is now { $name }.
admin-delete = Delete
admin-delete-confirm = Delete { $name }, with their settings and results? This cannot be undone.
admin-deleted = { $name } is deleted.
admin-created = Created: { $when }
admin-last-seen = Last seen: { $when }
admin-not-known = not known
admin-online-now = online now

## Settings

admin-settings = Settings
admin-plugin-settings-title = Settings of { $plugin }
admin-file-only = Only in menuhall.yaml: { $names }.
admin-no-settings = This plugin has no settings.
admin-settings-confirm = Change the settings?
admin-settings-saved = The settings are saved, and in effect.
admin-settings-same = You changed no setting.
admin-reload = Reload
admin-reloaded = Reloaded.
admin-plugin-failed = { $plugin } did not start: { $cause }
admin-needs-restart = Restart the server to change { $names }.
admin-settings-registration = Registration
admin-settings-registration-open = open
admin-settings-registration-approval = an admin approves each account
admin-settings-registration-closed = closed
admin-settings-languages = Language codes
admin-settings-log = Level of the log
admin-settings-limits = Limits
admin-settings-limits-loginsPerMinute = Logins a minute, for each address
admin-settings-limits-registrationsPerMinute = New accounts a minute, for each address
admin-settings-limits-connectionsPerAddress = Connections, for each address
admin-settings-limits-packetsPerSecond = Packets a second, for each connection
admin-settings-limits-packetBytes = Bytes in the largest packet
admin-settings-limits-unreadBytes = Bytes that may wait for a slow client
admin-settings-limits-anonymousConnections = Connections that have not logged in
admin-settings-limits-loginSeconds = Seconds to log in
admin-settings-limits-heartbeatSeconds = Seconds between pings
admin-settings-limits-reconnectSeconds = Seconds that a dropped player's place is held
admin-settings-limits-saveSeconds = Seconds to save text when the server stops
admin-settings-limits-setupSeconds = Seconds that a plugin may take to load

## Status

admin-status = Status
admin-version = Menuhall { $version }
admin-uptime = Running for { $time }
admin-players = Players online: { $count }
admin-faults = Recent faults
admin-faults-count = Recent faults ({ $count })
admin-no-faults = None since the server started.
admin-restart = Restart the server
admin-restart-when = Restart when?
admin-restart-at-once = At once
admin-restart-in = In { $time }
admin-restart-warning = The server restarts in { $time }. Games are kept, and you will be brought back.
admin-restart-save = The server will restart once you have saved.
admin-restart-waits = The restart is waiting for { $names } to save.
admin-cancel-restart = Cancel the restart
admin-restart-cancelled = The restart is cancelled.
admin-restart-now = Restart without waiting
admin-restart-now-confirm = Someone is still writing, and may lose text. Restart anyway?
