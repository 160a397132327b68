battleships-name = المعركة البحرية
battleships-options-again = الإصابة تمنح طلقة أخرى
battleships-options-seconds = الثواني لكل حركة، أو 0 بلا حد
battleships-ship =
    { $ship ->
        [0] حاملة الطائرات
        [1] البارجة
        [2] الطرادة
        [3] الغواصة
       *[4] المدمرة
    }

## The grids

battleships-scatter = وضع السفن عشوائيًا
battleships-undo = سحب آخر سفينة
battleships-ready = جاهز للمعركة
battleships-home = مياهك
battleships-standing = السفن العائمة
battleships-water =
    { $shot ->
        [miss] { $name }، خطأ
        [hit] { $name }، إصابة
       *[none] { $name }
    }
battleships-deck =
    { $shot ->
        [hit] { $name }، { $ship }، إصابة
        [sunk] { $name }، { $ship }، غارقة
       *[none] { $name }، { $ship }
    }
battleships-ask-way = في أي اتجاه؟
battleships-way =
    { $way ->
        [across] أفقيًا حتى { $to }
       *[down] عموديًا حتى { $to }
    }
battleships-no-room = لا تتسع هناك أفقيًا ولا عموديًا.
battleships-none-placed = لم تضع أي سفينة.
battleships-fired-before = أطلقت هناك من قبل.

## News

battleships-next = اختر أين تبدأ { $ship }. طولها بالمربعات { $length }.
battleships-all-placed = اكتمل أسطولك. اختر «جاهز للمعركة» من إجراءات الطاولة.
battleships-berth = { $ship } من { $from } إلى { $to }
battleships-scattered = { $ships }. { $next }
battleships-is-ready =
    { $you ->
        [true] أنت جاهز.
       *[false] { $player } جاهز.
    }
battleships-battle = بدأت المعركة، والشبكة الآن شبكة الخصم. يطلق { $player } أولًا.
battleships-waiting = في انتظار سفن { $movers }.
battleships-afloat = لدى { $player } { $count }
battleships-status =
    { $watching ->
        [true] في الشبكة سفن { $target }، وفي «مياهك» سفن { $home }. السفن العائمة: { $fleets }. بقي العثور على: { $ships }. الدور على { $movers }.
       *[false] السفن العائمة: { $fleets }. بقي العثور على: { $ships }. الدور على { $movers }.
    }
battleships-result =
    { $shot ->
        [hit] إصابة!
        [sunk] غرقت { $ship }!
       *[miss] خطأ.
    }
battleships-fired =
    { $you ->
        [true] { $result }
       *[false] أطلق { $player } على { $square }. { $result }
    }
