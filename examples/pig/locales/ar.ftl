# Model-written translation.

pig-name = نرد المجازفة
pig-roll = رمي النرد
pig-hold = التوقف
pig-hold-pot = التوقف وتسجيل { $pot }
pig-scores = النتائج
pig-options-target = نقاط الفوز
pig-nothing-to-hold = ليس لديك ما تسجله بعد.
pig-rolled =
    { $die ->
        [1] رمى { $player } 1 وخسر الدور.
       *[other] رمى { $player } { $die }، فصار المجموع { $pot }.
    }
pig-held = توقف { $player }، ورصيده { $total }.
pig-won =
    فاز { $player } برصيد { $total ->
        [two] نقطتين
        [few] { $total } نقاط
       *[other] { $total } نقطة
    }.
pig-score = رصيد { $player } { $score }
pig-status = يفوز أول من يبلغ { $target }. { $scores }. الدور على { $player }، والمجموع المعرّض للخسارة { $pot }.
