# Model-written translation.

## Chat and who is online

chat-online-title = Quién está en línea
chat-online =
    { $count ->
        [one] Hay { $count } jugador en línea: { $names }.
       *[other] Hay { $count } jugadores en línea: { $names }.
    }
chat-more = { $count } más
chat-in-lobby = en ninguna mesa
chat-hear-global = Chat global

## Commands

chat-help-title = Comandos
chat-help-line = /{ $name }: { $description }
chat-help-description = Muestra los comandos que puedes usar
chat-who-description = Dice quién está en línea
chat-global-description = Envía el resto de la línea al chat global

## Refusals

chat-command-failed = Lo sentimos, /{ $name } ha fallado.
chat-global-is-off = Has desactivado el chat global. Actívalo primero en Opciones.
chat-not-approved = Eso debe esperar a que un administrador apruebe tu cuenta.
chat-too-fast = Escribes demasiado rápido, así que esa línea no se ha enviado. Espera un poco.

## Settings

chat-settings-maxLength = Máximo de caracteres por línea
chat-settings-linesPerMinute = Líneas por minuto, para cada jugador
