### Model-written translation.

## The shell

main-menu = Menú principal
options = Opciones
logout = Cerrar sesión
language = Idioma
language-prompt = Elige tu idioma
language-untranslated = menús sin traducir
shell-translated =
    { $percent ->
        [0] menos del 1 % traducido
       *[other] { $percent } % traducido
    }
shell-viewer = Abrir los documentos en el visor

## Every menu and dialog

back = Atrás
yes = Sí
no = No
done = Hecho
menu-untitled = Menú
list-empty = Aquí no hay nada.
page-links = Sigue un enlace o vuelve atrás.
page-empty = Esto está vacío.
page-next = Página siguiente ({ $page } de { $pages })
page-previous = Página anterior ({ $page } de { $pages })
page-turned = Página { $page } de { $pages }
shell-part = Parte { $part } de { $parts }
shell-notice = Aviso. Ciérralo para continuar.
shell-viewer-failed = El visor no se abrió, así que aquí tienes el texto simple. Puedes desactivar el visor en Opciones.
shell-source-too-long = El original es demasiado largo para mostrarlo junto a tu texto en este cliente.
shell-text-too-long = Ese texto es demasiado largo para editarlo en este cliente. Usa el cliente web.
item-with-value = { $text }: { $value }
item-with-note = { $text } ({ $note })
item-with-key = { $text } ({ $key })
item-on = { $text }: activado
item-off = { $text }: desactivado
item-disabled = { $text }, no disponible

## Refusals

error-apology = Lo sentimos, algo ha fallado. Ha quedado registrado.
item-gone = Eso ya no está disponible.
menu-gone = El menú en el que estabas ya no está disponible.
menu-too-deep = Hay demasiados menús abiertos. Vuelve atrás primero.
not-allowed = Ya no tienes permiso para hacer eso.
shell-reason = { $reason }
shell-changed = Eso cambió mientras se te preguntaba, así que no se hizo nada.
shell-item-changed = Este elemento ha cambiado. Elígelo otra vez si lo quieres: { $text }
shell-text-kept = Tu texto no se guardó, pero se conserva. Se te ofrecerá cuando vuelvas a él.
shell-text-back = Lo que escribiste aquí la última vez vuelve a estar en el cuadro.
shell-ask-kept = Tienes un texto anterior sin guardar para esto. ¿Seguir a partir de él? Con No se descarta.
shell-any-entry = Cualquier entrada de { $list }
shell-form-submit = Enviar
shell-form-leave-out = Dejar esto sin rellenar
shell-form-ask-leave = Aún no has enviado tus respuestas.
shell-form-stay = Volver al formulario
shell-form-discard = Descartarlas
shell-form-unset = sin definir
shell-form-fields = { $count } ajustes
shell-form-none = nada
shell-form-hidden = oculto
shell-form-add = Añadir
shell-form-remove = Quitar
shell-form-remove-which = ¿Cuál quieres quitar?
shell-form-clear = { $prompt } (escribe { $mark } para borrarlo)
shell-form-back = Lo que rellenaste aquí la última vez sigue en su sitio.
shell-form-needed = Hace falta una respuesta.
shell-form-wrong = Esa respuesta no se admite.
shell-form-no-number = Eso no es un número.
shell-form-whole = Debe ser un número entero.
shell-form-multiple = Debe ser múltiplo de { $limit }.
shell-form-number =
    Debe ser { $bound ->
       *[least] como mínimo
        [most] como máximo
        [above] mayor que
        [below] menor que
    } { $limit }.
shell-form-characters =
    Debe tener { $bound ->
       *[least] como mínimo
        [most] como máximo
    } { $limit ->
        [one] { $limit } carácter
       *[other] { $limit } caracteres
    }.
shell-form-entries =
    Debe tener { $bound ->
       *[least] como mínimo
        [most] como máximo
    } { $limit ->
        [one] { $limit } entrada
       *[other] { $limit } entradas
    }.
