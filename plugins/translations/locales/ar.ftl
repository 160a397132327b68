translations-by-unit = الترجمة فقرةً فقرة
translations-menus-and-glossary = ترجمة القوائم والمسرد
translations-language = القوائم والمسرد بلغة { $language }
translations-ask-language = إلى أي لغة تترجم؟
translations-menus-of =
    { $plugin ->
        [shell] القوائم الرئيسية
        [server] قوائم هذا الخادم
       *[other] قوائم { $plugin }
    }
translations-plugin-line =
    { $count ->
        [0] { $title }: تمّت
       *[other] { $title }: المتبقي { $count }
    }

## Units

translations-sheet = { $title } بلغة { $language }
translations-next = متابعة الترجمة
translations-next-count =
    { $count ->
        [0] إنهاء
       *[other] متابعة الترجمة ({ $count })
    }
translations-all-units = كل الفقرات
translations-line = { $state }: { $words }
translations-heading = { $name }، { $state }.
translations-then = { $first } { $second }
translations-sentence = { $words }.
translations-unit =
    { $kind ->
        [title] العنوان
        [heading] الترويسة { $number }
        [item] البند { $number }
        [row] صف الجدول { $number }
        [paragraph] الفقرة { $number }
        [message] الرسالة { $id }
       *[other] الكتلة { $number }
    }
translations-state =
    { $state ->
        [new] جديد
        [changed] متغيّر
        [check] للمراجعة
        [removed] ليس في الأصل
        [own] إضافة منك
       *[done] تمّ
    }
translations-change =
    { $how ->
        [added] أُضيف «{ $fresh }».
        [removed] حُذف «{ $old }».
       *[replaced] صار «{ $old }» «{ $fresh }».
    }
translations-change-after = بعد «{ $after }»، { $change }
translations-now = نصه الآن: { $words }
translations-source = الأصل
translations-saved = حُفظ.
translations-unsure = وحدات تعذّرت مطابقتها مع الأصل بيقين: { $count }. نصها محفوظ لتراجعه.
translations-ask-removed = لم يعد هذا في الأصل: { $words }
translations-ask-extra = هذا لا يقابل شيئًا في الأصل: { $words }
translations-keep = الإبقاء عليه
translations-remove = حذفه

## Finishing

translations-ask-finish = تمّ كل شيء.
translations-finish-current = وضع علامة محدّثة
translations-finish-publish = نشر
translations-finish-both = وضع علامة محدّثة والنشر
translations-all-done = لا شيء هنا يحتاج إلى عمل.
translations-is-current = صارت محدّثة.
translations-is-published = صارت محدّثة ومنشورة.
translations-ask-current = كانت هذه الترجمة بحاجة إلى تحديث. هل صارت محدّثة؟

## Suggestions and warnings

translations-same-as = في المربع ترجمة الكلمات نفسها، من { $from }.
translations-similar-to = في المربع ترجمة نص مشابه، من { $from }.
translations-here = موضع آخر في هذا النص
translations-write-over = في المربع الأصل لتكتب فوقه.
translations-terms = المسرد: { $terms }.
translations-lost = تفتقد ترجمتك { $things }.
translations-mend = العودة لإصلاحها
translations-save = حفظها رغم ذلك
translations-fluent-broken = هذه ليست صيغة Fluent صحيحة، فلم تُحفظ. راجع الأقواس. { $cause }
translations-fluent-no-star = تحتاج إحدى الصيغ إلى نجمة قبل قوسها، فلم تُحفظ. يبيّن الأصل موضعها.
translations-fluent-labels = يجب أن تبقى التسميات التي بين الأقواس المربعة كما هي، فلم تُحفظ. وهي { $names }.
translations-fluent-unknown = ليس في الأصل { $names }، فلم تُحفظ. اترك هذه الأسماء كما هي.
translations-fluent-plural = ليس في هذه اللغة صيغة الجمع { $names }، فلم تُحفظ. صيغها { $forms }.
translations-fluent-lacks = ليس فيها صيغة لـ { $names }.
translations-fluent-flat = للأصل عدة صيغ، ولهذه صيغة واحدة.

## The glossary

translations-glossary = المسرد
translations-term = { $term }: { $translation }
translations-term-title = { $term }
translations-add-term = إضافة مصطلح
translations-ask-term = المصطلح كما في الأصل
translations-ask-meaning = ترجمة { $term }
translations-change-term = تغيير ترجمته
translations-remove-term = حذف
translations-remove-term-confirm = هل تحذف { $term } من المسرد؟
translations-term-removed = حُذف { $term }.

## Refusals

translations-no-language = لست ناسخًا لأي لغة يمكن ترجمة هذا إليها.
translations-is-source = هذه هي اللغة التي كُتب بها.
translations-unreadable = تتعذر قراءة الأصل أو ترجمته.
translations-changed-meanwhile = تغيّر ذلك أثناء كتابتك، فلم يُحفظ بعد. ما زال نصك في المربع.
translations-theirs = ترجمته الآن: { $words }
translations-too-many-units = فيه أكثر من { $max } من الفقرات والعناصر والصفوف. حرّر نصه كاملًا أو قسّم المستند.
translations-breaks-out = ستغيّر هذه العلامات النص المحيط بهذه الوحدة، فلم تُحفظ.
translations-more-to-do = تغيّر الأصل من جديد، فبقي عمل آخر.
translations-not-in-effect = في رسائل الخادم خلل، فلا يمكن تطبيق التغييرات. أبلغ المالك: { $cause }
translations-long-title = الحد الأقصى لأحرف العنوان هو { $max }، لذلك لم يُحفظ.
translations-cells = لم يُحفظ. يجب أن يكون عدد الخلايا { $count }، وبينها خط عمودي.
