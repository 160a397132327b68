### Model-written translation.

## Browsing

documents-title = Documentos
documents-all = Todos los documentos
documents-uncategorized = Documentos sin categoría
documents-section = { $name }
documents-document = { $title }
documents-empty = Aquí no hay documentos.
documents-private = privado
documents-origin-changed = su original compartido ha cambiado
documents-other-language = Este documento no está en tu idioma, así que lo lees en { $language }.
documents-at-heading = Abrir un documento por un encabezado
documents-choose-document = ¿Qué documento?
documents-choose-heading = ¿Qué encabezado?
documents-no-headings = Ese documento no tiene encabezados.
documents-heading-gone = Ese encabezado no existe, así que este es el principio del documento.
documents-missing = Ese documento no está disponible.
documents-reload = Recargar documentos
documents-reloaded =
    { $count ->
        [one] Se recargó { $count } documento
       *[other] Se recargaron { $count } documentos
    }.
documents-reload-fault = Problema: { $fault }
documents-reload-more = En el registro hay { $count } más.

## Searching

documents-search = Buscar documentos
documents-ask-query = ¿Qué quieres buscar?
documents-results =
    { $count ->
        [one] { $count } resultado
       *[other] { $count } resultados
    } para { $query }
documents-search-nothing = No se encontró nada para { $query }.
documents-found-under = en { $heading }, { $words }
documents-found-with-note = { $note }, { $where }
documents-search-skipped =
    { $count ->
        [one] No se pudo leer { $count } documento
       *[other] No se pudieron leer { $count } documentos
    }.

## Categories

documents-new-category = Nueva categoría
documents-ask-category-name = Nombre de la categoría en { $language }
documents-category-created = Se creó la categoría { $name }.
documents-rename-category = Renombrar categoría
documents-category-renamed = La categoría ahora se llama { $name }.
documents-add-to-category = Añadir documentos a la categoría
documents-ask-add = Activa cada documento que quieras añadir.
documents-remove-from-category = Quitar documentos de la categoría
documents-ask-remove = Desactiva cada documento que quieras quitar.
documents-category-settings = Ajustes de la categoría
documents-sort = Orden
documents-sort-alphabetical = Alfabético
documents-sort-date-created = Fecha de creación
documents-sort-date-modified = Fecha de modificación
documents-delete-category = Eliminar categoría
documents-delete-category-confirm = ¿Eliminar la categoría { $name }? Sus documentos se conservan.
documents-category-deleted = Se eliminó la categoría.
documents-category-gone = Esa categoría ya no existe.

## New documents

documents-new = Nuevo documento
documents-ask-scope = ¿Dónde va el documento?
documents-scope-shared = Compartido (todos los servidores)
documents-scope-independent = Independiente (solo este servidor)
documents-ask-categories = Activa sus categorías, si tiene, y elige Hecho.
documents-ask-title = Título
documents-ask-slug = Identificador: un nombre corto con letras latinas, cifras y guiones bajos
documents-slug-unusable = De eso no sale un identificador válido como nombre de carpeta.
documents-slug-taken = El identificador { $slug } ya está en uso.
documents-created = Se guardó { $title }.
documents-ask-publish = Es privado. ¿Publicarlo ahora?
documents-published = Ahora es público.
documents-stays-private = Sigue siendo privado.

## A document's menus

documents-view = Ver el contenido del documento
documents-edit = Editar el contenido del documento
documents-settings = Ajustes del documento...
documents-key-settings = Ajustes del documento
documents-settings-title = Ajustes de { $title }
documents-choose-language = ¿Qué idioma?
documents-dates = creado el { DATETIME($created, dateStyle: "long") }, modificado el { DATETIME($modified, dateStyle: "long") }
documents-no-dates = sin fechas
documents-needs-update = necesita actualizarse, { $rest }
documents-is-private = privado, { $rest }
documents-change-title = Cambiar el título
documents-title-changed = El título ahora es { $title }.
documents-visibility = Gestionar la visibilidad ({ $public }/{ $count } idiomas públicos)
documents-category-list = Modificar la lista de categorías
documents-included = incluida
documents-excluded = excluida
documents-no-categories = Todavía no hay categorías.
documents-add-translation = Añadir traducción
documents-ask-translated-title = Título de { $source } en { $language }
documents-translation-added = Se guardó { $title } en { $language }. Es privado hasta que lo actives en Gestionar la visibilidad.
documents-remove-translation = Quitar esta traducción
documents-remove-confirm = ¿Quitar la traducción al { $language } de { $title }?
documents-translation-removed = Se quitó la traducción al { $language }.
documents-delete = Eliminar documento
documents-delete-confirm =
    ¿Eliminar { $title } y { $count ->
        [one] su única traducción
       *[other] sus { $count } traducciones
    }? No se podrá recuperar.
documents-deleted = Se eliminó { $title }.
documents-promote = Convertir en compartido
documents-promote-confirm = ¿Compartir { $title } con todos los servidores? No se puede deshacer desde aquí.
documents-promoted = { $title } ahora es compartido.
documents-copy = Hacer una copia independiente
documents-copy-title = { $title } (copia)
documents-reconcile = Marcar como conciliado con su original
documents-reconciled = La copia queda marcada como conciliada.

## The editor and its locks

