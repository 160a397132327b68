# Model-written translation.

admin-title = الإدارة
admin-only = لا يمكن فعل ذلك إلا للمشرفين.

## Accounts

admin-requests = حسابات بانتظار الموافقة
admin-requests-count = حسابات بانتظار الموافقة ({ $count })
admin-no-requests = لا أحد ينتظر.
admin-new-request = سجّل { $name } حسابًا، وهو بانتظار الموافقة.
admin-requests-waiting =
    { $count ->
        [zero] لا حسابات بانتظار الموافقة.
        [one] حساب واحد بانتظار الموافقة.
        [two] حسابان بانتظار الموافقة.
        [few] { $count } حسابات بانتظار الموافقة.
        [many] { $count } حسابًا بانتظار الموافقة.
       *[other] { $count } حساب بانتظار الموافقة.
    }
admin-accounts = كل الحسابات
admin-find = البحث عن حساب
admin-find-prompt = اسم المستخدم أو جزء منه
admin-not-found = لا يوجد حساب باسم { $name }.
admin-account = حساب { $name }
admin-standing = حالة { $name }: { $standing }
admin-standing-pending = بانتظار الموافقة
admin-standing-banned = محظور
admin-standing-player = لاعب
admin-standing-admin = مشرف
admin-standing-owner = مالك
admin-standing-changed = حالة { $name } الآن: { $standing }.
admin-your-standing = حالتك الآن: { $standing }.
admin-role-granted = أصبح لديك الدور { $role }.
admin-role-revoked = لم يعد لديك الدور { $role }.
admin-approve = موافقة
admin-approved = تمت الموافقة على { $name }.
admin-you-are-approved = تمت الموافقة على حسابك.
admin-decline = رفض
admin-decline-confirm = هل تريد رفض { $name }؟ سيُحذف الحساب.
admin-declined = تم رفض { $name }.
admin-promote = ترقية إلى مشرف
admin-promote-confirm = هل تريد جعل { $name } مشرفًا؟
admin-make-owner = ترقية إلى مالك
admin-make-owner-confirm = هل تريد جعل { $name } مالكًا؟ يستطيع المالك فعل كل شيء، حتى خفض رتبتك.
admin-demote = خفض الرتبة
admin-demote-confirm = هل تريد خفض رتبة { $name }؟
admin-ban = حظر
admin-ban-confirm = هل تريد حظر { $name }؟
admin-unban = رفع الحظر

## Passwords

admin-reset-password = إعادة تعيين كلمة المرور
admin-reset-prompt = كلمة المرور الجديدة لحساب { $name }
admin-reset-done = أُعيد تعيين كلمة مرور { $name }.
admin-change-password = تغيير كلمة المرور
admin-current-password = كلمة مرورك الحالية
admin-wrong-password = هذه ليست كلمة مرورك الحالية.
admin-new-password = كلمة مرورك الجديدة، من 8 أحرف على الأقل
admin-repeat-password = كلمة المرور الجديدة مرة أخرى
admin-passwords-differ = كلمتا المرور مختلفتان. لم يتغير شيء.
admin-password-changed = تم تغيير كلمة مرورك، وسُجّل الخروج من أجهزتك الأخرى.

## Announcements

admin-broadcast = إرسال إعلان
admin-broadcast-prompt = رسالة إلى الجميع
admin-announcement = إعلان من { $name }: { $message }
admin-command-admins = يذكر المشرفين المتصلين
admin-command-broadcast = يرسل إعلانًا إلى الجميع
admin-none-online = لا يوجد مشرف متصل.
admin-online =
    { $count ->
        [zero] لا يوجد مشرف متصل.
        [one] مشرف واحد متصل: { $names }.
        [two] مشرفان متصلان: { $names }.
        [few] { $count } مشرفين متصلون: { $names }.
        [many] { $count } مشرفًا متصلًا: { $names }.
       *[other] { $count } مشرف متصل: { $names }.
    }

## Plugins

admin-plugins = الإضافات
admin-plugin = الإضافة { $plugin }
admin-state-on = مفعّلة
admin-state-off = معطّلة
admin-state-waiting = بانتظار إضافة معطّلة
admin-state-failed = تعذّر تشغيلها
admin-plugin-cause = سبب تعذّر التشغيل: { $cause }
admin-plugin-version = الإصدار { $version }
admin-plugin-requires = تحتاج إلى { $names }
admin-plugin-required-by = تحتاج إليها { $names }
admin-turn-on = تفعيل
admin-turn-off = تعطيل
admin-on-confirm = تحتاج { $plugin } إلى { $names }. هل تريد تفعيلها كلها؟
admin-off-confirm =
    هل تريد تعطيل { $plugin }؟ { $count ->
        [0] ستبقى بياناتها محفوظة.
        [one] تحتاج إليها الإضافة { $names } وستتوقف أيضًا. ستبقى كل البيانات محفوظة.
        [two] تحتاج إليها الإضافتان { $names } وستتوقفان أيضًا. ستبقى كل البيانات محفوظة.
       *[other] تحتاج إليها الإضافات { $names } وستتوقف أيضًا. ستبقى كل البيانات محفوظة.
    }
