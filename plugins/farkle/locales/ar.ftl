farkle-name = فاركل
farkle-options-target = نقاط الفوز
farkle-options-opening = النقاط اللازمة لأول إيداع
farkle-options-seconds = الثواني لكل حركة، أو 0 بلا حد

## The menu

farkle-roll = رمي
farkle-bank = إيداع
farkle-keep_all = الاحتفاظ بكل ما يُحتسب
farkle-keep-face = الاحتفاظ بنرد { $face }
farkle-dice = النرد
farkle-scores = النقاط
farkle-keep-first = احتفظ بنرد أولًا.
farkle-no-score = يجب أن يُحتسب كل نرد تحتفظ به.
farkle-no-face = لا يوجد { $face }.
farkle-roll-first = ارمِ أولًا.
farkle-too-little = يجب ألا يقل أول إيداع عن { $opening }.

## News

farkle-status = اللعب حتى { $target }. { $scores }. يرمي { $player }، وعلى المحك { $pot }.
farkle-score = رصيد { $player } { $score }
farkle-keeping =
    { $count ->
        [0] لا شيء محفوظ.
       *[other]
            { $stake ->
                [0] المحفوظ { $dice }.
               *[other] المحفوظ { $dice }، والمجموع { $stake }.
            }
    }
farkle-kept = احتفظ { $player } بالأرقام { $dice }، والمجموع { $stake }.
farkle-rolled =
    { $you ->
        [true] رميت { $dice }.
       *[false] رمى { $player } { $dice }.
    }
farkle-bust =
    { $pot ->
        [0] فاركل!
       *[other] فاركل! ضاع { $pot }.
    }
farkle-banked =
    { $you ->
        [true] أودعت { $stake }، ورصيدك { $score }.
       *[false] أودع { $player } { $stake }، ورصيده { $score }.
    }
farkle-last-round = تم بلوغ الهدف. لكل من الباقين دور أخير.
farkle-on-table = { $dice }. { $keeping }
farkle-no-dice = لم يُرمَ النرد بعد.