documents-editor = Editando { $title } en { $language }
documents-editor-text = Texto en { $language }
documents-editor-source = Original en { $language }
documents-saved = Se guardó { $title }.
documents-unchanged = No hay cambios, así que no había nada que guardar.
documents-locked = { $name } está editando esta traducción, así que ahora no puedes editarla.
documents-lock-lost = Tu bloqueo de esta traducción pasó a { $name }, así que no se guardó.
documents-changed-meanwhile = El texto cambió desde que lo abriste, así que el tuyo no se guardó.
documents-unlock = Forzar el desbloqueo
documents-choose-lock = ¿Qué bloqueo?
documents-lock-item = { $language }, en manos de { $name }
documents-unlock-confirm = ¿Quitar a { $name } el bloqueo de { $language }? Su texto quedará como borrador.
documents-unlocked = La traducción está desbloqueada.
documents-lock-forced = { $name } desbloqueó la traducción que estás editando. Al guardar, tu texto quedará como borrador.

## Drafts

documents-drafts = Borradores ({ $count })
documents-drafts-waiting =
    Tienes { $count ->
        [one] { $count } borrador
       *[other] { $count } borradores
    } en Documentos.
documents-draft-item = { $title }, { $language }, { DATETIME($date, dateStyle: "long", timeStyle: "long") }
documents-draft-title = Borrador de { $title } en { $language }
documents-draft-save = Guardar tal cual
documents-draft-edit = Editar
documents-draft-discard = Descartar
documents-draft-discard-confirm = ¿Descartar este borrador para siempre?
documents-draft-discarded = Se descartó el borrador.
documents-draft-kept = Tu texto queda como borrador en Documentos, en Borradores.
documents-ask-which-draft = Este dispositivo tiene texto de { $title } que nunca se envió, y has escrito más en otro sitio. ¿Cuál quieres como borrador?
documents-draft-elsewhere = El texto escrito en otro sitio
documents-draft-here = El texto de este dispositivo
documents-more-differences = Más párrafos que difieren: { $count }.
documents-draft-waiting = Ya tienes un borrador de esto.
documents-draft-replace = El texto guardado cambió desde que empezaste este borrador. ¿Sustituirlo? Quedará en el historial.
documents-draft-read-only = Ya no puedes cambiar este texto, pero puedes leer y copiar tu borrador.
documents-draft-differences = Lo que cambiaría tu borrador

## History and changes in the source

documents-history = Ver el historial
documents-history-title = Versiones anteriores, de la más reciente a la más antigua
documents-no-history = No hay versiones anteriores.
documents-version = { $number }. Sustituida el { DATETIME($date, dateStyle: "long", timeStyle: "long") }
documents-version-title = La versión sustituida el { DATETIME($date, dateStyle: "long", timeStyle: "long") }
documents-version-read = Leer esta versión
documents-compare = Comparar con el texto actual
documents-version-differences = Lo que ha cambiado desde esta versión
documents-version-restore = Restaurar esta versión
documents-version-restore-confirm = ¿Restaurar esta versión? El texto actual pasará al historial.
documents-restored = Se restauró la versión.
documents-no-differences = Ningún párrafo es distinto.
documents-paragraph-added = Añadido: { $after }
documents-paragraph-removed = Eliminado: { $before }
documents-paragraph-changed =
    Cambiado a: { $after }
    Antes decía: { $before }
documents-source-changes = Qué cambió en el original
documents-no-snapshot = No hay copia del original de cuando se guardó esta traducción, así que lee el original completo.
documents-source-moved = El original cambió mientras trabajabas, así que la traducción aún necesita actualizarse.
documents-mark-current = Marcar una traducción como al día
documents-marked-current = La traducción al { $language } queda marcada como al día.
documents-ask-minor = ¿Fue una edición menor, que las traducciones no necesitan seguir?
documents-marked-minor = La edición queda marcada como menor.

## Refusals

documents-admins-only = Solo un administrador puede hacer eso.
documents-staff-only = Solo un transcriptor o un administrador puede hacer eso.
documents-not-assigned = No eres transcriptor de { $language }.
documents-none-assigned = No eres transcriptor de ningún idioma al que se aplique esto.
documents-none-to-add = No hay idiomas disponibles: a este documento no le falta ninguno de los que transcribes.
documents-gone = Ese documento ya no existe.
documents-translation-gone = Esa traducción ya no existe.
documents-translation-exists = Ya hay un texto en { $language }, así que el tuyo no se guardó encima.
documents-source-stays = El texto original no se puede quitar.
documents-read-only = Este documento viene con un complemento y no se puede cambiar.
documents-not-shared = Solo se puede copiar un documento compartido.
documents-not-a-copy = Ese documento no es copia de uno compartido.
documents-promote-taken = Ya hay un documento compartido con el identificador { $slug }.
documents-title-length = Un título tiene de 1 a { $max } caracteres.
documents-text-long = El texto tiene { $length } caracteres y el límite es { $max }.
documents-text-null = El texto contiene un carácter nulo, que no cabe en un archivo de texto.
documents-file-gone = El archivo del documento se eliminó o se movió en el servidor.
documents-file-denied = El servidor no tiene permiso para leer el archivo del documento.
documents-file-large = El archivo del documento supera el límite de 2 megabytes.
documents-file-encoding = La línea { $line } de { $file } tiene una codificación que no se puede leer con seguridad, como Windows-1252. Quien administra el servidor debe guardarlo como UTF-8.
documents-file-broken = El archivo { $file } tiene un error en la línea { $line } y se dejó como estaba. Quien administra el servidor debe corregirlo.
documents-disk-other = El disco del servidor lo rechazó: { $cause }.

## Settings

documents-settings-lockMinutes = Minutos que un editor inactivo conserva su bloqueo

## Authors, and translations that are out of date

documents-version-by = { $number }. De { $author }, sustituida el { DATETIME($date, dateStyle: "long", timeStyle: "long") }
documents-present-author = El texto actual es de { $author }.
documents-outdated = Esta traducción no está al día.
documents-outdated-offer = Esta traducción no está al día. Su primer enlace es el original, en { $language }.
documents-read-source = Leer el original, en { $language }
