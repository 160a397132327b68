### Model-written translation.

## Browsing

documents-title = المستندات
documents-all = كل المستندات
documents-uncategorized = المستندات غير المصنّفة
documents-section = { $name }
documents-document = { $title }
documents-empty = لا توجد مستندات هنا.
documents-private = خاص
documents-origin-changed = تغيّر أصله المشترك
documents-other-language = هذا المستند غير متوفر بلغتك، لذا تقرؤه باللغة { $language }.
documents-at-heading = فتح مستند عند عنوان
documents-choose-document = أي مستند؟
documents-choose-heading = أي عنوان؟
documents-no-headings = لا يحتوي هذا المستند على عناوين.
documents-heading-gone = ذلك العنوان غير موجود، لذا فهذه بداية المستند.
documents-missing = هذا المستند غير متاح.
documents-reload = إعادة تحميل المستندات
documents-reloaded =
    { $count ->
        [zero] لا توجد مستندات لتحميلها
        [one] أُعيد تحميل مستند واحد
        [two] أُعيد تحميل مستندين
        [few] أُعيد تحميل { $count } مستندات
        [many] أُعيد تحميل { $count } مستندًا
       *[other] أُعيد تحميل { $count } مستند
    }.
documents-reload-fault = مشكلة: { $fault }
documents-reload-more = عدد المشكلات الأخرى في السجل: { $count }.

## Searching

documents-search = البحث في المستندات
documents-ask-query = ما الذي تريد البحث عنه؟
documents-results =
    { $count ->
        [one] نتيجة واحدة
        [two] نتيجتان
        [few] { $count } نتائج
       *[other] { $count } نتيجة
    } للبحث عن { $query }
documents-search-nothing = لم يُعثر على شيء عند البحث عن { $query }.
documents-found-under = تحت { $heading }، { $words }
documents-found-with-note = { $note }، { $where }
documents-search-skipped = عدد المستندات التي تعذّرت قراءتها: { $count }.

## Categories

documents-new-category = فئة جديدة
documents-ask-category-name = اسم الفئة باللغة { $language }
documents-category-created = تم إنشاء الفئة { $name }.
documents-rename-category = إعادة تسمية الفئة
documents-category-renamed = أصبح اسم الفئة { $name }.
documents-add-to-category = إضافة مستندات إلى الفئة
documents-ask-add = فعّل كل مستند تريد إضافته.
documents-remove-from-category = إزالة مستندات من الفئة
documents-ask-remove = عطّل كل مستند تريد إزالته.
documents-category-settings = إعدادات الفئة
documents-sort = طريقة الترتيب
documents-sort-alphabetical = أبجدي
documents-sort-date-created = تاريخ الإنشاء
documents-sort-date-modified = تاريخ التعديل
documents-delete-category = حذف الفئة
documents-delete-category-confirm = هل تريد حذف الفئة { $name }؟ ستبقى مستنداتها.
documents-category-deleted = تم حذف الفئة.
documents-category-gone = لم تعد هذه الفئة موجودة.

## New documents

documents-new = مستند جديد
documents-ask-scope = ما نطاق المستند؟
documents-scope-shared = مشترك (كل الخوادم)
documents-scope-independent = مستقل (هذا الخادم فقط)
documents-ask-categories = فعّل فئاته إن وُجدت، ثم اختر تم.
documents-ask-title = العنوان
documents-ask-slug = المعرّف: اسم قصير من حروف لاتينية وأرقام وشرطات سفلية
documents-slug-unusable = لا ينتج عن ذلك معرّف يصلح اسمًا لمجلد.
documents-slug-taken = المعرّف { $slug } مستخدم بالفعل.
documents-created = تم حفظ { $title }.
documents-ask-publish = المستند خاص. هل تريد نشره الآن؟
documents-published = أصبح عامًا الآن.
documents-stays-private = سيبقى خاصًا.

## A document's menus

