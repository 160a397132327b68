# Model-written translation.

## Reading an alert

alerts-what-next = ماذا تريد أن تفعل؟
alerts-continue = متابعة
alerts-dismiss = عدم الإظهار مجددًا والمتابعة
alerts-read-again = قراءته مرة أخرى
alerts-go-back = العودة
alerts-dismissed = لن ترى هذا التنبيه مرة أخرى.

## The built-in events, their trigger fields, and scenarios

alerts-event-user-login = تسجيل الدخول
alerts-event-beta-table = طاولة تجريبية
alerts-event-mature-content = محتوى للبالغين
alerts-event-language-change = تغيير اللغة
alerts-triggered-tables = الطاولات التي تُظهره
alerts-triggered-content = المحتوى الذي يُظهره
alerts-triggered-locales = اللغات التي تُظهره
alerts-event-menu-item = عنصر قائمة
alerts-triggered-items = العناصر المحفِّزة
alerts-item-choice = { $item } [{ $menu }]
alerts-scenario-table = طاولة
alerts-scenario-document = مستند
alerts-scenario-choice = { $choice } [{ $scenario }]

## The lists

alerts-title = ملحق التنبيهات
alerts-event-title = التنبيهات: { $name }
alerts-new = تنبيه جديد
alerts-summary = { $title }؛ { $status }
alerts-summary-triggered = { $title } ({ $triggers })؛ { $status }
alerts-is-enabled = مفعّل
alerts-is-disabled = معطّل
alerts-comma = ،{ " " }
alerts-no-triggers = لا شيء، فلن يظهر أبدًا
alerts-flagged = { $text }؛ يُتخطّى: { $problem }
alerts-problem-missing = مستنده مفقود، فاختر غيره
alerts-problem-private = مستنده خاص، فانشره أو اختر غيره
alerts-skipped-count =
    { $count ->
        [zero] لا تنبيهات متخطّاة
        [one] تنبيه واحد متخطّى
        [two] تنبيهان متخطَّيان
        [few] { $count } تنبيهات متخطّاة
        [many] { $count } تنبيهًا متخطّى
       *[other] { $count } تنبيه متخطّى
    }
alerts-skipped-notice =
    { $count ->
        [zero] لا يُتخطّى أي تنبيه
        [one] يُتخطّى تنبيه واحد
        [two] يُتخطّى تنبيهان
        [few] تُتخطّى { $count } تنبيهات
        [many] يُتخطّى { $count } تنبيهًا
       *[other] يُتخطّى { $count } تنبيه
    } بسبب مستند مفقود أو خاص. راجع ملحق التنبيهات في المستندات.

## Configuring an alert

alerts-configuration = إعداد التنبيه
alerts-not-set = غير محدد
alerts-document = المستند
alerts-choose-document = اختر المستند الذي يعرضه التنبيه
alerts-document-taken = لهذا الحدث تنبيه بهذا المستند بالفعل.
alerts-event-type = نوع الحدث
alerts-choose-event = اختر الحدث الذي يُظهر التنبيه
alerts-index = الترتيب في الحدث
alerts-ask-index = ترتيبه بين تنبيهات هذا الحدث، من 1 إلى { $last }. يظهر الرقم 1 أولًا.
alerts-index-invalid = «{ $typed }» ليس ترتيبًا صالحًا. أدخل عددًا صحيحًا من 1 إلى { $last }.
alerts-enabled = التفعيل
alerts-triggers = المحفّزات
alerts-behavior = طريقة الصرف
alerts-choose-behavior = اختر كيف يصرف اللاعبون التنبيه
alerts-behavior-ephemeral = عابر
alerts-behavior-skippable = قابل للتخطي
alerts-behavior-mandatory = إلزامي
alerts-meaning-ephemeral = يظهر في المرة الأولى فقط
alerts-meaning-skippable = يظهر حتى يطلب اللاعب إيقافه
alerts-meaning-mandatory = يظهر في كل مرة
alerts-clear = مسح قائمة من صرفوه ({ $count })
alerts-clear-too = هل تريد أيضًا مسح قائمة من صرفوه ({ $count })؟
alerts-clear-confirm =
    هل تريد مسح القائمة؟ { $count ->
        [zero] لن يرى أحد
        [one] سيرى مستخدم واحد
        [two] سيرى مستخدمان
        [few] سيرى { $count } مستخدمين
        [many] سيرى { $count } مستخدمًا
       *[other] سيرى { $count } مستخدم
    } هذا التنبيه من جديد.
alerts-none-dismissed = لم يصرف أحد هذا التنبيه، فلا شيء يُمسح.
alerts-cleared = مُسحت قائمة من صرفوا التنبيه.
alerts-preview = معاينة
alerts-cannot-preview = لا يرى اللاعبون هذا التنبيه: { $problem }.
alerts-save = حفظ التنبيه
alerts-saved = حُفظ التنبيه.
alerts-saved-untriggered = حُفظ التنبيه. لن يظهر حتى تختار له محفّزًا.
alerts-needs-document = اختر مستندًا أولًا.
alerts-needs-event = يلزم تحديد نوع الحدث قبل حفظ التنبيه.
alerts-discard = إلغاء التنبيه
alerts-canceled = أُلغي التنبيه الجديد.
alerts-delete = حذف التنبيه
alerts-delete-confirm = هل تريد حذف التنبيه الذي يعرض { $title }؟ سيبقى المستند نفسه.
alerts-deleted = حُذف التنبيه.
alerts-gone = لم يعد هذا التنبيه موجودًا.
alerts-file-faulty = في تنبيهات { $scope }/_metadata.json خطأ، فلم يُحفظ شيء. يذكر سجل الخادم رقم السطر.

## Changing a document that alerts use

alerts-document-in-use =
    { $count ->
        [one] يعرض تنبيه { $events } هذا المستند، وسيُتخطّى حتى يُختار له غيره.
        [two] يعرض تنبيها { $events } هذا المستند، وسيُتخطّيان حتى يُختار لهما غيره.
       *[other] تعرض تنبيهات { $events } هذا المستند، وستُتخطّى حتى يُختار لها غيره.
    } هل تريد المتابعة؟
alerts-show-again =
    هذا المستند هو تنبيه { $event }، و{ $count ->
        [zero] لم يصرفه أحد
        [one] صرفه مستخدم واحد
        [two] صرفه مستخدمان
        [few] صرفه { $count } مستخدمين
        [many] صرفه { $count } مستخدمًا
       *[other] صرفه { $count } مستخدم
    }. هل تريد إظهاره من جديد لمن صرفه؟
