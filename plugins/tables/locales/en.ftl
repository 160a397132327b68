## Play

tables-play = Play
tables-return = Return to your table
tables-no-games = This server has no games
tables-no-tables = No tables are open
tables-game-title = { $name }
tables-create = Create a table
tables-rules = Rules of the game
tables-summary =
    { $host }'s table: { $name }, { $active ->
        [true] in progress
       *[false] { $seated } of { $max } seats taken
    }{ $away ->
        [true] { " (host away)" }
       *[false] { "" }
    }{ $invited ->
        [true] , you are invited
       *[false] { "" }
    }
tables-join = Join
tables-spectate = Spectate

## At a table

tables-lobby-title = { $name }: { $host }'s table
tables-actions = Table actions
tables-last-game = Last game: { $result }
tables-start = Start the game
tables-add-bot = Add a bot
tables-remove-bot = Remove a bot
tables-people = Who is at the table
tables-sit = Take a seat
tables-watch = Give up your seat and watch
tables-status = How the game stands
tables-documents = Documents
tables-leave = Leave the table
tables-leave-lobby-confirm = Leave the table?
tables-leave-confirm =
    { $playing ->
        [true] Leave the table, and give up your seat in this game?
       *[false] Leave the table?
    }
tables-stop-waiting = Stop waiting for { $absentee }
tables-stop-waiting-confirm = { $absentee } will lose their seat in this game. Go ahead?

## News

tables-bot = Bot { $number }
tables-people-here =
    { $host } is the host. { $seated ->
        [0] Nobody is seated.
       *[other] Playing: { $players }.
    }{ $watching ->
        [0] { "" }
       *[other] { " " }Watching: { $spectators }.
    }
tables-away-note = { $name } (away)
tables-joined = { $name } takes a seat.
tables-watching = { $name } is watching.
tables-left = { $name } leaves the table.
tables-you-left = You have left the table.
tables-taken-over = { $name } takes over that seat.
tables-new-host = { $name } is now the host.
tables-dropped = { $name } has lost their connection. Their seat is held.
tables-gone = { $name } is offline. Their seat is held, unless a player stops waiting from the table's actions.
tables-back = { $name } is back.
tables-started = The game begins.
tables-your-turn = Your turn.
tables-turn-sound = Sound at your turn
tables-abandoned = The game cannot go on without all its players.
tables-bot-failed = The bot could not make its move. It has been logged.
tables-activity =
    { $doing ->
        [playing] playing { $name }
        [watching] watching { $name }
       *[waiting] waiting to play { $name }
    }

## Refusals

tables-already-seated = You are already at a table. Leave it first.
tables-not-seated = You are not at a table.
tables-closed = That table has closed.
tables-full = Every seat is taken.
tables-crowded = This table has no room for more spectators.
tables-in-progress = The game has already begun.
tables-no-game = That game is over.
tables-host-only = Only the host can do that.
tables-too-few =
    This game needs { $min ->
        [one] a player
       *[other] { $min } players
    }.
tables-not-invited = That table is by invitation only.
tables-already-invited = They have been invited.

## Hosting

tables-hosting = Host's actions
tables-invite = Invite a player
tables-no-guests = Nobody else is online
tables-invited = { $name } is invited.
tables-invitation = { $host } invites you to a table of { $name }. You will find it under Play.
tables-remove = Remove someone
tables-person = { $who }
tables-no-company = Nobody else is here
tables-remove-confirm = Remove { $who } from the table? They can come back only if you invite them.
tables-removed = The host removes { $name } from the table.
tables-you-were-removed = { $name } has removed you from the table.
tables-private = Private table
tables-now-private = The table is now private.
tables-now-public = The table is now open to all.
tables-start-without =
    { $names } { $count ->
        [one] is
       *[other] are
    } away. Start anyway?
tables-namesake =
    { $namesake ->
        [bot] { $name } the person
       *[other] { $name } number { $namesake }
    }
tables-game-options = Game options
tables-option-set = { $option }: { $value }.
tables-news = Tell me of new tables
tables-new-table = { $host } has opened a table of { $name }.

## Time, and games that go wrong

tables-time-left =
    { $seconds ->
        [one] One second
       *[other] { $seconds } seconds
    } left.
tables-your-time-is-up =
    { $bot ->
        [true] Your time is up. A bot plays this turn for you.
       *[false] Your time is up.
    }
tables-time-is-up =
    { $bot ->
        [true] { $name } is out of time. A bot plays this turn.
       *[false] { $name } is out of time.
    }
tables-no-turn = The game has a fault, and does not know whose turn it is. It has been logged.
tables-unloadable = Your game has ended, because this version of it cannot load what was saved. It counts for nobody.
tables-outlasted = That seat's player had left, so the win goes to { $names }.
tables-gave-up-hidden = You give up your seat in a game that is turned off. It does not count as a loss.

## Settings

tables-settings-botMilliseconds = A bot's pause before each move, in milliseconds
tables-settings-returnSeconds = Seconds that places are held after a restart
tables-settings-hostSeconds = Seconds that a host may be away
tables-settings-keepDays = Days that a deserted game is kept
tables-settings-maxSpectators = Most spectators at a table
