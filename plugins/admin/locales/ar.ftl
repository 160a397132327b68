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
admin-find-prompt = اسم المستخدم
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
admin-off-writers = يحرّر الآن: { $names }. ستُغلق محرراتهم وسيُحتفظ بنصوصهم. { $question }
admin-turned-on = الإضافة { $plugin } مفعّلة.
admin-turned-off = الإضافة { $plugin } معطّلة.
admin-switch-failed = لم يتغير شيء. { $cause }
