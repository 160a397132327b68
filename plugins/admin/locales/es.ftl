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
admin-find-prompt = Nombre de usuario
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
admin-off-writers = Editando ahora: { $names }. Sus editores se cerrarán y su texto se conservará. { $question }
admin-turned-on = { $plugin } está activado.
admin-turned-off = { $plugin } está desactivado.
admin-switch-failed = No ha cambiado nada. { $cause }
