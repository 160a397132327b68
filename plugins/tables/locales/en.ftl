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