admin-self-off-confirm = هل تريد تعطيل { $plugin }؟ ستختفي هذه القائمة معها. لاستعادتها نفّذ الأمر: menuhall plugins enable { $plugin }
admin-web-off-confirm = هل تريد تعطيل { $plugin }؟ لن يتمكن أحد من فتح هذا الخادم في المتصفح، ولا حتى أنت. لاستعادتها نفّذ الأمر: menuhall plugins enable { $plugin }
admin-off-writers = يحرّر الآن: { $names }. ستُغلق محرراتهم وسيُحتفظ بنصوصهم. { $question }
admin-turned-on = الإضافة { $plugin } مفعّلة.
admin-turned-off = الإضافة { $plugin } معطّلة.
admin-switch-failed = لم يتغير شيء. { $cause }

## Names and dates

admin-found = الحسابات المطابقة: { $count }
admin-rename = تغيير الاسم
admin-rename-prompt = الاسم الجديد للحساب { $name }
admin-renamed = أصبح اسم { $name } هو { $newName }.
admin-your-name = أصبح اسم المستخدم لديك { $name }.
admin-delete = حذف
admin-delete-confirm = هل تحذف { $name } مع إعداداته ونتائجه؟ لا يمكن التراجع عن ذلك.
admin-deleted = حُذف { $name }.
admin-created = تاريخ الإنشاء: { $when }
admin-last-seen = آخر ظهور: { $when }
admin-not-known = غير معروف
admin-online-now = متصل الآن

## Settings

admin-settings = الإعدادات
admin-plugin-settings-title = إعدادات { $plugin }
admin-file-only = في menuhall.yaml فقط: { $names }.
admin-no-settings = ليس لهذه الإضافة إعدادات.
admin-settings-confirm = هل تغيّر الإعدادات؟
admin-settings-saved = حُفظت الإعدادات وصارت سارية.
admin-settings-same = لم تغيّر أي إعداد.
admin-reload = إعادة التحميل
admin-reloaded = أعيد التحميل.
admin-plugin-failed = لم تبدأ { $plugin }: { $cause }
admin-needs-restart = أعد تشغيل الخادم لتغيير { $names }.
admin-settings-registration = التسجيل
admin-settings-registration-open = مفتوح
admin-settings-registration-approval = يوافق مدير على كل حساب
admin-settings-registration-closed = مغلق
admin-settings-languages = رموز اللغات
admin-settings-log = مستوى السجل
admin-settings-limits = الحدود
admin-settings-limits-loginsPerMinute = مرات الدخول في الدقيقة لكل عنوان
admin-settings-limits-registrationsPerMinute = الحسابات الجديدة في الدقيقة لكل عنوان
admin-settings-limits-connectionsPerAddress = الاتصالات لكل عنوان
admin-settings-limits-packetsPerSecond = الحزم في الثانية لكل اتصال
admin-settings-limits-packetBytes = أكبر حجم للحزمة بالبايت
admin-settings-limits-unreadBytes = البايتات المنتظرة لعميل بطيء
admin-settings-limits-anonymousConnections = الاتصالات التي لم تسجل الدخول
admin-settings-limits-loginSeconds = ثواني تسجيل الدخول
admin-settings-limits-heartbeatSeconds = الثواني بين فحوص الاتصال
admin-settings-limits-reconnectSeconds = ثواني حجز مكان من انقطع اتصاله
admin-settings-limits-saveSeconds = ثواني حفظ النص عند توقف الخادم
admin-settings-limits-setupSeconds = الثواني المسموح بها لتحميل إضافة

## Status

admin-status = الحالة
admin-version = Menuhall { $version }
admin-uptime = مدة التشغيل: { $time }
admin-players = اللاعبون المتصلون: { $count }
admin-faults = الأعطال الأخيرة
admin-faults-count = الأعطال الأخيرة ({ $count })
admin-no-faults = لا شيء منذ بدء الخادم.
admin-restart = إعادة تشغيل الخادم
admin-restart-when = متى يعاد التشغيل؟
admin-restart-at-once = فورًا
admin-restart-in = بعد { $time }
admin-restart-warning = سيعاد تشغيل الخادم بعد { $time }. تُحفظ المباريات وسيعاد اتصالك.
admin-restart-save = سيعاد تشغيل الخادم بعد أن تحفظ.
admin-restart-waits = إعادة التشغيل تنتظر أن يحفظ { $names }.
admin-cancel-restart = إلغاء إعادة التشغيل
admin-restart-cancelled = أُلغيت إعادة التشغيل.
admin-restart-now = إعادة التشغيل دون انتظار
admin-restart-now-confirm = ما زال أحدهم يكتب وقد يفقد نصه. هل تعيد التشغيل رغم ذلك؟
