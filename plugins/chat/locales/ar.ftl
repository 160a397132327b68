# Model-written translation.

## Chat and who is online

chat-online-title = المتصلون الآن
chat-online =
    { $count ->
        [zero] لا يوجد لاعبون متصلون.
        [one] لاعب واحد متصل: { $names }.
        [two] لاعبان متصلان: { $names }.
        [few] { $count } لاعبين متصلين: { $names }.
        [many] { $count } لاعبًا متصلًا: { $names }.
       *[other] { $count } لاعب متصل: { $names }.
    }
chat-more = { $count } غيرهم
chat-in-lobby = ليس على أي طاولة
chat-hear-global = الدردشة العامة

## Commands

chat-help-title = الأوامر
chat-help-line = /{ $name }: { $description }
chat-help-description = يعرض الأوامر التي يمكنك استخدامها
chat-who-description = يذكر المتصلين الآن
chat-global-description = يرسل بقية السطر إلى الدردشة العامة

## Refusals

chat-command-failed = عذرًا، فشل الأمر /{ $name }.
chat-global-is-off = لقد أوقفت الدردشة العامة. شغّلها من الخيارات أولًا.
chat-not-approved = يجب الانتظار حتى يوافق أحد المشرفين على حسابك.
chat-too-fast = تكتب بسرعة كبيرة، فلم يُرسل ذلك السطر. انتظر قليلًا.

## Settings

chat-settings-maxLength = أقصى عدد من الأحرف في السطر
chat-settings-linesPerMinute = الأسطر في الدقيقة لكل لاعب
