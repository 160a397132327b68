# Model-written translation.

## Menus

keybinds-title = Atajos de teclado
keybinds-here = Teclas que funcionan aquí
keybinds-none-here = Aquí no funciona ninguna otra tecla.
keybinds-keybind-title = { $name }: { $keys }
keybinds-rebind = Cambiar la tecla
keybinds-unbind = Quitar la tecla
keybinds-reset = Restablecer a { $defaults }
keybinds-reset-all = Restablecer todas las teclas
keybinds-reset-all-confirm = ¿Devolver todas las teclas a su valor predeterminado?
keybinds-all-reset = Todas las teclas vuelven a ser las predeterminadas.
keybinds-none-changed = No has cambiado ninguna tecla.
keybinds-already-unbound = No tiene ninguna tecla.
keybinds-already-default = Ya tiene su tecla predeterminada.
keybinds-ask = Escribe el nombre de la nueva tecla para { $name }, como Control+M
keybinds-not-a-key = { $text } no es una tecla. Escribe Control, Alt o Mayús si quieres, y luego una tecla, con signos más entre ellas.
keybinds-reserved = { $text } hace falta para manejar los menús. Elige otra tecla.
keybinds-taken = { $key } ya es la tecla de { $others }, que puede funcionar al mismo tiempo. ¿Quitarla de ahí?
keybinds-not-from-v11 = Los clientes de PlayPalace no pueden enviar { $key }, así que en ellos no hace nada.
keybinds-not-from-browser = El navegador o el cliente web se reserva { $key }, así que allí no funcionará.
keybinds-typeahead = En la mayoría de los menús, { $key } salta a un elemento. Funciona en las partidas, donde no hay búsqueda al escribir.

## The names of keys, which players can also type

keybinds-unbound = sin tecla
keybinds-out-of-reach = sin tecla en este cliente
keybinds-either = { $first } o { $second }
keybinds-key-ctrl = Control
keybinds-key-alt = Alt
keybinds-key-shift = Mayús
keybinds-key-up = Arriba
keybinds-key-down = Abajo
keybinds-key-left = Izquierda
keybinds-key-right = Derecha
keybinds-key-home = Inicio
keybinds-key-end = Fin
keybinds-key-pageup = Retroceder página
keybinds-key-pagedown = Avanzar página
keybinds-key-space = Espacio
keybinds-key-enter = Intro
keybinds-key-backspace = Retroceso
keybinds-key-delete = Suprimir
keybinds-key-insert = Insertar
keybinds-key-contextmenu = Menú contextual
