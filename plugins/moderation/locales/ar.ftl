moderation-title = الإشراف
moderation-moderator = مشرف
moderation-settings-addressDays = أيام الاحتفاظ بعنوان اللاعب

## A player's page

moderation-player = { $name }
moderation-message = إرسال رسالة خاصة
moderation-ignore = تجاهل
moderation-report = إبلاغ المشرفين
moderation-ignored = اللاعبون المتجاهَلون
moderation-nobody = لا أحد
moderation-moderate = طرد أو كتم أو حظر مع سبب
moderation-find = البحث عن لاعب
moderation-find-prompt = اسم المستخدم أو جزء منه
moderation-not-found = لا يوجد اسم يحتوي على { $name }.
moderation-which = اللاعبون المطابقون: { $count }

## Private messages

moderation-message-prompt = رسالة خاصة إلى { $name }
moderation-message-from = { $name }، على الخاص: { $message }
moderation-message-to = إلى { $name }: { $message }
moderation-unreachable = لا يمكن الوصول إليه الآن، فلم يُرسل شيء.
moderation-too-fast = أنت تكتب بسرعة كبيرة، فلم تُرسل الرسالة. انتظر قليلًا.
moderation-message-usage = اكتب /msg ثم اسم المستخدم ثم رسالتك.
moderation-message-nobody = لا يوجد لاعب بهذا الاسم. اكتب /msg ثم اسم المستخدم ثم رسالتك.
moderation-message-ambiguous = لم يُرسل شيء، لأن ذلك يطابق أكثر من لاعب: { $names }. ضع الاسم بين علامتي اقتباس، مثل /msg "{ $name }" مرحبًا، أو اختره من قائمة المتصلين.
moderation-message-self = لا يمكنك إرسال رسالة خاصة إلى نفسك.
moderation-no-reply = لم يرسل إليك أحد رسالة خاصة.
moderation-command-msg = يرسل رسالة خاصة: الاسم ثم النص
moderation-command-reply = يرد على آخر رسالة خاصة

## Kicks, mutes and bans

moderation-kick = طرد
moderation-kick-prompt = لماذا يُطرد { $name }؟ سيسمع هذا.
moderation-kick-done = طُرد { $name }.
moderation-offline = ليس متصلًا.
moderation-mute = كتم
moderation-mute-title = كتم { $name }
moderation-mute-submit = كتم
moderation-mute-done = كُتم { $name }.
moderation-unmute = إنهاء الكتم
moderation-unmute-done = يستطيع { $name } الدردشة من جديد.
moderation-ban = حظر
moderation-ban-title = حظر { $name }
moderation-ban-submit = حظر
moderation-ban-done = حُظر { $name }.
moderation-unban = إنهاء الحظر
moderation-unban-done = يستطيع { $name } الدخول من جديد.
moderation-mute-reason = السبب الذي سيسمعه
moderation-mute-length = المدة
moderation-mute-length-minutes = 10 دقائق
moderation-mute-length-hour = ساعة
moderation-mute-length-day = يوم
moderation-mute-length-week = أسبوع
moderation-mute-length-month = 30 يومًا
moderation-mute-length-always = دائمًا
moderation-ban-reason = السبب الذي سيسمعه
moderation-ban-length = المدة
moderation-ban-length-minutes = 10 دقائق
moderation-ban-length-hour = ساعة
moderation-ban-length-day = يوم
moderation-ban-length-week = أسبوع
moderation-ban-length-month = 30 يومًا
moderation-ban-length-always = دائمًا
moderation-ban-address = رفض الحسابات الجديدة من عنوانه لمدة
moderation-ban-address-no = بلا رفض
moderation-ban-address-hour = ساعة
moderation-ban-address-day = يوم
moderation-ban-address-week = أسبوع
moderation-ban-address-month = 30 يومًا
moderation-no-address = لا يُعرف له عنوان، فلن يُرفض أي عنوان.
moderation-same-address = عنوانه هو عنوانك نفسه. إن كان الخادم خلف وكيل غير مذكور في إعداداته، فستُرفض الآن كل الحسابات الجديدة.
moderation-addresses = العناوين المرفوضة
moderation-no-bars = لا يوجد عنوان مرفوض
moderation-bar = عناوين { $name }، لمدة { $time }
moderation-unbar-confirm = هل تسمح بحسابات جديدة من هذه العناوين مرة أخرى؟
moderation-unbar-done = أصبحت الحسابات الجديدة مسموحة من هناك.
moderation-for = لمدة { $time }
moderation-for-good = بشكل دائم
moderation-no-reason = لم يُذكر سبب
moderation-sanctions = المكتومون والمحظورون
moderation-sanction =
    { $kind ->
        [ban] { $name } محظور { $time }: { $reason }
       *[mute] { $name } مكتوم { $time }: { $reason }
    }
