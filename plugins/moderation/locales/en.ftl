moderation-title = Moderation
moderation-moderator = Moderator
moderation-settings-addressDays = Days that a player's address is kept

## A player's page

moderation-player = { $name }
moderation-message = Send a private message
moderation-ignore = Ignore
moderation-report = Report to the staff
moderation-ignored = Ignored players
moderation-nobody = Nobody
moderation-moderate = Kick, mute or ban with a reason
moderation-find = Find a player
moderation-find-prompt = Username, or part of one
moderation-not-found = No username has { $name } in it.
moderation-which = Players found: { $count }

## Private messages

moderation-message-prompt = Private message to { $name }
moderation-message-from = { $name }, in private: { $message }
moderation-message-to = To { $name }: { $message }
moderation-unreachable = They cannot be reached now, so nothing was sent.
moderation-too-fast = You are writing too fast, so that was not sent. Wait a little.
moderation-message-usage = Type /msg, a username, and then your message.
moderation-message-nobody = No player has that name. Type /msg, a username, and then your message.
moderation-message-ambiguous = Nothing was sent, since that fits more than one player: { $names }. Put the name in quotes, as in /msg "{ $name }" hello, or choose them in Who is online.
moderation-message-self = You cannot send a private message to yourself.
moderation-no-reply = Nobody has sent you a private message.
moderation-command-msg = Sends a private message: the name, then your words
moderation-command-reply = Answers the last private message

## Kicks, mutes and bans

moderation-kick = Kick
moderation-kick-prompt = Why is { $name } being kicked? They will hear this.
moderation-kick-done = { $name } is kicked.
moderation-offline = They are not online.
moderation-mute = Mute
moderation-mute-title = Mute { $name }
moderation-mute-submit = Mute
moderation-mute-done = { $name } is muted.
moderation-unmute = End the mute
moderation-unmute-done = { $name } can chat again.
moderation-ban = Ban
moderation-ban-title = Ban { $name }
moderation-ban-submit = Ban
moderation-ban-done = { $name } is banned.
moderation-unban = End the ban
moderation-unban-done = { $name } can log in again.
moderation-mute-reason = Reason, which they will hear
moderation-mute-length = How long
moderation-mute-length-minutes = 10 minutes
moderation-mute-length-hour = an hour
moderation-mute-length-day = a day
moderation-mute-length-week = a week
moderation-mute-length-month = 30 days
moderation-mute-length-always = for good
moderation-ban-reason = Reason, which they will hear
moderation-ban-length = How long
moderation-ban-length-minutes = 10 minutes
moderation-ban-length-hour = an hour
moderation-ban-length-day = a day
moderation-ban-length-week = a week
moderation-ban-length-month = 30 days
moderation-ban-length-always = for good
moderation-ban-address = Refuse new accounts from their address for
moderation-ban-address-no = no time
moderation-ban-address-hour = an hour
moderation-ban-address-day = a day
moderation-ban-address-week = a week
moderation-ban-address-month = 30 days
moderation-no-address = No address of theirs is known, so none is refused.
moderation-same-address = They have the same address as you. If the server is behind a proxy that is not in its settings, all new accounts are now refused.
moderation-addresses = Refused addresses
moderation-no-bars = No address is refused
moderation-bar = The addresses of { $name }, for { $time }
moderation-unbar-confirm = Allow new accounts from these addresses again?
moderation-unbar-done = New accounts are allowed from there.
moderation-for = for { $time }
moderation-for-good = for good
moderation-no-reason = no reason was given
moderation-sanctions = Muted and banned
moderation-sanction =
    { $kind ->
        [ban] { $name } is banned { $time }: { $reason }
       *[mute] { $name } is muted { $time }: { $reason }
    }
moderation-you-are-kicked = The staff have logged you out. Reason: { $reason }
moderation-you-are-muted = You are muted { $time }. Reason: { $reason }
moderation-you-are-banned = This account is banned { $time }. Reason: { $reason }
moderation-you-may-chat = You can chat again.

## Reports

moderation-report-prompt = What has { $name } done? The staff will also get their last lines in chat and to you.
moderation-report-sent = Your report has gone to the staff.
moderation-reported-already = Your report about them is still open.
moderation-too-many-reports = You have several reports open. Wait until the staff have dealt with one.
moderation-new-report = { $reporter } has reported { $name }.
moderation-reports-waiting = Open reports: { $count }.
moderation-reports = Reports
moderation-reports-count = Reports ({ $count })
moderation-no-reports = No report is open
moderation-report-line = { $name }, reported by { $reporter }, { $when }
moderation-report-title = Report about { $name }
moderation-report-reason = { $reporter } reports: { $reason }
moderation-report-said = { $name } said: { $message }
moderation-someone-gone = a deleted account
moderation-deal-with = Deal with { $name }
moderation-close = Close the report
moderation-report-closed = The report is closed.
moderation-report-dealt-with = The staff have dealt with your report about { $name }.

## The log

moderation-log = Log
moderation-history = What staff have done about them
moderation-log-empty = Nothing yet
moderation-log-line = { $deed }, { $when }
moderation-log-detail = { $deed }, { $when }: { $detail }
moderation-deed =
    { $step ->
        [kick] { $by } kicked { $name }
        [mute] { $by } muted { $name } { $time }
        [ban] { $by } banned { $name } { $time }
        [unmute] { $by } ended the mute of { $name }
        [unban] { $by } ended the ban of { $name }
        [unbar] { $by } allowed new accounts from a refused address
        [closeReport] { $by } closed a report about { $name }
        [approve] { $by } approved { $name }
        [decline] { $by } declined { $name }
        [promote] { $by } made { $name } an admin
        [makeOwner] { $by } made { $name } an owner
        [demote] { $by } demoted { $name }
        [resetPassword] { $by } reset the password of { $name }
        [rename] { $by } renamed { $name }
        [delete] { $by } deleted { $name }
        [grant] { $by } gave { $name } a role
        [revoke] { $by } took a role from { $name }
        [broadcast] { $by } made an announcement
        [pluginOn] { $by } turned a plugin on
        [pluginOff] { $by } turned a plugin off
        [settings] { $by } changed settings
        [reload] { $by } reloaded the server
        [restart] { $by } planned a restart
        [backup] { $by } made a backup
        [download] { $by } downloaded a backup
       *[other] { $by } did { $step } { $name }
    }
