# Model-written translation.

backpack-title = حقيبة الظهر
backpack-open = النظر داخلها
backpack-taken = وضعت في حقيبتك: { $item }.
backpack-full = حقيبتك ممتلئة. اترك شيئًا أولًا.
backpack-empty-slot = فارغة
backpack-nothing-here = لا شيء في هذه الخانة.
backpack-item-title = في حقيبتك: { $name }
backpack-examine = فحص
backpack-drop = ترك
backpack-dropped = تركت: { $item }.
backpack-command = يذكر ما تحمله.
backpack-contents = تحمل: { $items }.
backpack-is-empty = حقيبتك فارغة.
backpack-alert-event = التقاط شيء
backpack-guide = الدليل الميداني
backpack-guide-description = ملاحظات عمّا وجدته.
backpack-guide-page =
    { $about }

    الوزن: { $grams } غ.

## The items

backpack-item-apple = تفاحة
backpack-alias-apple = فاكهة
backpack-search-apple = البحث في البستان
backpack-about-apple = مقرمشة، وفيها رضّة صغيرة فقط.
backpack-item-lantern = فانوس
backpack-alias-lantern = مصباح
backpack-search-lantern = البحث في القبو
backpack-about-lantern = يضيء الليل كله بتعبئة واحدة.
backpack-lantern-alt = فانوس نحاسي بلهب برتقالي
backpack-item-toadstool = فطر سام
backpack-alias-toadstool = عيش الغراب
backpack-search-toadstool = البحث في الغابة
backpack-about-toadstool = جميل المنظر، ولا يؤكل.
