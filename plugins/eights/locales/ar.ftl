eights-name = الثمانيات المجنونة
eights-options-draw = الأوراق التي يمكن سحبها في الدور
eights-options-draw-one = واحدة
eights-options-draw-any = بقدر الحاجة
eights-options-target = نقاط الفوز، أو 0 لجولة واحدة
eights-options-seconds = الثواني لكل حركة، أو 0 بلا حد

## The menu

eights-play = الورقة المطابقة التالية
eights-draw = سحب ورقة
eights-pass = تمرير
eights-top = الورقة العليا
eights-counts = عدد الأوراق في كل يد
eights-top-card =
    { $wild ->
        [true] الورقة العليا: { $card }، والمطلوب { $suit }
       *[false] الورقة العليا: { $card }
    }
eights-ask-suit = أي نوع؟
eights-suit = { $suit }، معك { $count }
eights-no-match = لا تطابق.
eights-drawn = لقد سحبت. العب أو مرّر.
eights-spent = لم يبق ما يُسحب.
eights-draw-first = اسحب أولًا.

## News

eights-status = { $top }. { $counts }. الدور على { $player }.
eights-count =
    مع { $player } { $count ->
        [one] ورقة واحدة
        [two] ورقتان
        [few] { $count } أوراق
       *[other] { $count } ورقة
    }{ $scored ->
        [true] { " " }برصيد { $score }
       *[false] { "" }
    }
eights-played =
    { $you ->
        [true] لعبت { $card }.
       *[false] لعب { $player } { $card }.
    }
eights-called =
    { $you ->
        [true] لعبت { $card } وطلبت { $suit }.
       *[false] لعب { $player } { $card } وطلب { $suit }.
    }
eights-last-card =
    { $you ->
        [true] بقيت معك ورقة واحدة.
       *[false] بقيت مع { $player } ورقة واحدة.
    }
eights-passed =
    { $you ->
        [true] مرّرت.
       *[false] مرّر { $player }.
    }
eights-drew =
    { $you ->
        [true] سحبت { $card }.
       *[false] سحب { $player } ورقة.
    }
eights-shuffled = خُلطت الأوراق الملعوبة لتصير كومة سحب جديدة.
eights-blocked = مرّر الجميع، فتفوز اليد الأقل نقاطًا.
eights-hand-won = فاز { $player } بالجولة وكسب { $gain }، فصار رصيده { $score }.
eights-dealt = وُزّعت جولة جديدة. { $top }.
