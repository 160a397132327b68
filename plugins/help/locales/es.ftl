# Model-written translation.

help-unread = sin leer
help-also-unread = { $note }, sin leer
help-unread-first = sin leer, { $note }
help-image = Imagen: { $alt }
help-revealed-one = Novedad en Documentos: { $title }.
help-revealed-many =
    { $count ->
        [one] { $count } página nueva
       *[other] { $count } páginas nuevas
    } en Documentos.

## Settings

help-settings-markUnread = Indicar qué documentos están sin leer
