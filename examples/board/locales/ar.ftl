# Model-written translation.

board-title = لوحة الإعلانات
board-moderator = مشرف لوحة الإعلانات
board-empty = لا توجد إعلانات.
board-post = نشر إعلان
board-post-title = العنوان
board-post-body = النص
board-post-days = أيام البقاء على اللوحة
board-post-kind = النوع
board-post-kind-sale = للبيع
board-post-kind-event = فعالية
board-post-anonymous = إخفاء اسمي
board-posted = نُشر إعلانك.
board-notice-title = { $title }
board-read = قراءة
board-notice = من { $name }. { $body }
board-somebody = شخص ما
board-remove = إزالته
board-remove-confirm = هل تريد إزالة { $title }؟
board-removed = تمت إزالته.