documents-view = عرض محتوى المستند
documents-edit = تحرير محتوى المستند
documents-settings = إعدادات المستند...
documents-key-settings = إعدادات المستند
documents-settings-title = إعدادات { $title }
documents-choose-language = أي لغة؟
documents-dates = أُنشئ في { DATETIME($created, dateStyle: "long") }، عُدّل في { DATETIME($modified, dateStyle: "long") }
documents-no-dates = بلا تواريخ
documents-needs-update = بحاجة إلى تحديث، { $rest }
documents-is-private = خاص، { $rest }
documents-change-title = تغيير العنوان
documents-title-changed = أصبح العنوان { $title }.
documents-visibility = إدارة الظهور (اللغات العامة: { $public }/{ $count })
documents-category-list = تعديل قائمة الفئات
documents-included = مضمّنة
documents-excluded = مستبعدة
documents-no-categories = لا توجد فئات بعد.
documents-add-translation = إضافة ترجمة
documents-ask-translated-title = عنوان { $source } باللغة { $language }
documents-translation-added = تم حفظ { $title } باللغة { $language }. سيبقى خاصًا حتى تفعّله من إدارة الظهور.
documents-remove-translation = إزالة هذه الترجمة
documents-remove-confirm = هل تريد إزالة ترجمة { $title } إلى اللغة { $language }؟
documents-translation-removed = تمت إزالة الترجمة إلى اللغة { $language }.
documents-delete = حذف المستند
documents-delete-confirm =
    هل تريد حذف { $title } مع { $count ->
        [one] ترجمته الوحيدة
        [two] ترجمتيه
        [few] { $count } ترجمات
       *[other] { $count } ترجمة
    }؟ لا يمكن استرجاعه.
documents-deleted = تم حذف { $title }.
documents-promote = ترقية إلى مشترك
documents-promote-confirm = هل تريد مشاركة { $title } مع كل الخوادم؟ لا يمكن التراجع عن ذلك من هنا.
documents-promoted = أصبح { $title } مشتركًا.
documents-copy = إنشاء نسخة مستقلة
documents-copy-title = { $title } (نسخة)
documents-reconcile = وضع علامة التوافق مع الأصل
documents-reconciled = تم وضع علامة التوافق على النسخة.

## The editor and its locks

documents-editor = تحرير { $title } باللغة { $language }
documents-editor-text = النص باللغة { $language }
documents-editor-source = الأصل باللغة { $language }
documents-saved = تم حفظ { $title }.
documents-unchanged = لم يتغير شيء، فلا يوجد ما يُحفظ.
documents-locked = هذه الترجمة قيد التحرير لدى { $name }، فلا يمكنك تحريرها الآن.
documents-lock-lost = انتقل قفل هذه الترجمة إلى { $name }، لذا لم تُحفظ.
documents-changed-meanwhile = تغيّر النص منذ أن فتحته، لذا لم يُحفظ نصك.
documents-unlock = فك القفل قسرًا
documents-choose-lock = أي قفل؟
documents-lock-item = { $language }، لدى { $name }
documents-unlock-confirm = هل تريد سحب قفل اللغة { $language } من { $name }؟ سيُحفظ النص مسودةً.
documents-unlocked = تم فك قفل الترجمة.
documents-lock-forced = تم فك قفل الترجمة التي تحررها بواسطة { $name }. عند الحفظ سيبقى نصك مسودةً.

## Drafts

documents-drafts = المسودات ({ $count })
documents-drafts-waiting =
    لديك { $count ->
        [one] مسودة واحدة
        [two] مسودتان
        [few] { $count } مسودات
       *[other] { $count } مسودة
    } في المستندات.
documents-draft-item = { $title }، { $language }، { DATETIME($date, dateStyle: "long", timeStyle: "long") }
documents-draft-title = مسودة { $title } باللغة { $language }
documents-draft-save = الحفظ كما هي
documents-draft-edit = تحرير
documents-draft-discard = تجاهل
documents-draft-discard-confirm = هل تريد التخلص من هذه المسودة نهائيًا؟
documents-draft-discarded = تم التخلص من المسودة.
documents-draft-kept = حُفظ نصك مسودةً في المستندات، ضمن المسودات.
documents-ask-which-draft = على هذا الجهاز نص لـ { $title } لم يُرسل قط، وقد كتبت المزيد في مكان آخر. أيهما تريد مسودةً لك؟
documents-draft-elsewhere = النص المكتوب في مكان آخر
documents-draft-here = النص الذي على هذا الجهاز
documents-more-differences = فقرات أخرى مختلفة: { $count }.
documents-draft-waiting = لديك مسودة لهذا بالفعل.
documents-draft-replace = تغيّر النص المحفوظ منذ أن بدأت هذه المسودة. هل تريد استبداله؟ سيبقى في السجل.
documents-draft-read-only = لم يعد بإمكانك تغيير هذا النص، لكن يمكنك قراءة مسودتك ونسخها.
documents-draft-differences = ما ستغيّره مسودتك

