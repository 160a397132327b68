# Model-written translation.

## Menus

keybinds-title = اختصارات لوحة المفاتيح
keybinds-here = المفاتيح التي تعمل هنا
keybinds-none-here = لا تعمل هنا أي مفاتيح أخرى.
keybinds-keybind-title = { $name }: { $keys }
keybinds-rebind = تغيير المفتاح
keybinds-unbind = إزالة المفتاح
keybinds-reset = إعادة الضبط إلى { $defaults }
keybinds-reset-all = إعادة ضبط كل المفاتيح
keybinds-reset-all-confirm = هل تريد إعادة كل المفاتيح إلى وضعها الافتراضي؟
keybinds-all-reset = عادت كل المفاتيح إلى وضعها الافتراضي.
keybinds-none-changed = لم تغيّر أي مفتاح.
keybinds-already-unbound = ليس له مفتاح.
keybinds-already-default = له مفتاحه الافتراضي بالفعل.
keybinds-ask = اكتب اسم المفتاح الجديد للأمر { $name }، مثل Control+M
keybinds-not-a-key = { $text } ليس مفتاحًا. اكتب ما تشاء من Control وAlt وShift ثم مفتاحًا واحدًا، وبينها علامة الجمع.
keybinds-reserved = المفتاح { $text } لازم لاستخدام القوائم. اختر مفتاحًا آخر.
keybinds-taken = المفتاح { $key } مخصص بالفعل للأمر { $others }، وقد يعملان في الوقت نفسه. هل تريد سحبه منه؟
keybinds-not-from-v11 = لا تستطيع برامج PlayPalace إرسال { $key }، لذا لا يعمل فيها.
keybinds-not-from-browser = يحتفظ المتصفح أو برنامج الويب بالمفتاح { $key } لنفسه، لذا لن يعمل هناك.
keybinds-typeahead = في معظم القوائم ينقلك { $key } إلى عنصر. وهو يعمل داخل الألعاب، حيث يكون البحث بالكتابة متوقفًا.

## The names of keys, which players can also type

keybinds-unbound = بلا مفتاح
keybinds-out-of-reach = لا مفتاح في هذا البرنامج
keybinds-either = { $first } أو { $second }
keybinds-key-ctrl = Control
keybinds-key-alt = Alt
keybinds-key-shift = Shift
keybinds-key-up = سهم لأعلى
keybinds-key-down = سهم لأسفل
keybinds-key-left = سهم لليسار
keybinds-key-right = سهم لليمين
keybinds-key-home = Home
keybinds-key-end = End
keybinds-key-pageup = صفحة لأعلى
keybinds-key-pagedown = صفحة لأسفل
keybinds-key-space = مسافة
keybinds-key-enter = إدخال
keybinds-key-backspace = مسح للخلف
keybinds-key-delete = حذف
keybinds-key-insert = إدراج
keybinds-key-contextmenu = قائمة السياق
