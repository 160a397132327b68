# Model-written translation.

admin-title = Administración
admin-only = Solo un administrador puede hacer eso.

## Accounts

admin-requests = Cuentas pendientes de aprobación
admin-requests-count = Cuentas pendientes de aprobación ({ $count })
admin-no-requests = No hay nadie esperando.
admin-new-request = { $name } se ha registrado y espera aprobación.
admin-requests-waiting =
    { $count ->
        [one] { $count } cuenta espera aprobación.
       *[other] { $count } cuentas esperan aprobación.
    }
admin-accounts = Todas las cuentas
admin-find = Buscar una cuenta
admin-find-prompt = Nombre de usuario, o parte de él
admin-not-found = No hay ninguna cuenta llamada { $name }.
admin-account = Cuenta de { $name }
admin-standing = Estado de { $name }: { $standing }
admin-standing-pending = pendiente de aprobación
admin-standing-banned = cuenta bloqueada
admin-standing-player = jugador
admin-standing-admin = administrador
admin-standing-owner = propietario
admin-standing-changed = El estado de { $name } es ahora: { $standing }.
admin-your-standing = Tu estado es ahora: { $standing }.
admin-role-granted = Ahora tienes el rol { $role }.
admin-role-revoked = Ya no tienes el rol { $role }.
admin-approve = Aprobar
admin-approved = Se ha aprobado a { $name }.
admin-you-are-approved = Tu cuenta ha sido aprobada.
admin-decline = Rechazar
admin-decline-confirm = ¿Rechazar a { $name }? La cuenta se eliminará.
admin-declined = Se ha rechazado a { $name }.
admin-promote = Ascender a administrador
admin-promote-confirm = ¿Hacer administrador a { $name }?
admin-make-owner = Ascender a propietario
admin-make-owner-confirm = ¿Hacer propietario a { $name }? Un propietario puede hacerlo todo, incluso bajarte de rango.
admin-demote = Bajar de rango
admin-demote-confirm = ¿Bajar de rango a { $name }?
admin-ban = Bloquear
admin-ban-confirm = ¿Bloquear a { $name }?
admin-unban = Desbloquear

## Passwords

admin-reset-password = Restablecer la contraseña
admin-reset-prompt = Nueva contraseña de { $name }
admin-reset-done = Se ha restablecido la contraseña de { $name }.
admin-change-password = Cambiar la contraseña
admin-current-password = Tu contraseña actual
admin-wrong-password = Esa no es tu contraseña actual.
admin-new-password = Tu nueva contraseña, de al menos 8 caracteres
admin-repeat-password = Repite la nueva contraseña
admin-passwords-differ = Las dos contraseñas no coinciden. No ha cambiado nada.
admin-password-changed = Tu contraseña ha cambiado y se ha cerrado la sesión en tus otros dispositivos.

## Announcements

admin-broadcast = Enviar un anuncio
admin-broadcast-prompt = Mensaje para todos
admin-announcement = Anuncio de { $name }: { $message }
admin-command-admins = Dice qué administradores están conectados
admin-command-broadcast = Envía un anuncio a todos
admin-none-online = No hay ningún administrador conectado.
admin-online =
    { $count ->
        [one] Hay { $count } administrador conectado: { $names }.
       *[other] Hay { $count } administradores conectados: { $names }.
    }

## Plugins

admin-plugins = Complementos
admin-plugin = Complemento { $plugin }
admin-state-on = activado
admin-state-off = desactivado
admin-state-waiting = a la espera de un complemento desactivado
admin-state-failed = no pudo iniciarse
admin-plugin-cause = Por qué no se inició: { $cause }
admin-plugin-version = Versión { $version }
admin-plugin-requires = Necesita { $names }
admin-plugin-required-by = Necesario para { $names }
admin-turn-on = Activar
admin-turn-off = Desactivar
admin-on-confirm = { $plugin } necesita { $names }. ¿Activarlos todos?
admin-off-confirm =
    ¿Desactivar { $plugin }? { $count ->
        [0] Sus datos se conservan.
        [one] { $names } lo necesita y también se detendrá. Todos los datos se conservan.
       *[other] { $names } lo necesitan y también se detendrán. Todos los datos se conservan.
    }