## History and changes in the source

documents-history = عرض السجل
documents-history-title = الإصدارات السابقة، الأحدث أولًا
documents-no-history = لا توجد إصدارات سابقة.
documents-version = { $number }. استُبدل في { DATETIME($date, dateStyle: "long", timeStyle: "long") }
documents-version-title = الإصدار المستبدل في { DATETIME($date, dateStyle: "long", timeStyle: "long") }
documents-version-read = قراءة هذا الإصدار
documents-compare = المقارنة بالنص الحالي
documents-version-differences = ما تغيّر منذ هذا الإصدار
documents-version-restore = استعادة هذا الإصدار
documents-version-restore-confirm = هل تريد استعادة هذا الإصدار؟ سينتقل النص الحالي إلى السجل.
documents-restored = تمت استعادة الإصدار.
documents-no-differences = لا توجد فقرة مختلفة.
documents-paragraph-added = أُضيف: { $after }
documents-paragraph-removed = حُذف: { $before }
documents-paragraph-changed =
    تغيّر إلى: { $after }
    وكان: { $before }
documents-source-changes = ما تغيّر في الأصل
documents-no-snapshot = لا توجد نسخة من الأصل تعود إلى وقت حفظ هذه الترجمة، لذا اقرأ الأصل كاملًا.
documents-source-moved = تغيّر الأصل أثناء عملك، لذا ما زالت الترجمة بحاجة إلى تحديث.
documents-mark-current = اعتبار ترجمة محدّثة
documents-marked-current = تم اعتبار الترجمة إلى اللغة { $language } محدّثة.
documents-ask-minor = هل كان هذا تعديلًا طفيفًا لا تحتاج الترجمات إلى مجاراته؟
documents-marked-minor = تم اعتبار التعديل طفيفًا.

## Refusals

documents-admins-only = هذا للمشرفين فقط.
documents-staff-only = هذا للمترجمين والمشرفين فقط.
documents-not-assigned = لست مترجمًا معتمدًا للغة { $language }.
documents-none-assigned = لست مترجمًا معتمدًا لأي لغة ينطبق عليها هذا.
documents-none-to-add = لا توجد لغة متاحة: لا تنقص هذا المستند أي لغة من لغاتك المعتمدة.
documents-gone = لم يعد هذا المستند موجودًا.
documents-translation-gone = لم تعد هذه الترجمة موجودة.
documents-translation-exists = يوجد نص باللغة { $language } بالفعل، لذا لم يُحفظ نصك فوقه.
documents-source-stays = لا يمكن إزالة النص الأصلي.
documents-read-only = يأتي هذا المستند مع إضافة، ولا يمكن تغييره.
documents-not-shared = لا يمكن نسخ إلا المستندات المشتركة.
documents-not-a-copy = هذا المستند ليس نسخة من مستند مشترك.
documents-promote-taken = يوجد مستند مشترك يحمل المعرّف { $slug } بالفعل.
documents-title-length = عدد أحرف العنوان من 1 إلى { $max }.
documents-text-long = عدد أحرف النص { $length } والحد الأقصى { $max }.
documents-text-null = يحتوي النص على محرف فارغ لا يصلح في ملف نصي.
documents-file-gone = تم حذف ملف المستند أو نقله على الخادم.
documents-file-denied = لا يُسمح للخادم بقراءة ملف المستند.
documents-file-large = يتجاوز ملف المستند الحد الأقصى وهو 2 ميغابايت.
documents-file-encoding = السطر { $line } من { $file } بترميز لا يمكن قراءته بأمان، مثل Windows-1252. على مالك الخادم حفظه بترميز UTF-8.
documents-file-broken = الملف { $file } معطوب عند السطر { $line } وقد تُرك كما هو. على مالك الخادم إصلاحه.
documents-disk-other = رفض قرص الخادم العملية: { $cause }.

## Settings

documents-settings-lockMinutes = دقائق احتفاظ المحرر الخامل بقفله

## Authors, and translations that are out of date

documents-version-by = { $number }. بقلم { $author }، استُبدلت في { DATETIME($date, dateStyle: "long", timeStyle: "long") }
documents-present-author = النص الحالي بقلم { $author }.
documents-outdated = هذه الترجمة غير محدّثة.
documents-outdated-offer = هذه الترجمة غير محدّثة. أول روابطها هو الأصل، ولغته { $language }.
documents-read-source = قراءة الأصل، ولغته { $language }
