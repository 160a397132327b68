backups-title = النسخ الاحتياطية
backups-make = إنشاء نسخة الآن
backups-making = جارٍ إنشاء نسخة.
backups-made = أُنشئت النسخة، وهي الأولى في القائمة.
backups-failed = فشل النسخ الاحتياطي: { $cause }
backups-entry =
    { $isScheduled ->
        [true] تنزيل: { $when }، مجدولة، { $megabytes } ميغابايت
       *[false] تنزيل: { $when }، { $megabytes } ميغابايت
    }
backups-none = لا توجد نسخ بعد
backups-no-download = التنزيل متاح في عميل الويب فقط. مكانها على الخادم { $file }
backups-last = آخر نسخة احتياطية: { $when }
backups-never = لا توجد
backups-settings-everyHours = الساعات بين النسخ، أو 0 لإيقافها
backups-settings-keep = عدد النسخ المجدولة المحفوظة
