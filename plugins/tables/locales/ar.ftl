# Model-written translation.

## Play

tables-play = اللعب
tables-return = العودة إلى طاولتك
tables-no-games = لا توجد ألعاب على هذا الخادم
tables-no-tables = لا توجد طاولات مفتوحة
tables-game-title = { $name }
tables-create = إنشاء طاولة
tables-rules = قواعد اللعبة
tables-summary =
    طاولة { $host }: { $name }، { $active ->
        [true] اللعب جارٍ
       *[false] المقاعد المشغولة { $seated } من { $max }
    }{ $away ->
        [true] { " (المضيف غائب)" }
       *[false] { "" }
    }{ $invited ->
        [true] ، لديك دعوة
       *[false] { "" }
    }
tables-join = الانضمام
tables-spectate = المشاهدة

## At a table

tables-lobby-title = { $name }: طاولة { $host }
tables-actions = إجراءات الطاولة
tables-last-game = المباراة الأخيرة: { $result }
tables-start = بدء المباراة
tables-add-bot = إضافة روبوت
tables-remove-bot = إزالة روبوت
tables-people = مَن على الطاولة
tables-sit = أخذ مقعد
tables-watch = ترك مقعدك والمشاهدة
tables-status = وضع المباراة
tables-documents = المستندات
tables-leave = مغادرة الطاولة
tables-leave-lobby-confirm = هل تريد مغادرة الطاولة؟
tables-leave-confirm =
    { $playing ->
        [true] هل تريد مغادرة الطاولة والتخلي عن مقعدك في هذه المباراة؟
       *[false] هل تريد مغادرة الطاولة؟
    }
tables-stop-waiting = التوقف عن انتظار { $absentee }
tables-stop-waiting-confirm = سيُسحب مقعد { $absentee } في هذه المباراة. هل تريد المتابعة؟

## News

tables-bot = الروبوت { $number }
tables-people-here =
    المضيف: { $host }. { $seated ->
        [zero] لا أحد جالس.
        [one] اللاعب: { $players }.
        [two] اللاعبان: { $players }.
       *[other] اللاعبون: { $players }.
    }{ $watching ->
        [zero] { "" }
        [one] { " " }المشاهد: { $spectators }.
        [two] { " " }المشاهدان: { $spectators }.
       *[other] { " " }المشاهدون: { $spectators }.
    }
tables-away-note = { $name } (غائب)
tables-joined = أخذ { $name } مقعدًا.
tables-watching = يشاهد { $name } الآن.
tables-left = غادر { $name } الطاولة.
tables-you-left = غادرت الطاولة.
tables-taken-over = يتولى { $name } ذلك المقعد.
tables-new-host = المضيف الآن { $name }.
tables-dropped = انقطع اتصال { $name }. المقعد محجوز.
tables-gone = { $name } غير متصل. يبقى المقعد محجوزًا ما لم يتوقف أحد اللاعبين عن الانتظار من إجراءات الطاولة.
tables-back = عاد { $name }.
tables-started = بدأت المباراة.
tables-your-turn = دورك.
tables-turn-sound = صوت عند دورك
tables-abandoned = لا يمكن متابعة المباراة دون جميع لاعبيها.
tables-bot-failed = تعذّر على الروبوت أن يلعب. تم تسجيل ذلك.
tables-activity =
    { $doing ->
        [playing] يلعب { $name }
        [watching] يشاهد { $name }
       *[waiting] ينتظر ليلعب { $name }
    }

## Refusals

tables-already-seated = أنت على طاولة بالفعل. غادرها أولًا.
tables-not-seated = لست على أي طاولة.
tables-closed = أُغلقت تلك الطاولة.
tables-full = كل المقاعد مشغولة.
tables-crowded = لا مكان لمزيد من المشاهدين على هذه الطاولة.
tables-in-progress = بدأت المباراة بالفعل.
tables-no-game = انتهت تلك المباراة.
tables-host-only = المضيف وحده يستطيع فعل ذلك.
tables-too-few =
    تحتاج هذه اللعبة إلى { $min ->
        [one] لاعب واحد
        [two] لاعبَين
        [few] { $min } لاعبين
        [many] { $min } لاعبًا
       *[other] { $min } لاعب
    }.
tables-not-invited = تلك الطاولة للمدعوين فقط.
tables-already-invited = أُرسلت الدعوة من قبل.

## Hosting

tables-hosting = إجراءات المضيف
tables-invite = دعوة لاعب
tables-no-guests = لا يوجد أحد آخر متصل
tables-invited = أُرسلت الدعوة إلى { $name }.
tables-invitation = يدعوك { $host } إلى طاولة { $name }. تجدها في قائمة اللعب.
tables-remove = إخراج شخص
tables-person = { $who }
tables-no-company = لا يوجد أحد آخر هنا
tables-remove-confirm = هل تُخرج { $who } من الطاولة؟ لن يعود إلا بدعوة منك.
tables-removed = أخرج المضيف { $name } من الطاولة.
tables-you-were-removed = أخرجك { $name } من الطاولة.
tables-private = طاولة خاصة
tables-now-private = أصبحت الطاولة خاصة.
tables-now-public = أصبحت الطاولة مفتوحة للجميع.
tables-start-without =
    { $count ->
        [one] غائب
        [two] غائبان
       *[other] غائبون
    }: { $names }. هل تبدأ رغم ذلك؟
tables-namesake =
    { $namesake ->
        [bot] { $name } الإنسان
       *[other] { $name } رقم { $namesake }
    }
tables-game-options = خيارات المباراة
tables-option-set = { $option }: { $value }.
tables-news = أخبرني بالطاولات الجديدة
tables-new-table = فتح { $host } طاولة { $name }.

## Time, and games that go wrong

tables-time-left =
    { $seconds ->
        [one] بقيت ثانية واحدة.
        [two] بقيت ثانيتان.
        [few] بقيت { $seconds } ثوانٍ.
       *[other] بقيت { $seconds } ثانية.
    }
tables-your-time-is-up =
    { $bot ->
        [true] انتهى وقتك. يلعب روبوت هذا الدور عنك.
       *[false] انتهى وقتك.
    }
tables-time-is-up =
    { $bot ->
        [true] انتهى وقت { $name }. يلعب روبوت هذا الدور.
       *[false] انتهى وقت { $name }.
    }
tables-no-turn = في اللعبة خلل، ولا تعرف لمن الدور. تم تسجيل ذلك.
tables-unloadable = انتهت مباراتك لأن هذا الإصدار من اللعبة لا يستطيع تحميل ما حُفظ. لا تُحتسب لأحد.
tables-outlasted = كان صاحب ذلك المقعد قد غادر، فيذهب الفوز إلى { $names }.
tables-gave-up-hidden = تخليت عن مقعدك في لعبة معطلة. لا يُحتسب ذلك خسارة.

## Settings

tables-settings-botMilliseconds = مهلة الروبوت قبل كل حركة، بالمللي ثانية
tables-settings-returnSeconds = ثواني حجز المقاعد بعد إعادة التشغيل
tables-settings-hostSeconds = الثواني المسموح بها لغياب المضيف
tables-settings-keepDays = أيام الاحتفاظ بمباراة مهجورة
tables-settings-maxSpectators = أقصى عدد من المشاهدين للطاولة
