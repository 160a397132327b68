### Model-written translation.

## The Documents menu

documents-git-review = مراجعة التغييرات المعلّقة
documents-git-export = تصدير التغييرات المعلّقة ({ $count })
documents-git-counting = جارٍ العدّ
documents-git-sync = مزامنة المستندات المشتركة
documents-git-busy = هناك مزامنة أو تصدير قيد التنفيذ بطلب من { $name }. حاول مجددًا بعد الانتهاء.

## Names of things

documents-git-categories = الفئات
documents-git-alerts = التنبيهات المشتركة
documents-git-settings = الإعدادات
documents-git-part = { $title } ({ $part })
documents-git-more =
    { $count ->
        [zero] لا عناصر أخرى
        [one] عنصر آخر
        [two] عنصران آخران
        [few] { $count } عناصر أخرى
        [many] { $count } عنصرًا آخر
       *[other] { $count } عنصر آخر
    }

## Pending changes

documents-git-pending = التغييرات المعلّقة
documents-git-nothing-pending = لا توجد تغييرات معلّقة.
documents-git-pending-by =
    { $what }: { $kind ->
        [added] أُضيف
        [deleted] حُذف
       *[changed] عُدّل
    } بواسطة { $names }
documents-git-pending-outside =
    { $what }: { $kind ->
        [added] أُضيف
        [deleted] حُذف
       *[changed] عُدّل
    }
documents-git-change = تغيير معلّق: { $what }
documents-git-compare = قراءة ما تغيّر
documents-git-lines-added = أُضيف:
documents-git-lines-removed = أُزيل:
documents-git-not-text = لا يمكن مقارنة هذا الملف كنص.
documents-git-discard = تجاهل كل التغييرات في { $whole }
documents-git-discard-confirm = هل تريد تجاهل كل التغييرات المعلّقة في { $whole }؟ ستُحفظ نسخة في ملف ZIP.
documents-git-discarded = تم تجاهل التغييرات. توجد نسخة في { $file }

## Export

documents-git-exporting = جارٍ التصدير.
documents-git-exported =
    { $count ->
        [zero] لم يُصدَّر أي تغيير
        [one] صُدِّر تغيير واحد
        [two] صُدِّر تغييران
        [few] صُدِّرت { $count } تغييرات
        [many] صُدِّر { $count } تغييرًا
       *[other] صُدِّر { $count } تغيير
    } إلى { $file }

## Sync

documents-git-fetching = جارٍ الجلب من المستودع الأصلي.
documents-git-comparing = جارٍ المقارنة بالمستودع الأصلي.
documents-git-applying = جارٍ تطبيق تغييرات المستودع الأصلي.
documents-git-warn-pending =
    { $count ->
        [zero] لا تغييرات معلّقة
        [one] يوجد تغيير معلّق واحد
        [two] يوجد تغييران معلّقان
        [few] توجد { $count } تغييرات معلّقة
        [many] يوجد { $count } تغييرًا معلّقًا
       *[other] يوجد { $count } تغيير معلّق
    } على هذا الخادم.
documents-git-warn-kept = لن يُستبدل شيء مما غُيِّر هنا.
documents-git-warn-overwrite = سيستبدل المستودع الأصلي التغييرات المحلية في: { $list }. ستُحفظ أولًا في ملف ZIP.
documents-git-warn-editors = يحرّر الآن: { $list }. إذا غيّرت المزامنة نصوصهم فسيبقى ما يحفظونه مسودة.
documents-git-editor = { $name } في { $title } ({ $language })
documents-git-sync-confirm = هل تريد المزامنة الآن؟
documents-git-sync-cancelled = أُلغيت المزامنة. لم يتغيّر شيء.
documents-git-synced = اكتملت المزامنة.
documents-git-up-to-date = المستندات المشتركة محدَّثة.
documents-git-added = المضاف ({ $count }): { $list }.
documents-git-changed = المعدَّل ({ $count }): { $list }.
documents-git-removed = المحذوف ({ $count }): { $list }.
documents-git-stale-copies = النسخ التي صارت قديمة ({ $count }): { $list }.
documents-git-stale-translations = الترجمات التي تحتاج إلى تحديث ({ $count }): { $list }.
documents-git-arrived-broken = في المستودع الأصلي بيانات وصفية تالفة ({ $count }): { $list }. اطلب من المشرف عليه إصلاحها.
documents-git-skipped = الروابط التي استُبعدت ({ $count }): { $list }.
documents-git-saved = التغييرات المحلية التي استُبدلت محفوظة في { $file }
documents-git-still-pending =
    { $count ->
        [zero] لم يبقَ أي تغيير محلي معلّق.
        [one] بقي تغيير محلي معلّق واحد.
        [two] بقي تغييران محليان معلّقان.
        [few] بقيت { $count } تغييرات محلية معلّقة.
        [many] بقي { $count } تغييرًا محليًا معلّقًا.
       *[other] بقي { $count } تغيير محلي معلّق.
    }

## Causes and cures

documents-git-no-git = برنامج git غير مثبّت أو ليس في PATH. ثبّته ثم ابدأ من جديد.
documents-git-no-repository = المكتبة ليست في مستودع git. لمشاركة المستندات استخدم نسخة مستنسخة من مكتبة أصلية: ينشئها الأمر menuhall init مع --documents-from.
documents-git-no-commits = لا إيداعات في مستودع المكتبة. أودِع المكتبة، أو استخدم نسخة مستنسخة من مكتبة أصلية.
documents-git-no-remote = ليس لمستودع المكتبة مستودع بعيد اسمه { $detail }. أضفه بالأمر: git remote add { $detail } URL
documents-git-no-branch = ليس للمستودع الأصلي فرع افتراضي. اطلب من المشرف عليه دفع فرع أو ضبط HEAD.
documents-git-no-library = لا مستندات في المستودع الأصلي في مجلد هذه المكتبة، فلم يتغيّر شيء. تأكد من أن المستودع البعيد هو الصحيح.
documents-git-unreachable = تعذّر الوصول إلى المستودع الأصلي: { $detail }. تحقق من عنوانه ومن الشبكة ثم حاول مجددًا.
documents-git-needs-credentials = يطلب المستودع الأصلي بيانات اعتماد، والخادم لا يسأل عنها أبدًا. استخدم عنوانًا عامًا، أو امنح حساب الخادم مفتاحًا أو مساعد اعتماد.
documents-git-timed-out = تجاوز git المهلة (بالثواني: { $detail }) فأُوقف. حاول مجددًا، أو ارفع timeoutSeconds تحت documents-git في menuhall.yaml.
documents-git-git-failed = فشل git: { $detail }. شغّل git status في مجلد المكتبة لمعرفة المزيد.
documents-git-broken-file = الملف { $detail } تالف، فلم يتغيّر شيء. أصلحه ثم حاول مجددًا.
documents-git-path-blocked = يعترض رابط أو ملف أو مجلد المسار { $detail }، فلم يتغيّر شيء. انقله ثم حاول مجددًا.
documents-git-lfs = لم يتغير شيء. { $detail } محفوظ في git LFS، ولا يستطيع Menuhall تنزيله. شغّل git pull في المكتبة، ثم أعد تحميل المستندات.
documents-git-changed-meanwhile = عُدِّل { $detail } للتو، فلم يتغيّر شيء. حاول مجددًا.

## Settings and downloads

documents-git-settings-timeoutSeconds = الثواني المسموح بها لخطوة واحدة من git
documents-git-unfit = لا يقبل قرص هذا الخادم هذه الأسماء، فاستُبعدت ({ $count }): { $list }.
