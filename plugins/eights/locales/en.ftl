eights-name = Crazy Eights
eights-options-draw = Cards that you may draw in a turn
eights-options-draw-one = one
eights-options-draw-any = as many as it takes
eights-options-target = Points to win, or 0 for a single hand
eights-options-seconds = Seconds for a move, or 0 for no limit

## The menu

eights-play = Next card that matches
eights-draw = Draw a card
eights-pass = Pass
eights-top = Top card
eights-counts = Cards in each hand
eights-top-card =
    { $wild ->
        [true] Top card: { $card }, calling { $suit }
       *[false] Top card: { $card }
    }
eights-ask-suit = Which suit?
eights-suit = { $suit }, holding { $count }
eights-no-match = No match.
eights-drawn = You have drawn. Play or pass.
eights-spent = There is nothing left to draw.
eights-draw-first = Draw first.

## News

eights-status = { $top }. { $counts }. { $player } is to play.
eights-count =
    { $player } has { $count ->
        [one] one card
       *[other] { $count } cards
    }{ $scored ->
        [true] { " " }with a score of { $score }
       *[false] { "" }
    }
eights-played =
    { $you ->
        [true] You play the { $card }.
       *[false] { $player } plays the { $card }.
    }
eights-called =
    { $you ->
        [true] You play the { $card }, and call { $suit }.
       *[false] { $player } plays the { $card }, and calls { $suit }.
    }
eights-last-card =
    { $you ->
        [true] You have one card left.
       *[false] { $player } has one card left.
    }
eights-passed =
    { $you ->
        [true] You pass.
       *[false] { $player } passes.
    }
eights-drew =
    { $you ->
        [true] You draw the { $card }.
       *[false] { $player } draws.
    }
eights-shuffled = The pile is shuffled into a new stock.
eights-blocked = Everyone has passed, so the hand with the fewest points wins.
eights-hand-won = { $player } wins the hand and scores { $gain }, making { $score }.
eights-dealt = A new hand is dealt. { $top }.
