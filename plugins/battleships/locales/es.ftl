battleships-name = Batalla naval
battleships-options-again = Un impacto da otro disparo
battleships-options-seconds = Segundos por jugada, o 0 para no tener límite
battleships-ship =
    { $ship ->
        [0] portaaviones
        [1] acorazado
        [2] crucero
        [3] submarino
       *[4] destructor
    }

## The grids

battleships-scatter = Colocar los barcos al azar
battleships-undo = Retirar el último barco
battleships-ready = Listo para la batalla
battleships-home = Aguas propias
battleships-standing = Barcos a flote
battleships-water =
    { $shot ->
        [miss] { $name }, agua
        [hit] { $name }, tocado
       *[none] { $name }
    }
battleships-deck =
    { $shot ->
        [hit] { $name }, { $ship }, tocado
        [sunk] { $name }, { $ship }, hundido
       *[none] { $name }, { $ship }
    }
battleships-ask-way = ¿Hacia dónde?
battleships-way =
    { $way ->
        [across] En horizontal, hasta { $to }
       *[down] En vertical, hasta { $to }
    }
battleships-no-room = Ahí no cabe, ni en horizontal ni en vertical.
battleships-none-placed = No has colocado ningún barco.
battleships-fired-before = Ya has disparado ahí.

## News

battleships-next = Elige dónde empieza tu { $ship }. Mide { $length } casillas.
battleships-all-placed = Tu flota está colocada. Elige Listo para la batalla, en las acciones de la mesa.
battleships-berth = { $ship } de { $from } a { $to }
battleships-scattered = { $ships }. { $next }
battleships-is-ready =
    { $you ->
        [true] Tu flota está lista.
       *[false] La flota de { $player } está lista.
    }
battleships-battle = Empieza la batalla, y la cuadrícula es ahora la del enemigo. Dispara primero { $player }.
battleships-waiting = Falta colocar los barcos de { $movers }.
battleships-afloat = { $player } tiene { $count }
battleships-status =
    { $watching ->
        [true] La cuadrícula tiene los barcos de { $target }, y Aguas propias los de { $home }. Barcos a flote: { $fleets }. Por encontrar: { $ships }. Dispara { $movers }.
       *[false] Barcos a flote: { $fleets }. Por encontrar: { $ships }. Dispara { $movers }.
    }
battleships-result =
    { $shot ->
        [hit] ¡Tocado!
        [sunk] ¡Se hunde el { $ship }!
       *[miss] Agua.
    }
battleships-fired =
    { $you ->
        [true] { $result }
       *[false] { $player } dispara a { $square }. { $result }
    }
