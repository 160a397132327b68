results-title = النتائج
results-your-record = سجلك
results-leaderboard = لوحة المتصدرين
results-leaders-title =
    { $withBots ->
        [true] متصدرو { $name }، مع الروبوتات
       *[false] متصدرو { $name }
    }
results-with-bots = المباريات مع الروبوتات
results-record-title = سجل { $name }
results-none = لا مباريات بعد
results-new-rating = تصنيفك الآن { $rating }.
results-leader = { $place }. { $player }: { $tally }
results-line =
    { $withBots ->
        [true] { $name }، مع الروبوتات: { $tally }
       *[false] { $name }: { $tally }
    }
results-tally =
    { $withBots ->
        [true] { "" }
       *[false] التصنيف { $rating }،{ " " }
    }فوز { $wins }، خسارة { $losses }{ $draws ->
        [0] { "" }
       *[other] ، تعادل { $draws }
    }
