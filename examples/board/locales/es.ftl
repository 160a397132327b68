# Model-written translation.

board-title = Tablón de anuncios
board-moderator = Moderación del tablón
board-empty = No hay anuncios.
board-post = Poner un anuncio
board-post-title = Título
board-post-body = Texto
board-post-days = Días en el tablón
board-post-kind = Tipo
board-post-kind-sale = En venta
board-post-kind-event = Evento
board-post-anonymous = Ocultar mi nombre
board-posted = Tu anuncio ya está puesto.
board-notice-title = { $title }
board-read = Leer
board-notice = De { $name }. { $body }
board-somebody = alguien
board-remove = Quitarlo
board-remove-confirm = ¿Quitar { $title }?
board-removed = Se ha quitado.
