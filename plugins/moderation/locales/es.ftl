moderation-title = Moderación
moderation-moderator = Moderador
moderation-settings-addressDays = Días que se guarda la dirección de un jugador

## A player's page

moderation-player = { $name }
moderation-message = Enviar un mensaje privado
moderation-ignore = Ignorar
moderation-report = Denunciar al equipo
moderation-ignored = Jugadores ignorados
moderation-nobody = Nadie
moderation-moderate = Echar, silenciar o vetar con un motivo
moderation-find = Buscar un jugador
moderation-find-prompt = Nombre de usuario, o parte de él
moderation-not-found = Ningún nombre contiene { $name }.
moderation-which = Jugadores encontrados: { $count }

## Private messages

moderation-message-prompt = Mensaje privado para { $name }
moderation-message-from = { $name }, en privado: { $message }
moderation-message-to = Para { $name }: { $message }
moderation-unreachable = Ahora no se le puede escribir, así que no se ha enviado nada.
moderation-too-fast = Escribes demasiado rápido y no se ha enviado. Espera un poco.
moderation-message-usage = Escribe /msg, un nombre de usuario y tu mensaje.
moderation-message-nobody = Nadie tiene ese nombre. Escribe /msg, un nombre de usuario y tu mensaje.
moderation-message-ambiguous = No se envió nada, porque eso coincide con más de un jugador: { $names }. Pon el nombre entre comillas, como en /msg "{ $name }" hola, o elígelo en la lista de conectados.
moderation-message-self = No puedes enviarte un mensaje privado.
moderation-no-reply = Nadie te ha enviado un mensaje privado.
moderation-command-msg = Envía un mensaje privado: el nombre y luego tu texto
moderation-command-reply = Responde al último mensaje privado

## Kicks, mutes and bans

moderation-kick = Echar
moderation-kick-prompt = ¿Por qué echas a { $name }? Se le leerá.
moderation-kick-done = Has echado a { $name }.
moderation-offline = No está en línea.
moderation-mute = Silenciar
moderation-mute-title = Silenciar a { $name }
moderation-mute-submit = Silenciar
moderation-mute-done = Has silenciado a { $name }.
moderation-unmute = Quitar el silencio
moderation-unmute-done = { $name } puede volver a escribir.
moderation-ban = Vetar
moderation-ban-title = Vetar a { $name }
moderation-ban-submit = Vetar
moderation-ban-done = Has vetado a { $name }.
moderation-unban = Quitar el veto
moderation-unban-done = { $name } puede volver a entrar.
moderation-mute-reason = Motivo, que se le leerá
moderation-mute-length = Duración
moderation-mute-length-minutes = 10 minutos
moderation-mute-length-hour = una hora
moderation-mute-length-day = un día
moderation-mute-length-week = una semana
moderation-mute-length-month = 30 días
moderation-mute-length-always = para siempre
moderation-ban-reason = Motivo, que se le leerá
moderation-ban-length = Duración
moderation-ban-length-minutes = 10 minutos
moderation-ban-length-hour = una hora
moderation-ban-length-day = un día
moderation-ban-length-week = una semana
moderation-ban-length-month = 30 días
moderation-ban-length-always = para siempre
moderation-ban-address = Rechazar cuentas nuevas desde su dirección durante
moderation-ban-address-no = ningún tiempo
moderation-ban-address-hour = una hora
moderation-ban-address-day = un día
moderation-ban-address-week = una semana
moderation-ban-address-month = 30 días
moderation-no-address = No se conoce ninguna dirección suya, así que no se rechaza ninguna.
moderation-same-address = Tiene la misma dirección que tú. Si el servidor está tras un proxy que no figura en sus ajustes, ahora se rechazan todas las cuentas nuevas.
moderation-addresses = Direcciones rechazadas
moderation-no-bars = No se rechaza ninguna dirección
moderation-bar = Las direcciones de { $name }, durante { $time }
moderation-unbar-confirm = ¿Volver a permitir cuentas nuevas desde estas direcciones?
moderation-unbar-done = Ya se permiten cuentas nuevas desde allí.
moderation-for = durante { $time }
moderation-for-good = para siempre
moderation-no-reason = no se dio ningún motivo
moderation-sanctions = Silenciados y vetados
moderation-sanction =
    { $kind ->
        [ban] { $name } tiene un veto { $time }: { $reason }
       *[mute] { $name } está en silencio { $time }: { $reason }
    }
moderation-you-are-kicked = El equipo ha cerrado tu sesión. Motivo: { $reason }
moderation-you-are-muted = No puedes escribir { $time }. Motivo: { $reason }
moderation-you-are-banned = Esta cuenta está vetada { $time }. Motivo: { $reason }
moderation-you-may-chat = Puedes volver a escribir.

## Reports

moderation-report-prompt = ¿Qué ha hecho { $name }? El equipo recibirá también sus últimas líneas del chat y las que te envió.
moderation-report-sent = Tu denuncia ha llegado al equipo.
moderation-reported-already = Tu denuncia sobre esa persona sigue abierta.
moderation-too-many-reports = Tienes varias denuncias abiertas. Espera a que el equipo atienda alguna.
moderation-new-report = { $reporter } ha denunciado a { $name }.
moderation-reports-waiting = Denuncias abiertas: { $count }.
moderation-reports = Denuncias
moderation-reports-count = Denuncias ({ $count })
moderation-no-reports = No hay denuncias abiertas
moderation-report-line = { $name }, denuncia de { $reporter }, { $when }
moderation-report-title = Denuncia sobre { $name }
moderation-report-reason = { $reporter } denuncia: { $reason }
moderation-report-said = { $name } dijo: { $message }
moderation-someone-gone = una cuenta eliminada
moderation-deal-with = Tomar medidas con { $name }
moderation-close = Cerrar la denuncia
moderation-report-closed = La denuncia está cerrada.
moderation-report-dealt-with = El equipo ha atendido tu denuncia sobre { $name }.

## The log

moderation-log = Registro de acciones
moderation-history = Medidas tomadas con esta persona
moderation-log-empty = Nada todavía
moderation-log-line = { $deed }, { $when }
moderation-log-detail = { $deed }, { $when }: { $detail }
moderation-deed =
    { $step ->
        [kick] { $by } echó a { $name }
        [mute] { $by } silenció a { $name } { $time }
        [ban] { $by } vetó a { $name } { $time }
        [unmute] { $by } quitó el silencio a { $name }
        [unban] { $by } quitó el veto a { $name }
        [unbar] { $by } permitió cuentas nuevas desde una dirección rechazada
        [closeReport] { $by } cerró una denuncia sobre { $name }
        [approve] { $by } aprobó a { $name }
        [decline] { $by } rechazó a { $name }
        [promote] { $by } hizo administrador a { $name }
        [makeOwner] { $by } hizo propietario a { $name }
        [demote] { $by } bajó de rango a { $name }
        [resetPassword] { $by } restableció la contraseña de { $name }
        [rename] { $by } cambió el nombre de { $name }
        [delete] { $by } eliminó a { $name }
        [grant] { $by } dio un rol a { $name }
        [revoke] { $by } quitó un rol a { $name }
        [broadcast] { $by } hizo un anuncio
        [pluginOn] { $by } activó un complemento
        [pluginOff] { $by } desactivó un complemento
        [settings] { $by } cambió ajustes
        [reload] { $by } recargó el servidor
        [restart] { $by } programó un reinicio
        [backup] { $by } hizo una copia de seguridad
        [download] { $by } descargó una copia de seguridad
       *[other] { $by } hizo { $step } { $name }
    }
