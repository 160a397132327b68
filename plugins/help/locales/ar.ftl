# Model-written translation.

help-unread = غير مقروء
help-also-unread = { $note }، غير مقروء
help-unread-first = غير مقروء، { $note }
help-image = صورة: { $alt }
help-revealed-one = جديد في المستندات: { $title }.
help-revealed-many =
    { $count ->
        [zero] لا صفحات جديدة
        [one] صفحة جديدة واحدة
        [two] صفحتان جديدتان
        [few] { $count } صفحات جديدة
        [many] { $count } صفحة جديدة
       *[other] { $count } صفحة جديدة
    } في المستندات.

## Settings

help-settings-markUnread = بيان المستندات غير المقروءة
