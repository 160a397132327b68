# Model-written translation.

## The view menu

grid-view = عرض الشبكة
grid-read-row = قراءة هذا الصف
grid-read-column = قراءة هذا العمود
grid-rotate-90 = تدوير 90 درجة
grid-rotate-180 = تدوير 180 درجة
grid-rotate-270 = تدوير 270 درجة
grid-reverse-row = عكس هذا الصف
grid-reverse-column = عكس هذا العمود
grid-reverse-rows = عكس كل الصفوف
grid-reverse-columns = عكس كل الأعمدة
grid-reset = إعادة ضبط العرض
grid-which-row = أي صف؟
grid-which-column = أي عمود؟
grid-row-choice = الصف { $number } من الأعلى: { $cell }
grid-column-choice = العمود { $number }، يبدأ من { $cell }

## What is spoken

grid-changed = { $change }؛ أعلى اليسار: { $cell }.
grid-rotated = تم التدوير { $degrees } درجة باتجاه عقارب الساعة
grid-reversed-row = تم عكس الصف { $number } من الأعلى
grid-reversed-column = تم عكس العمود { $number }
grid-reversed-rows = تم عكس كل الصفوف
grid-reversed-columns = تم عكس كل الأعمدة
grid-was-reset = أعيد ضبط العرض
grid-row-reading = الصف { $number } من الأعلى: { $cells }.
grid-column-reading = العمود { $number }: { $cells }.
grid-separator = { "؛ " }
grid-blank = فراغ
grid-none = لا توجد شبكة مفتوحة.
