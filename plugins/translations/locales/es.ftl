translations-by-unit = Traducir párrafo a párrafo
translations-menus-and-glossary = Traducir los menús, y el glosario
translations-language = Menús y glosario en { $language }
translations-ask-language = ¿A qué idioma traduces?
translations-menus-of =
    { $plugin ->
        [shell] Los menús principales
        [server] Los menús propios de este servidor
       *[other] Menús de { $plugin }
    }
translations-plugin-line =
    { $count ->
        [0] { $title }: hecho
       *[other] { $title }: { $count } por hacer
    }

## Units

translations-sheet = { $title } en { $language }
translations-next = Seguir traduciendo
translations-next-count =
    { $count ->
        [0] Terminar
       *[other] Seguir traduciendo ({ $count })
    }
translations-all-units = Todos los párrafos
translations-line = { $state }: { $words }
translations-heading = { $name }, { $state }.
translations-then = { $first } { $second }
translations-sentence = { $words }.
translations-unit =
    { $kind ->
        [title] Título
        [heading] Encabezado { $number }
        [item] Elemento de lista { $number }
        [row] Fila de tabla { $number }
        [paragraph] Párrafo { $number }
        [message] Mensaje { $id }
       *[other] Bloque { $number }
    }
translations-state =
    { $state ->
        [new] nuevo
        [changed] cambiado
        [check] por revisar
        [removed] no está en el original
        [own] añadido propio
       *[done] hecho
    }
translations-change =
    { $how ->
        [added] se añade «{ $fresh }».
        [removed] se quita «{ $old }».
       *[replaced] «{ $old }» es ahora «{ $fresh }».
    }
translations-change-after = Tras «{ $after }», { $change }
translations-now = Ahora dice: { $words }
translations-source = Original
translations-saved = Guardado.
translations-unsure = Unidades que no se han podido emparejar con seguridad con el original: { $count }. Su texto se conserva para que lo revises.
translations-ask-removed = El original ya no tiene esto: { $words }
translations-ask-extra = Esto no corresponde a nada del original: { $words }
translations-keep = Conservarlo
translations-remove = Quitarlo

## Finishing

translations-ask-finish = Todo hecho.
translations-finish-current = Marcar como al día
translations-finish-publish = Publicar
translations-finish-both = Marcar como al día y publicar
translations-all-done = Aquí no queda nada por hacer.
translations-is-current = Está al día.
translations-is-published = Está al día y es pública.
translations-ask-current = Esta traducción necesitaba actualizarse. ¿Ya está al día?

## Suggestions and warnings

translations-same-as = El cuadro tiene la traducción de las mismas palabras, de { $from }.
translations-similar-to = El cuadro tiene la traducción de un texto parecido, de { $from }.
translations-here = otra parte de este texto
translations-write-over = El cuadro tiene el original, para que escribas encima.
translations-terms = Glosario: { $terms }.
translations-lost = A tu traducción le falta { $things }.
translations-mend = Volver y corregirla
translations-save = Guardarla de todos modos
translations-fluent-broken = Eso no es Fluent válido y no se ha guardado. Revisa las llaves y los corchetes. { $cause }
translations-fluent-no-star = Una de las formas necesita un asterisco antes del corchete, así que no se ha guardado. El original muestra dónde va.
translations-fluent-labels = Las etiquetas entre corchetes deben quedar como están, así que no se ha guardado. Son { $names }.
translations-fluent-unknown = El original no tiene { $names }, así que no se ha guardado. Deja esos nombres como están.
translations-fluent-plural = Este idioma no tiene la forma de plural { $names }, así que no se ha guardado. Sus formas son { $forms }.
translations-fluent-lacks = No tiene forma para { $names }.
translations-fluent-flat = El original tiene varias formas y esta solo una.

## The glossary

translations-glossary = Glosario
translations-term = { $term }: { $translation }
translations-term-title = { $term }
translations-add-term = Añadir un término
translations-ask-term = El término, como aparece en el original
translations-ask-meaning = Traducción de { $term }
translations-change-term = Cambiar su traducción
translations-remove-term = Quitar
translations-remove-term-confirm = ¿Quitar { $term } del glosario?
translations-term-removed = Se ha quitado { $term }.

## Refusals

translations-no-language = No eres transcriptor de ningún idioma al que se pueda traducir esto.
translations-is-source = Ese es el idioma en que se escribió.
translations-unreadable = No se puede leer el original o su traducción.
translations-changed-meanwhile = Eso cambió mientras escribías y aún no se ha guardado. Tu texto sigue en el cuadro.
translations-theirs = Su traducción es ahora: { $words }
translations-too-many-units = Tiene más de { $max } párrafos, elementos y filas. Edita su texto completo o divide el documento.
translations-breaks-out = Esas marcas cambiarían el texto que rodea esta unidad, así que no se ha guardado.
translations-more-to-do = El original ha vuelto a cambiar y queda más por hacer.
translations-not-in-effect = Los mensajes propios del servidor tienen un fallo y los cambios no pueden aplicarse. Avisa al propietario: { $cause }
translations-long-title = Un título puede tener { $max } caracteres como máximo, así que no se guarda.
translations-cells = No se guarda. El número de celdas debe ser { $count }, con una barra vertical entre ellas.
