# Model-written translation.

## Reading an alert

alerts-what-next = ¿Qué quieres hacer?
alerts-continue = Continuar
alerts-dismiss = No volver a mostrar y continuar
alerts-read-again = Leerlo de nuevo
alerts-go-back = Volver
alerts-dismissed = No volverás a ver este aviso.

## The built-in events, their trigger fields, and scenarios

alerts-event-user-login = Inicio de sesión
alerts-event-beta-table = Mesa en beta
alerts-event-mature-content = Contenido para adultos
alerts-event-language-change = Cambio de idioma
alerts-triggered-tables = Mesas que lo activan
alerts-triggered-content = Contenido que lo activa
alerts-triggered-locales = Idiomas que lo activan
alerts-event-menu-item = Elemento de menú
alerts-triggered-items = Elementos que la activan
alerts-item-choice = { $item } [{ $menu }]
alerts-scenario-table = mesa
alerts-scenario-document = documento
alerts-scenario-choice = { $choice } [{ $scenario }]

## The lists

alerts-title = Extensión de avisos
alerts-event-title = Avisos: { $name }
alerts-new = Nuevo aviso
alerts-summary = { $title }; { $status }
alerts-summary-triggered = { $title } ({ $triggers }); { $status }
alerts-is-enabled = activado
alerts-is-disabled = desactivado
alerts-comma = ,{ " " }
alerts-no-triggers = nada, así que nunca se muestra
alerts-flagged = { $text }; se omite: { $problem }
alerts-problem-missing = falta su documento, así que elige otro
alerts-problem-private = su documento es privado, así que publícalo o elige otro
alerts-skipped-count =
    { $count ->
        [one] { $count } omitido
       *[other] { $count } omitidos
    }
alerts-skipped-notice =
    { $count ->
        [one] Se omite { $count } aviso porque su documento falta o es privado.
       *[other] Se omiten { $count } avisos porque sus documentos faltan o son privados.
    } Consulta Extensión de avisos, en Documentos.

## Configuring an alert

alerts-configuration = Configuración del aviso
alerts-not-set = sin definir
alerts-document = Documento
alerts-choose-document = Elige el documento que muestra el aviso
alerts-document-taken = Ese evento ya tiene un aviso con ese documento.
alerts-event-type = Tipo de evento
alerts-choose-event = Elige el evento que muestra el aviso
alerts-index = Posición en el evento
alerts-ask-index = Su posición entre los avisos de este evento, de 1 a { $last }. El número 1 se muestra primero.
alerts-index-invalid = «{ $typed }» no es una posición válida. Escribe un número entero de 1 a { $last }.
alerts-enabled = Habilitado
alerts-triggers = Activadores
alerts-behavior = Modo de descarte
alerts-choose-behavior = Elige cómo pueden descartar el aviso los jugadores
alerts-behavior-ephemeral = Efímero
alerts-behavior-skippable = Descartable
alerts-behavior-mandatory = Obligatorio
alerts-meaning-ephemeral = se muestra solo la primera vez
alerts-meaning-skippable = se muestra hasta que el jugador pida lo contrario
alerts-meaning-mandatory = se muestra siempre
alerts-clear = Vaciar la lista de quienes lo descartaron ({ $count })
alerts-clear-too = ¿Vaciar también la lista de quienes lo descartaron ({ $count })?
alerts-clear-confirm =
    ¿Vaciar la lista? { $count ->
        [one] { $count } usuario volverá
       *[other] { $count } usuarios volverán
    } a ver este aviso.
alerts-none-dismissed = Nadie ha descartado este aviso, así que no hay nada que vaciar.
alerts-cleared = Se ha vaciado la lista de quienes lo descartaron.
alerts-preview = Vista previa
alerts-cannot-preview = Los jugadores no ven este aviso: { $problem }.
alerts-save = Guardar aviso
alerts-saved = Aviso guardado.
alerts-saved-untriggered = Aviso guardado. No se mostrará hasta que elijas algo que lo active.
alerts-needs-document = Elige primero un documento.
alerts-needs-event = Hace falta un tipo de evento para guardar el aviso.
alerts-discard = Cancelar aviso
alerts-canceled = Nuevo aviso cancelado.
alerts-delete = Eliminar aviso
alerts-delete-confirm = ¿Eliminar el aviso que muestra { $title }? El documento se conserva.
alerts-deleted = Aviso eliminado.
alerts-gone = Ese aviso ya no existe.
alerts-file-faulty = Los avisos de { $scope }/_metadata.json están mal escritos, así que no se guardó nada. El registro del servidor indica la línea.

## Changing a document that alerts use

alerts-document-in-use =
    { $count ->
        [one] El aviso de { $events } muestra este documento, y se omitirá hasta que tenga otro.
       *[other] Los avisos de { $events } muestran este documento, y se omitirán hasta que tengan otro.
    } ¿Continuar?
alerts-show-again =
    Este documento es el aviso de { $event }. ¿Mostrarlo de nuevo a { $count ->
        [one] { $count } usuario que lo descartó
       *[other] los { $count } usuarios que lo descartaron
    }?