moderation-you-are-kicked = أخرجك المشرفون. السبب: { $reason }
moderation-you-are-muted = أنت مكتوم { $time }. السبب: { $reason }
moderation-you-are-banned = هذا الحساب محظور { $time }. السبب: { $reason }
moderation-you-may-chat = يمكنك الدردشة من جديد.

## Reports

moderation-report-prompt = ماذا فعل { $name }؟ ستصل المشرفين أيضًا آخر أسطره في الدردشة وما أرسله إليك.
moderation-report-sent = وصل بلاغك إلى المشرفين.
moderation-reported-already = بلاغك عنه ما زال مفتوحًا.
moderation-too-many-reports = لديك عدة بلاغات مفتوحة. انتظر حتى يعالج المشرفون أحدها.
moderation-new-report = أبلغ { $reporter } عن { $name }.
moderation-reports-waiting = البلاغات المفتوحة: { $count }.
moderation-reports = البلاغات
moderation-reports-count = البلاغات ({ $count })
moderation-no-reports = لا توجد بلاغات مفتوحة
moderation-report-line = { $name }، أبلغ عنه { $reporter }، { $when }
moderation-report-title = بلاغ عن { $name }
moderation-report-reason = بلاغ { $reporter }: { $reason }
moderation-report-said = قال { $name }: { $message }
moderation-someone-gone = حساب محذوف
moderation-deal-with = اتخاذ إجراء بحق { $name }
moderation-close = إغلاق البلاغ
moderation-report-closed = أُغلق البلاغ.
moderation-report-dealt-with = عالج المشرفون بلاغك عن { $name }.

## The log

moderation-log = سجل الإجراءات
moderation-history = ما اتخذه المشرفون بحقه
moderation-log-empty = لا شيء بعد
moderation-log-line = { $deed }، { $when }
moderation-log-detail = { $deed }، { $when }: { $detail }
moderation-deed =
    { $step ->
        [kick] طرد { $by } اللاعب { $name }
        [mute] كتم { $by } اللاعب { $name } { $time }
        [ban] حظر { $by } اللاعب { $name } { $time }
        [unmute] أنهى { $by } كتم { $name }
        [unban] أنهى { $by } حظر { $name }
        [unbar] سمح { $by } بحسابات جديدة من عنوان مرفوض
        [closeReport] أغلق { $by } بلاغًا عن { $name }
        [approve] وافق { $by } على { $name }
        [decline] رفض { $by } حساب { $name }
        [promote] عيّن { $by } اللاعب { $name } مديرًا
        [makeOwner] عيّن { $by } المدير { $name } مالكًا
        [demote] خفّض { $by } رتبة { $name }
        [resetPassword] أعاد { $by } تعيين كلمة مرور { $name }
        [rename] غيّر { $by } اسم { $name }
        [delete] حذف { $by } حساب { $name }
        [grant] منح { $by } دورًا للاعب { $name }
        [revoke] سحب { $by } دورًا من { $name }
        [broadcast] نشر { $by } إعلانًا
        [pluginOn] شغّل { $by } إضافة
        [pluginOff] عطّل { $by } إضافة
        [settings] غيّر { $by } الإعدادات
        [reload] أعاد { $by } تحميل الخادم
        [restart] جدول { $by } إعادة تشغيل
        [backup] أنشأ { $by } نسخة احتياطية
        [download] نزّل { $by } نسخة احتياطية
       *[other] نفّذ { $by } { $step } { $name }
    }
