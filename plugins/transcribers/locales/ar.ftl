### Model-written translation.

## Fluent languages

transcribers-fluent = اللغات التي تتقنها
transcribers-active-locale = هذه هي اللغة التي تلعب بها، لذا تبقى مفعّلة.
transcribers-resign = أنت مترجم معتمد للغة { $language }، وتعطيلها ينهي ذلك. هل تريد المتابعة؟

## Who translates what

transcribers-by-language = عرض المترجمين حسب اللغة
transcribers-by-user = عرض المترجمين حسب المستخدم
transcribers-language-item =
    { $name } ({ $count ->
        [zero] لا مستخدمين
        [one] مستخدم واحد
        [two] مستخدمان
        [few] { $count } مستخدمين
        [many] { $count } مستخدمًا
       *[other] { $count } مستخدم
    })
transcribers-user-item =
    { $name } ({ $count ->
        [one] لغة واحدة
        [two] لغتان
        [few] { $count } لغات
       *[other] { $count } لغة
    })
transcribers-language-title = مترجمو اللغة { $name }
transcribers-user-title = لغات { $name }
transcribers-nobody = لا يوجد مترجمون هنا.
transcribers-is-one = { $name } من مترجمي اللغة { $language }.
transcribers-add-users = إضافة مستخدمين
transcribers-add-languages = إضافة لغات
transcribers-ask-users = فعّل كل مستخدم يُسمح له بالترجمة إلى اللغة { $language }.
transcribers-ask-languages = فعّل كل لغة تريد إسنادها إلى { $name }.
transcribers-no-candidates = لا أحد آخر يتقن اللغة { $language }. يحدد اللاعبون لغاتهم في الخيارات، ضمن اللغات التي تتقنها.
transcribers-no-languages-left = لا توجد لغة أخرى ضمن اللغات التي يتقنها المستخدم { $name }.
transcribers-not-eligible = يلزم أن يكون حساب { $name } معتمدًا وأن تكون اللغة { $language } ضمن لغاته.
transcribers-remove-confirm = هل تريد إزالة { $name } من مترجمي اللغة { $language }؟
transcribers-removed = تمت إزالة { $name } من مترجمي اللغة { $language }.
transcribers-you-added = أصبحت مترجمًا معتمدًا للغة { $language }.
transcribers-you-removed = لم تعد مترجمًا معتمدًا للغة { $language }.

## Pending work

transcribers-pending = الترجمات المعلّقة ({ $count })
transcribers-nothing-pending = لا يوجد شيء معلّق.
transcribers-task-missing = { $title }، { $language }: مفقودة
transcribers-task-outdated = { $title }، { $language }: بحاجة إلى تحديث
transcribers-task-title = { $title } باللغة { $language }
transcribers-pending-count =
    لديك { $count ->
        [one] ترجمة معلّقة واحدة
        [two] ترجمتان معلّقتان
        [few] { $count } ترجمات معلّقة
       *[other] { $count } ترجمة معلّقة
    }.
transcribers-source-changed = في { $title } نص جديد للترجمة. { transcribers-pending-count }
transcribers-coverage = تغطية الترجمات
transcribers-coverage-item =
    { $language }: المحدّثة { $current } من { $total }، القديمة { $outdated }، المفقودة { $missing }{ $unpublished ->
        [0] { "" }
       *[other] ، غير منشورة { $unpublished }
    }
transcribers-task-private = { $title }، { $language }: غير منشورة
transcribers-appoint-self = لست ناسخًا للغة { $language }. هل تعيّن نفسك؟
