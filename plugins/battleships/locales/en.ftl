battleships-name = Battleships
battleships-options-again = A hit gives another shot
battleships-options-seconds = Seconds for a move, or 0 for no limit
battleships-ship =
    { $ship ->
        [0] carrier
        [1] battleship
        [2] cruiser
        [3] submarine
       *[4] destroyer
    }

## The grids

battleships-scatter = Place the ships at random
battleships-undo = Take back the last ship
battleships-ready = Ready for battle
battleships-home = Home waters
battleships-standing = Ships afloat
battleships-water =
    { $shot ->
        [miss] { $name }, miss
        [hit] { $name }, hit
       *[none] { $name }
    }
battleships-deck =
    { $shot ->
        [hit] { $name }, { $ship }, hit
        [sunk] { $name }, { $ship }, sunk
       *[none] { $name }, { $ship }
    }
battleships-ask-way = Which way?
battleships-way =
    { $way ->
        [across] Across, to { $to }
       *[down] Down, to { $to }
    }
battleships-no-room = It does not fit there, across or down.
battleships-none-placed = You have placed no ship.
battleships-fired-before = You have fired there already.

## News

battleships-next = Choose where your { $ship } starts. It is { $length } squares long.
battleships-all-placed = Your fleet is placed. Choose Ready for battle, in the table's actions.
battleships-berth = { $ship } { $from } to { $to }
battleships-scattered = { $ships }. { $next }
battleships-is-ready =
    { $you ->
        [true] You are ready.
       *[false] { $player } is ready.
    }
battleships-battle = The battle begins, and the grid is now the enemy's. { $player } fires first.
battleships-waiting = Waiting for { $movers } to place ships.
battleships-afloat = { $player } has { $count }
battleships-status =
    { $watching ->
        [true] The grid has the ships of { $target }, and Home waters those of { $home }. Ships afloat: { $fleets }. Still to find: { $ships }. { $movers } is to fire.
       *[false] Ships afloat: { $fleets }. Still to find: { $ships }. { $movers } is to fire.
    }
battleships-result =
    { $shot ->
        [hit] Hit!
        [sunk] The { $ship } sinks!
       *[miss] Miss.
    }
battleships-fired =
    { $you ->
        [true] { $result }
       *[false] { $player } fires at { $square }. { $result }
    }
