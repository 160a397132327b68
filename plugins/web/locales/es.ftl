# Model-written translation.

web-needs-script = Esta página necesita JavaScript.

## Logging in

web-login = Iniciar sesión
web-login-intro = Te damos la bienvenida a { $name }.
web-login-instead = ¿Ya tienes una cuenta?
web-register = Crear cuenta
web-register-intro = Elige el nombre con el que te conocerán los demás.
web-register-instead = ¿Es tu primera vez?
web-approval-intro = Un administrador aprueba cada cuenta nueva. Mientras tanto puedes leer documentos.
web-registration-closed = Este servidor no acepta cuentas nuevas.
web-owner = Crear la cuenta del propietario
web-owner-intro = Esta cuenta dirigirá el servidor. El enlace solo sirve una vez.
web-username = Nombre de usuario
web-password = Contraseña
web-password-again = Repite la contraseña
web-password-rule = Una contraseña tiene al menos 8 caracteres.
web-passwords-differ = Las dos contraseñas no coinciden.
web-password-too-long = Una contraseña tiene como máximo 256 caracteres.
web-username-needed = Escribe primero tu nombre de usuario.
web-password-needed = Escribe primero tu contraseña.
web-again-needed = Escribe la contraseña por segunda vez.
web-stay = Mantener la sesión iniciada
web-continue = Continuar como { $name }

## The connection

web-connecting = Conectando…
web-reconnecting = Se perdió la conexión. Reconectando…
web-reconnected = Conexión recuperada.
web-lost-dialog = Lo que tenías abierto se cerró mientras tanto.
web-lost-selection = Lo que habías levantado ha vuelto a su sitio.
web-not-connected = Aún no hay conexión. Inténtalo de nuevo en un momento.
web-unreachable = No se puede contactar con el servidor. Revisa tu conexión e inténtalo de nuevo.

## Every screen

web-back = Atrás
web-actions = Acciones
web-trail = Has pasado por
web-find = Buscar en esta lista
web-find-none = No hay coincidencias.
web-ok = Aceptar
web-cancel = Cancelar
web-close = Cerrar
web-yes = Sí
web-no = No
web-on = activado
web-off = desactivado
web-pair = { $name }: { $text }
web-input-hint = Control+Intro lo envía.
web-keys-elsewhere = Esa tecla solo funciona en los menús.

## Reading and editing

web-formatted = Vista con formato
web-links = Enlaces
web-notice = Aviso. Pulsa Escape para seguir.
web-notice-touch = Aviso. Continuar está después del texto.
web-go-on = Continuar
web-gallery = Imágenes
web-save = Guardar
web-editor-changed = Aún sin guardar. Se conserva un borrador.
web-editor-unchanged = No hay cambios.
web-editor-ask-save = ¿Guardar los cambios?
web-editor-ask-which = Este dispositivo tiene texto que nunca se envió, y has escrito más en otro sitio. ¿Cuál quieres?
web-editor-elsewhere = El texto escrito en otro sitio
web-editor-here = El texto de este dispositivo
web-editor-both = Los dos, uno tras otro
web-editor-ask-discard = ¿Descartar los cambios?
web-editor-ask-close = ¿Cerrar el editor?

## Messages and chat

web-messages = Mensajes
web-messages-none = Aún no hay mensajes.
web-history = Historial de mensajes
web-buffer = Mostrar
web-buffer-all = Todos los mensajes
web-buffer-table = Mesa
web-buffer-chats = Chats
web-buffer-activity = Actividad
web-buffer-misc = Otros
web-chat = Chat o /comando
web-chat-unsure = Puede que tu último mensaje no se haya enviado. Está otra vez en el cuadro de chat.
web-chat-to = Enviar a
web-chat-local = Aquí
web-chat-global = Todos
web-send = Enviar
web-sender-local = { $name }
web-sender-global = { $name }, a todos

## Settings

web-mute = Silenciar
web-settings = Ajustes
web-settings-title = Ajustes de este navegador
web-setting-sounds = Reproducir sonidos
web-setting-volume-effects = Volumen de los sonidos
web-setting-volume-music = Volumen de la música
web-setting-volume-ambience = Volumen del ambiente
web-setting-formatted = Mostrar los documentos con formato
web-setting-voice = Hablar con la voz del navegador, en lugar de un lector de pantalla
web-setting-voice-rate = Velocidad de la voz
web-setting-voice-name = Voz
web-voice-default = La que elija el navegador
web-setting-speak-table = Leer los mensajes de la mesa
web-setting-speak-chats = Leer los chats
web-setting-speak-activity = Leer la actividad
web-setting-speak-misc = Leer los demás mensajes
web-setting-theme = Colores
web-theme-system = Los del sistema
web-theme-light = Claros
web-theme-dark = Oscuros

## The list of keys

web-keys = Teclas
web-keys-title = Teclas de esta página
web-keys-move = Flechas, Inicio, Fin
web-keys-move-does = Moverse por un menú o un tablero
web-keys-choose = Intro
web-keys-choose-does = Elegir el elemento
web-keys-back = Escape o Retroceso
web-keys-back-does = Volver atrás
web-keys-find = Letras
web-keys-find-does = Saltar al elemento que empieza por ellas
web-keys-more = Mayús+F10
web-keys-more-does = Más opciones del elemento, si las tiene
web-keys-review = Coma, punto
web-keys-review-does = Oír un mensaje anterior o posterior
web-keys-buffer = Corchetes
web-keys-buffer-does = Cambiar qué mensajes se repasan
web-keys-chat = Barra
web-keys-chat-does = Ir al cuadro de chat; Escape vuelve
web-keys-save = Control+S
web-keys-save-does = Guardar, en el editor
web-keys-alt = Alt con cualquiera de esos signos
web-keys-alt-does = Lo mismo, también en modo exploración y en los cuadros de texto
web-keys-voice = Control+Alt+V
web-keys-voice-does = Activar o desactivar la voz del navegador
web-keys-hush = Control
web-keys-hush-does = Callar la voz

## What the browser's voice says

web-voice-on = La voz está activada. Control la calla.
web-voice-off = La voz está desactivada.
web-voice-none = Este navegador no tiene voz.
web-voice-space = espacio
web-voice-new-line = nueva línea
web-voice-blank = en blanco
web-voice-hidden = asterisco
web-unavailable = no disponible
web-kind-button = botón
web-kind-link = enlace
web-kind-choice = selector
web-kind-checkbox = casilla
web-kind-slider = deslizador
web-kind-field = cuadro de texto

## Downloads and the server's settings

web-downloading = Descargando { $name }.
web-downloaded = { $name } está entre las descargas de tu navegador.
web-download-failed = La descarga ha fallado. Pídela de nuevo.
web-settings-name = Nombre del servidor
