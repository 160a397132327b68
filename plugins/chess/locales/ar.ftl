# Model-written translation.

## The board

chess-name = الشطرنج
chess-board-title =
    { $turn ->
        [0] { $white } ضد { $black }: الدور للأبيض
        [1] { $white } ضد { $black }: الدور للأسود
       *[none] الشطرنج
    }
chess-square =
    { $square }، { $note ->
        [picked] { $content }، في يدك
        [target] { $content }، نقلة قانونية
        [check] { $content }، تحت الكش
       *[none] { $content }
    }
chess-empty = فارغ
chess-kind =
    { $kind ->
        [k] الملك
        [q] الوزير
        [r] الرخ
        [b] الفيل
        [n] الحصان
       *[p] البيدق
    }
chess-piece =
    { $piece ->
        [wk] ملك أبيض
        [wq] وزير أبيض
        [wr] رخ أبيض
        [wb] فيل أبيض
        [wn] حصان أبيض
        [wp] بيدق أبيض
        [bk] ملك أسود
        [bq] وزير أسود
        [br] رخ أسود
        [bb] فيل أسود
        [bn] حصان أسود
       *[bp] بيدق أسود
    }
chess-picked-up = رفعت { $piece } من { $square }.
chess-put-down = أعدت { $piece } إلى { $square }.
chess-promote-to = ترقية البيدق إلى

## Moves

chess-move = { $piece } من { $from } إلى { $to }
chess-capture = { $piece } من { $from } يأسر { $captured } في { $to }
chess-en-passant = البيدق من { $from } إلى { $to }، ويأسر بيدقًا بالمرور
chess-castling =
    { $side ->
        [kingside] تبييت قصير
       *[queenside] تبييت طويل
    }
chess-promoting = { $move }، ويترقى إلى { $piece }
chess-played = { $player }: { $move }.
chess-destinations = يستطيع { $piece } في { $from } الانتقال إلى { $squares }.
chess-taking = { $to } مع أسر { $captured }
chess-piece-on = { $piece } في { $from }
chess-reachable = يمكن الوصول إلى { $square } بـ: { $pieces }.
chess-unreachable = لا قطعة تستطيع الذهاب إلى { $square }.
chess-you-play =
    تلعب { $color ->
        [w] بالأبيض
       *[b] بالأسود
    }.
chess-last-move = النقلة الأخيرة: { $move }.
chess-to-move =
    دور { $player }، { $color ->
        [w] بالأبيض
       *[b] بالأسود
    }.
chess-history-line =
    { $number }. { $seat ->
        [0] الأبيض
       *[1] الأسود
    }: { $move }
chess-and-then = { $first } { $second }

## News

chess-check = كش.
chess-checkmate = كش مات. الفائز { $player }.
chess-resigned = استسلم { $player }. الفائز { $other }.
chess-drawn =
    { $ending ->
        [stalemate] الملك مخنوق. انتهت المباراة بالتعادل.
        [material] لا يستطيع أي طرف إماتة الملك. انتهت المباراة بالتعادل.
        [repetition] تكرر الوضع نفسه ثلاث مرات. انتهت المباراة بالتعادل.
        [fifty] مرت خمسون نقلة دون أسر أو تحريك بيدق. انتهت المباراة بالتعادل.
       *[agreement] اتفق اللاعبان على التعادل.
    }
chess-draw-offered = يعرض { $player } التعادل. يستطيع { $other } الرد من إجراءات الطاولة.
chess-undo-offered = يطلب { $player } التراجع عن نقلته الأخيرة. يستطيع { $other } الرد من إجراءات الطاولة.
chess-draw-declined = رفض { $player } التعادل.
chess-undo-declined = رفض { $player } التراجع عن النقلة.
chess-undone = سمح { $player } بأن يتراجع { $other } عن النقلة.
chess-offer-lapsed = سقط العرض.

## Actions

chess-legal-moves = النقلات القانونية
chess-choose-move = اختيار نقلة من قائمة
chess-history = النقلات حتى الآن
chess-offer-draw = عرض التعادل
chess-offer-undo = طلب التراجع عن نقلتك الأخيرة
chess-accept =
    { $offer ->
        [undo] السماح بالتراجع
       *[draw] قبول التعادل
    }
chess-decline =
    { $offer ->
        [undo] رفض التراجع
       *[draw] رفض التعادل
    }
chess-key-accept = قبول التعادل أو التراجع
chess-key-decline = رفض التعادل أو التراجع
chess-resign = الاستسلام
chess-resign-confirm = هل تريد الاستسلام في هذه المباراة؟

## Refusals

chess-only-watching = أنت تشاهد هذه المباراة.
chess-not-your-turn = ليس دورك.
chess-pick-first = ارفع إحدى قطعك أولًا.
chess-stuck =
    { $inCheck ->
        [true] ملكك تحت الكش، ولا يستطيع { $piece } في { $square } إنهاءه.
       *[false] لا يملك { $piece } في { $square } أي نقلة قانونية.
    }
chess-illegal =
    { $inCheck ->
        [true] ملكك تحت الكش. لا يستطيع { $piece } في { $from } الانتقال إلى { $to }.
       *[false] لا يستطيع { $piece } في { $from } الانتقال إلى { $to }.
    }
chess-moved-on = تغيّر الوضع، فلم تُلعب تلك النقلة.
chess-no-moves-yet = لم تُلعب أي نقلة بعد.
chess-offer-is-open = هناك عرض ينتظر الرد بالفعل.
chess-offer-was-declined = رُفض ذلك في هذا الوضع. اطلبه مجددًا بعد نقلة.
