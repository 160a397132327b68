### Model-written translation.

## The shell

main-menu = القائمة الرئيسية
options = الخيارات
logout = تسجيل الخروج
language = اللغة
language-prompt = اختر لغتك
language-untranslated = القوائم غير مترجمة
shell-translated =
    { $percent ->
        [0] تُرجم أقل من 1%
       *[other] تُرجم { $percent }%
    }
shell-viewer = فتح المستندات في العارض

## Every menu and dialog

back = رجوع
yes = نعم
no = لا
done = تم
menu-untitled = قائمة
list-empty = لا يوجد شيء هنا.
page-links = اتبع رابطًا أو ارجع.
page-empty = هذا فارغ.
page-next = الصفحة التالية ({ $page } من { $pages })
page-previous = الصفحة السابقة ({ $page } من { $pages })
page-turned = الصفحة { $page } من { $pages }
shell-part = الجزء { $part } من { $parts }
shell-notice = إشعار. أغلقه للمتابعة.
shell-viewer-failed = لم يُفتح العارض، وهذا هو النص العادي. يمكنك إيقاف العارض من الخيارات.
shell-source-too-long = الأصل أطول من أن يُعرض بجانب نصك في هذا البرنامج.
shell-text-too-long = هذا النص أطول من أن يُحرَّر في هذا البرنامج. استخدم نسخة الويب.
item-with-value = { $text }: { $value }
item-with-note = { $text } ({ $note })
item-with-key = { $text } ({ $key })
item-on = { $text }: مفعّل
item-off = { $text }: معطّل
item-disabled = { $text }، غير متاح

## Refusals

error-apology = عذرًا، حدث خطأ وقد تم تسجيله.
item-gone = لم يعد هذا متاحًا.
menu-gone = القائمة التي كنت فيها لم تعد متاحة.
menu-too-deep = القوائم المفتوحة كثيرة جدًا. ارجع أولًا.
not-allowed = لم يعد مسموحًا لك بفعل ذلك.
shell-reason = { $reason }
shell-changed = تغيّر ذلك أثناء سؤالك، فلم يُنفَّذ شيء.
shell-item-changed = تغيّر هذا العنصر. اختره مرة أخرى إن كنت تريده: { $text }
shell-text-kept = لم يُحفظ نصك، لكنه محتفَظ به. سيُعرض عليك عندما تعود إليه.
shell-text-back = ما كتبته هنا آخر مرة عاد إلى المربع.
shell-ask-kept = لديك نص سابق غير محفوظ لهذا. هل تتابع منه؟ اختيار «لا» يتجاهله.
shell-any-entry = أي عنصر من { $list }
shell-form-submit = إرسال
shell-form-leave-out = ترك هذا فارغًا
shell-form-ask-leave = لم تُرسل إجاباتك بعد.
shell-form-stay = العودة إلى النموذج
shell-form-discard = تجاهلها
shell-form-unset = غير محدد
shell-form-fields = عدد الإعدادات: { $count }
shell-form-none = لا شيء
shell-form-hidden = مخفي
shell-form-add = إضافة
shell-form-remove = إزالة
shell-form-remove-which = أيها تريد إزالته؟
shell-form-clear = { $prompt } (اكتب { $mark } لمسحه)
shell-form-back = عاد ما ملأته هنا في المرة السابقة.
shell-form-needed = هذا يحتاج إلى إجابة.
shell-form-wrong = هذه الإجابة غير مسموح بها.
shell-form-no-number = هذا ليس رقمًا.
shell-form-whole = يجب أن يكون عددًا صحيحًا.
shell-form-multiple = يجب أن يكون من مضاعفات { $limit }.
shell-form-number =
    يجب أن يكون { $bound ->
       *[least] على الأقل
        [most] على الأكثر
        [above] أكبر من
        [below] أصغر من
    } { $limit }.
shell-form-characters =
    يجب أن يكون عدد الأحرف { $bound ->
       *[least] على الأقل
        [most] على الأكثر
    } { $limit }.
shell-form-entries =
    يجب أن يكون عدد العناصر { $bound ->
       *[least] على الأقل
        [most] على الأكثر
    } { $limit }.
shell-form-format =
    { $format ->
        [email] هذا ليس عنوان بريد إلكتروني.
        [url] هذا ليس عنوان ويب.
        [date] اكتب التاريخ بالسنة أولًا، مثل 2026-03-05.
       *[other] هذا ليس مكتوبًا بالشكل الصحيح.
    }