shell-form-format =
    { $format ->
        [email] Eso no es una dirección de correo.
        [url] Eso no es una dirección web.
        [date] Escribe la fecha con el año primero, como 2026-03-05.
       *[other] No está escrito de la forma correcta.
    }
shell-database-busy = Otro programa está usando la base de datos del servidor, así que eso no se guardó. Inténtalo de nuevo en un momento.
not-offered = Este servidor no ofrece eso.
command-unknown = Este servidor no ofrece el comando /{ $name }.
still-working = Eso sigue en marcha.
dialog-expired = Se acabó el tiempo para esa pregunta.
input-too-long = Son { $length } caracteres y el límite es { $max }. Acórtalo, por favor.
packet-malformed = El servidor no pudo leer un mensaje de tu cliente ({ $cause }).
packet-too-large = Tu cliente envió más de { $max } bytes de una vez, lo que supera el límite de este servidor.
disk-full = El disco del servidor está lleno, así que no se guardó. Avisa a quien administra el servidor.
disk-read-only = El servidor no tiene permiso para escribir ahí, así que no se guardó. Avisa a quien administra el servidor.
disk-failed = El disco del servidor dio un error. Avisa a quien administra el servidor.
too-fast = Estás enviando demasiado rápido y se ha ignorado una parte.

## Logging in and out

registration-done = Tu cuenta se ha creado. Ya puedes iniciar sesión.
registration-pending = Tu cuenta se ha creado y espera la aprobación de un administrador.
registration-closed = Este servidor no admite cuentas nuevas.
owner-code-wrong = Ese enlace para crear al propietario ya se usó o es de un arranque anterior.
login-wrong = El nombre de usuario o la contraseña no son correctos.
login-expired = Tu sesión ha terminado. Vuelve a iniciar sesión.
login-banned = Esta cuenta está vetada.
login-elsewhere = Tu cuenta ha iniciado sesión en otro lugar.
login-too-slow = El inicio de sesión tardó demasiado. Inténtalo de nuevo.
login-too-many =
    Demasiados intentos. Vuelve a probar en { $seconds ->
        [one] { $seconds } segundo
       *[other] { $seconds } segundos
    }.
logged-out = Has cerrado la sesión.
too-many-connections = Hay demasiadas conexiones desde tu dirección.
server-busy = El servidor está ocupado. Se reintentará en breve.
server-stopping = El servidor se está deteniendo. Te reconectarás cuando vuelva.
shell-save-now = El servidor va a detenerse. Guarda tu texto ahora. Segundos restantes: { $seconds }.
shell-save-later = No guardes hasta que vuelvas a tener conexión, o perderás tu texto.

## Accounts

account-pending = Un administrador aún debe aprobar tu cuenta. Mientras tanto puedes leer documentos y ajustar tus opciones.
account-removed = Tu cuenta ha sido eliminada.
account-gone = Esa cuenta ya no existe.
account-name-invalid = Un nombre de usuario tiene de 1 a { $max } caracteres, ninguno de control.
account-name-taken = Ese nombre de usuario ya está en uso.
account-password-length = Una contraseña tiene de { $min } a { $max } caracteres.
account-password-changed = Tu contraseña ha cambiado. Vuelve a iniciar sesión.
account-last-owner = El servidor debe conservar al menos un propietario.

## Names

shell-name-alike = Ese nombre se escribe o suena demasiado como el de otro jugador.
shell-name-reserved = Ese nombre podría confundirse con el del servidor o su equipo.
shell-name-unclear = Un nombre de usuario necesita una letra, una cifra o un emoji, y no puede llevar dos puntos antes de un espacio.
shell-registration-refused = Ahora mismo no se pueden crear cuentas desde tu dirección.
shell-reserved-names = servidor, sistema, administrador, administradora, moderador, moderadora, propietario, anuncio

## Fluent languages

shell-fluent = Idiomas que dominas
shell-fluent-own = Es el idioma en el que juegas, así que sigue activado.
shell-disk-busy = Otro programa del servidor tiene ese archivo abierto, así que no se guardó. Inténtalo de nuevo en un momento.