admin-self-off-confirm = ¿Desactivar { $plugin }? Este menú desaparecerá con él. Para recuperarlo, ejecuta: menuhall plugins enable { $plugin }
admin-web-off-confirm = ¿Desactivar { $plugin }? Nadie podrá abrir este servidor en un navegador, ni siquiera tú. Para recuperarlo, ejecuta: menuhall plugins enable { $plugin }
admin-off-writers = Editando ahora: { $names }. Sus editores se cerrarán y su texto se conservará. { $question }
admin-turned-on = { $plugin } está activado.
admin-turned-off = { $plugin } está desactivado.
admin-switch-failed = No ha cambiado nada. { $cause }

## Names and dates

admin-found = Cuentas encontradas: { $count }
admin-rename = Cambiar el nombre
admin-rename-prompt = Nuevo nombre para { $name }
admin-renamed = { $name } ahora es { $newName }.
admin-your-name = Tu nombre de usuario ahora es { $name }.
admin-delete = Eliminar
admin-delete-confirm = ¿Eliminar a { $name }, con sus opciones y resultados? No se puede deshacer.
admin-deleted = Se ha eliminado a { $name }.
admin-created = Creación: { $when }
admin-last-seen = Última conexión: { $when }
admin-not-known = no se sabe
admin-online-now = en línea ahora

## Settings

admin-settings = Ajustes
admin-plugin-settings-title = Ajustes de { $plugin }
admin-file-only = Solo en menuhall.yaml: { $names }.
admin-no-settings = Este complemento no tiene ajustes.
admin-settings-confirm = ¿Cambiar los ajustes?
admin-settings-saved = Los ajustes están guardados y en vigor.
admin-settings-same = No has cambiado ningún ajuste.
admin-reload = Recargar
admin-reloaded = Recargado.
admin-plugin-failed = { $plugin } no ha arrancado: { $cause }
admin-needs-restart = Reinicia el servidor para cambiar { $names }.
admin-settings-registration = Registro
admin-settings-registration-open = abierto
admin-settings-registration-approval = un administrador aprueba cada cuenta
admin-settings-registration-closed = cerrado
admin-settings-languages = Códigos de idioma
admin-settings-log = Nivel del registro de sucesos
admin-settings-limits = Límites
admin-settings-limits-loginsPerMinute = Accesos por minuto, por dirección
admin-settings-limits-registrationsPerMinute = Cuentas nuevas por minuto, por dirección
admin-settings-limits-connectionsPerAddress = Conexiones por dirección
admin-settings-limits-packetsPerSecond = Paquetes por segundo, por conexión
admin-settings-limits-packetBytes = Bytes del paquete más grande
admin-settings-limits-unreadBytes = Bytes que pueden esperar a un cliente lento
admin-settings-limits-anonymousConnections = Conexiones sin identificar
admin-settings-limits-loginSeconds = Segundos para identificarse
admin-settings-limits-heartbeatSeconds = Segundos entre comprobaciones de conexión
admin-settings-limits-reconnectSeconds = Segundos que se guarda el sitio tras una desconexión
admin-settings-limits-saveSeconds = Segundos para guardar al detenerse el servidor
admin-settings-limits-setupSeconds = Segundos que puede tardar en cargar un complemento

## Status

admin-status = Estado
admin-version = Menuhall { $version }
admin-uptime = En marcha desde hace { $time }
admin-players = Jugadores en línea: { $count }
admin-faults = Fallos recientes
admin-faults-count = Fallos recientes ({ $count })
admin-no-faults = Ninguno desde que arrancó el servidor.
admin-restart = Reiniciar el servidor
admin-restart-when = ¿Cuándo se reinicia?
admin-restart-at-once = Ahora mismo
admin-restart-in = En { $time }
admin-restart-warning = El servidor se reinicia en { $time }. Las partidas se conservan y volverás a entrar.
admin-restart-save = El servidor se reiniciará cuando hayas guardado.
admin-restart-waits = El reinicio espera a que guarden: { $names }.
admin-cancel-restart = Cancelar el reinicio
admin-restart-cancelled = Se ha cancelado el reinicio.
admin-restart-now = Reiniciar sin esperar
admin-restart-now-confirm = Alguien sigue escribiendo y puede perder texto. ¿Reiniciar de todos modos?
