# Model-written translation.

web-needs-script = تحتاج هذه الصفحة إلى JavaScript.

## Logging in

web-login = تسجيل الدخول
web-login-intro = مرحبًا بك في { $name }.
web-login-instead = هل لديك حساب؟
web-register = إنشاء حساب
web-register-intro = اختر الاسم الذي سيعرفك به اللاعبون الآخرون.
web-register-instead = هل هذه زيارتك الأولى؟
web-approval-intro = يوافق أحد المشرفين على كل حساب جديد. يمكنك قراءة المستندات إلى ذلك الحين.
web-registration-closed = لا يقبل هذا الخادم حسابات جديدة.
web-owner = إنشاء حساب المالك
web-owner-intro = سيدير هذا الحساب الخادم. يعمل الرابط مرة واحدة فقط.
web-username = اسم المستخدم
web-password = كلمة المرور
web-password-again = أعد كتابة كلمة المرور
web-password-rule = تتكون كلمة المرور من 8 أحرف على الأقل.
web-passwords-differ = كلمتا المرور غير متطابقتين.
web-password-too-long = لا تزيد كلمة المرور على 256 حرفًا.
web-username-needed = اكتب اسم المستخدم أولًا.
web-password-needed = اكتب كلمة المرور أولًا.
web-again-needed = اكتب كلمة المرور مرة ثانية.
web-stay = إبقاء تسجيل الدخول
web-continue = المتابعة باسم { $name }

## The connection

web-connecting = جارٍ الاتصال…
web-reconnecting = انقطع الاتصال. جارٍ إعادة الاتصال…
web-reconnected = عاد الاتصال.
web-lost-dialog = أُغلق ما كان مفتوحًا لديك في هذه الأثناء.
web-lost-selection = عاد ما كنت قد التقطته إلى مكانه.
web-not-connected = لم يعد الاتصال بعد. حاول مجددًا بعد قليل.
web-unreachable = تعذّر الوصول إلى الخادم. تحقق من اتصالك وحاول مجددًا.

## Every screen

web-back = رجوع
web-actions = الإجراءات
web-trail = مررت عبر
web-find = ابحث في هذه القائمة
web-find-none = لا توجد نتائج مطابقة.
web-ok = موافق
web-cancel = إلغاء
web-close = إغلاق
web-yes = نعم
web-no = لا
web-on = مفعّل
web-off = معطّل
web-pair = { $name }: { $text }
web-input-hint = اضغط Control+Enter للإرسال.
web-keys-elsewhere = لا يعمل هذا المفتاح إلا في القوائم.

## Reading and editing

web-formatted = العرض المنسّق
web-links = الروابط
web-notice = إشعار. اضغط Escape للمتابعة.
web-notice-touch = إشعار. زر المتابعة بعد النص.
web-go-on = متابعة
web-gallery = الصور
web-save = حفظ
web-editor-changed = لم يُحفظ بعد. يجري الاحتفاظ بمسودة.
web-editor-unchanged = لم يتغيّر شيء.
web-editor-ask-save = هل تريد حفظ تغييراتك؟
web-editor-ask-which = على هذا الجهاز نص لم يُرسل قط، وقد كتبت المزيد في مكان آخر. أيهما تريد؟
web-editor-elsewhere = النص المكتوب في مكان آخر
web-editor-here = النص الذي على هذا الجهاز
web-editor-both = كلاهما، واحدًا بعد الآخر
web-editor-ask-discard = هل تريد تجاهل تغييراتك؟
web-editor-ask-close = هل تريد إغلاق المحرر؟

## Messages and chat

web-messages = الرسائل
web-messages-none = لا توجد رسائل بعد.
web-history = سجل الرسائل
web-buffer = عرض
web-buffer-all = كل الرسائل
web-buffer-table = الطاولة
web-buffer-chats = المحادثات
web-buffer-activity = النشاط
web-buffer-misc = أخرى
web-chat = رسالة أو أمر
web-chat-unsure = ربما لم تُرسل رسالتك الأخيرة. لقد عادت إلى مربع الدردشة.
web-chat-to = إرسال إلى
web-chat-local = هنا
web-chat-global = الجميع
web-send = إرسال
web-sender-local = { $name }
web-sender-global = { $name }، إلى الجميع

## Settings

web-mute = كتم الصوت
web-settings = الإعدادات
web-settings-title = إعدادات هذا المتصفح
web-setting-sounds = تشغيل الأصوات
web-setting-volume-effects = مستوى الأصوات
web-setting-volume-music = مستوى الموسيقى
web-setting-volume-ambience = مستوى أصوات الخلفية
web-setting-formatted = عرض المستندات منسّقة
web-setting-voice = النطق بصوت المتصفح بدلًا من قارئ الشاشة
web-setting-voice-rate = سرعة النطق
web-setting-voice-name = الصوت
web-voice-default = اختيار المتصفح
web-setting-speak-table = نطق رسائل الطاولة
web-setting-speak-chats = نطق المحادثات
web-setting-speak-activity = نطق النشاط
web-setting-speak-misc = نطق الرسائل الأخرى
web-setting-theme = الألوان
web-theme-system = مثل النظام
web-theme-light = فاتحة
web-theme-dark = داكنة

## The list of keys

web-keys = المفاتيح
web-keys-title = مفاتيح هذه الصفحة
web-keys-move = الأسهم وHome وEnd
web-keys-move-does = التنقل في قائمة أو على لوحة
web-keys-choose = Enter
web-keys-choose-does = اختيار العنصر
web-keys-back = Escape أو Backspace
web-keys-back-does = الرجوع
web-keys-find = الحروف
web-keys-find-does = الانتقال إلى العنصر الذي يبدأ بها
web-keys-more = Shift+F10
web-keys-more-does = خيارات أخرى للعنصر، إن وُجدت
web-keys-review = الفاصلة والنقطة
web-keys-review-does = سماع رسالة أقدم أو أحدث
web-keys-buffer = القوسان المعقوفان
web-keys-buffer-does = تغيير نوع الرسائل التي تراجعها
web-keys-chat = الشرطة المائلة
web-keys-chat-does = الانتقال إلى مربع المحادثة، والعودة بمفتاح Escape
web-keys-save = Control+S
web-keys-save-does = الحفظ في المحرر
web-keys-alt = Alt مع أي من هذه العلامات
web-keys-alt-does = الشيء نفسه، وفي وضع التصفح ومربعات النص أيضًا
web-keys-voice = Control+Alt+V
web-keys-voice-does = تشغيل صوت المتصفح أو إيقافه
web-keys-hush = Control
web-keys-hush-does = إسكات الصوت

## What the browser's voice says

web-voice-on = الصوت يعمل. مفتاح Control يسكته.
web-voice-off = الصوت متوقف.
web-voice-none = ليس في هذا المتصفح صوت.
web-voice-space = مسافة
web-voice-new-line = سطر جديد
web-voice-blank = فارغ
web-voice-hidden = نجمة
web-unavailable = غير متاح
web-kind-button = زر
web-kind-link = رابط
web-kind-choice = قائمة اختيار
web-kind-checkbox = خانة اختيار
web-kind-slider = شريط تمرير
web-kind-field = مربع نص

## Downloads and the server's settings

web-downloading = جارٍ تنزيل { $name }.
web-downloaded = تجد { $name } في تنزيلات متصفحك.
web-download-failed = فشل التنزيل. اطلبه مرة أخرى.
web-settings-name = اسم الخادم
