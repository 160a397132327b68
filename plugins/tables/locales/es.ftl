# Model-written translation.

## Play

tables-play = Jugar
tables-return = Volver a tu mesa
tables-no-games = Este servidor no tiene juegos
tables-no-tables = No hay mesas abiertas
tables-game-title = { $name }
tables-create = Crear una mesa
tables-rules = Reglas del juego
tables-summary =
    Mesa de { $host }: { $name }, { $active ->
        [true] en juego
       *[false] { $seated } de { $max } asientos ocupados
    }{ $away ->
        [true] { " (anfitrión ausente)" }
       *[false] { "" }
    }{ $invited ->
        [true] , tienes invitación
       *[false] { "" }
    }
tables-join = Unirse
tables-spectate = Observar

## At a table

tables-lobby-title = { $name }: mesa de { $host }
tables-actions = Acciones de la mesa
tables-last-game = Última partida: { $result }
tables-start = Empezar la partida
tables-add-bot = Añadir un bot
tables-remove-bot = Quitar un bot
tables-people = Quién está en la mesa
tables-sit = Tomar asiento
tables-watch = Dejar tu asiento y observar
tables-status = Cómo va la partida
tables-documents = Documentos
tables-leave = Salir de la mesa
tables-leave-lobby-confirm = ¿Salir de la mesa?
tables-leave-confirm =
    { $playing ->
        [true] ¿Salir de la mesa y perder tu asiento en esta partida?
       *[false] ¿Salir de la mesa?
    }
tables-stop-waiting = Dejar de esperar a { $absentee }
tables-stop-waiting-confirm = { $absentee } perderá su asiento en esta partida. ¿Continuar?

## News

tables-bot = Bot { $number }
tables-people-here =
    { $host } dirige la mesa. { $seated ->
        [0] Nadie ha tomado asiento.
        [one] Juega: { $players }.
       *[other] Juegan: { $players }.
    }{ $watching ->
        [0] { "" }
        [one] { " " }Observa: { $spectators }.
       *[other] { " " }Observan: { $spectators }.
    }
tables-away-note = { $name } (ausente)
tables-joined = { $name } toma asiento.
tables-watching = { $name } está observando.
tables-left = { $name } sale de la mesa.
tables-you-left = Has salido de la mesa.
tables-taken-over = { $name } ocupa ese asiento.
tables-new-host = Ahora { $name } dirige la mesa.
tables-dropped = { $name } ha perdido la conexión. Se le guarda el asiento.
tables-gone = { $name } se ha desconectado. Se le guarda el asiento, salvo que alguien deje de esperar desde las acciones de la mesa.
tables-back = { $name } ha vuelto.
tables-started = Empieza la partida.
tables-your-turn = Te toca.
tables-turn-sound = Sonido en tu turno
tables-abandoned = La partida no puede seguir sin todos sus jugadores.
tables-bot-failed = El bot no ha podido jugar. Ha quedado registrado.
tables-activity =
    { $doing ->
        [playing] jugando: { $name }
        [watching] observando: { $name }
       *[waiting] esperando para jugar: { $name }
    }

## Refusals

tables-already-seated = Ya estás en una mesa. Sal de ella primero.
tables-not-seated = No estás en ninguna mesa.
tables-closed = Esa mesa se ha cerrado.
tables-full = Todos los asientos están ocupados.
tables-crowded = En esta mesa no caben más espectadores.
tables-in-progress = La partida ya ha empezado.
tables-no-game = Esa partida ha terminado.
tables-host-only = Solo quien dirige la mesa puede hacer eso.
tables-too-few =
    Este juego necesita { $min ->
        [one] un jugador
       *[other] { $min } jugadores
    }.
tables-not-invited = A esa mesa solo se entra con invitación.
tables-already-invited = Ya tiene invitación.

## Hosting

tables-hosting = Acciones del anfitrión
tables-invite = Invitar a alguien
tables-no-guests = No hay nadie más en línea
tables-invited = Has invitado a { $name }.
tables-invitation = { $host } te invita a una mesa de { $name }. La encontrarás en Jugar.
tables-remove = Expulsar a alguien
tables-person = { $who }
tables-no-company = No hay nadie más aquí
tables-remove-confirm = ¿Expulsar a { $who } de la mesa? Solo podrá volver si le invitas.
tables-removed = El anfitrión expulsa a { $name } de la mesa.
tables-you-were-removed = { $name } te ha expulsado de la mesa.
tables-private = Mesa privada
tables-now-private = La mesa ahora es privada.
tables-now-public = La mesa ahora está abierta a todos.
tables-start-without =
    { $names } { $count ->
        [one] está ausente
       *[other] están ausentes
    }. ¿Empezar de todos modos?
tables-namesake =
    { $namesake ->
        [bot] { $name } la persona
       *[other] { $name } número { $namesake }
    }
tables-game-options = Opciones de la partida
tables-option-set = { $option }: { $value }.
tables-news = Avisarme de mesas nuevas
tables-new-table = { $host } ha abierto una mesa de { $name }.

## Time, and games that go wrong

tables-time-left =
    { $seconds ->
        [one] Queda un segundo.
       *[other] Quedan { $seconds } segundos.
    }
tables-your-time-is-up =
    { $bot ->
        [true] Se acabó tu tiempo. Un bot juega este turno por ti.
       *[false] Se acabó tu tiempo.
    }
tables-time-is-up =
    { $bot ->
        [true] A { $name } se le acabó el tiempo. Un bot juega este turno.
       *[false] A { $name } se le acabó el tiempo.
    }
tables-no-turn = El juego tiene un fallo y no sabe a quién le toca. Ha quedado registrado.
tables-unloadable = Tu partida ha terminado porque esta versión del juego no puede cargar lo guardado. No cuenta para nadie.
tables-outlasted = Quien ocupaba ese asiento se había ido, así que la victoria es para { $names }.
tables-gave-up-hidden = Dejas tu asiento en un juego que está desactivado. No cuenta como derrota.

## Settings

tables-settings-botMilliseconds = Pausa de un bot antes de cada jugada, en milisegundos
tables-settings-returnSeconds = Segundos que se guardan los sitios tras un reinicio
tables-settings-hostSeconds = Segundos que puede ausentarse un anfitrión
tables-settings-keepDays = Días que se guarda una partida abandonada
tables-settings-maxSpectators = Máximo de espectadores por mesa