shell-database-busy = برنامج آخر يستخدم قاعدة بيانات الخادم، فلم يُحفظ ذلك. حاول مرة أخرى بعد قليل.
not-offered = هذا الخادم لا يوفّر ذلك.
command-unknown = هذا الخادم لا يوفّر الأمر /{ $name }.
still-working = ما زال العمل جاريًا على ذلك.
dialog-expired = انتهى وقت هذا السؤال.
input-too-long = عدد الأحرف { $length } والحد الأقصى { $max }. يرجى اختصار النص.
packet-malformed = تعذّر على الخادم قراءة رسالة من برنامجك ({ $cause }).
packet-too-large = أرسل برنامجك دفعة واحدة بيانات تتجاوز حد هذا الخادم، وهو بالبايت { $max }.
disk-full = قرص الخادم ممتلئ، لذا لم يتم الحفظ. يرجى إبلاغ مالك الخادم.
disk-read-only = لا يُسمح للخادم بالكتابة هناك، لذا لم يتم الحفظ. يرجى إبلاغ مالك الخادم.
disk-failed = أبلغ قرص الخادم عن خطأ. يرجى إبلاغ مالك الخادم.
too-fast = أنت ترسل بسرعة كبيرة، لذا تم تجاهل بعض ما أرسلته.

## Logging in and out

registration-done = تم إنشاء حسابك بنجاح. يمكنك تسجيل الدخول الآن.
registration-pending = تم إنشاء حسابك، وهو بانتظار موافقة أحد المشرفين.
registration-closed = هذا الخادم لا يقبل حسابات جديدة.
owner-code-wrong = رابط إنشاء المالك هذا استُخدم من قبل، أو يعود إلى تشغيل سابق.
login-wrong = اسم المستخدم أو كلمة المرور غير صحيحة.
login-expired = انتهت جلستك. يرجى تسجيل الدخول من جديد.
login-banned = هذا الحساب محظور.
login-elsewhere = تم تسجيل الدخول إلى حسابك من مكان آخر.
login-too-slow = استغرق تسجيل الدخول وقتًا طويلًا. يرجى المحاولة من جديد.
login-too-many =
    المحاولات كثيرة جدًا. حاول من جديد بعد { $seconds ->
        [one] ثانية واحدة
        [two] ثانيتين
        [few] { $seconds } ثوانٍ
       *[other] { $seconds } ثانية
    }.
logged-out = تم تسجيل خروجك.
too-many-connections = الاتصالات من عنوانك كثيرة جدًا.
server-busy = الخادم مشغول. ستُعاد المحاولة بعد قليل.
server-stopping = الخادم يتوقف الآن. سيُعاد اتصالك عندما يعود.
shell-save-now = الخادم على وشك التوقف. احفظ نصك الآن. الثواني المتبقية: { $seconds }.
shell-save-later = لا تحفظ حتى يعود اتصالك، وإلا ضاع نصك.

## Accounts

account-pending = لم يوافق أي مشرف على حسابك بعد. يمكنك في هذه الأثناء قراءة المستندات وضبط خياراتك.
account-removed = تم حذف حسابك.
account-gone = لم يعد هذا الحساب موجودًا.
account-name-invalid = عدد أحرف اسم المستخدم من 1 إلى { $max }، دون أحرف تحكم.
account-name-taken = اسم المستخدم هذا مأخوذ.
account-password-length = عدد أحرف كلمة المرور من { $min } إلى { $max }.
account-password-changed = تم تغيير كلمة مرورك. يرجى تسجيل الدخول من جديد.
account-last-owner = يجب أن يبقى للخادم مالك واحد على الأقل.

## Names

shell-name-alike = هذا الاسم يشبه اسم لاعب آخر في الشكل أو النطق.
shell-name-reserved = قد يُظن هذا الاسم اسمًا للخادم أو لفريقه.
shell-name-unclear = يحتاج اسم المستخدم إلى حرف أو رقم أو رمز تعبيري، ولا يجوز أن تأتي فيه نقطتان قبل مسافة.
shell-registration-refused = لا يمكن إنشاء حسابات من عنوانك الآن.
shell-reserved-names = الخادم, النظام, المدير, المشرف, المالك, إعلان, أنت

## Fluent languages

shell-fluent = اللغات التي تتقنها
shell-fluent-own = هذه هي اللغة التي تلعب بها، فتبقى مفعّلة.
shell-disk-busy = هناك برنامج آخر على الخادم يفتح هذا الملف، لذا لم يتم الحفظ. يرجى المحاولة بعد لحظة.
