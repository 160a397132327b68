# Model-written translation.

## The view menu

grid-view = Vista de la cuadrícula
grid-read-row = Leer esta fila
grid-read-column = Leer esta columna
grid-rotate-90 = Girar 90 grados
grid-rotate-180 = Girar 180 grados
grid-rotate-270 = Girar 270 grados
grid-reverse-row = Invertir esta fila
grid-reverse-column = Invertir esta columna
grid-reverse-rows = Invertir todas las filas
grid-reverse-columns = Invertir todas las columnas
grid-reset = Restablecer la vista
grid-which-row = ¿Qué fila?
grid-which-column = ¿Qué columna?
grid-row-choice = Fila { $number } desde arriba: { $cell }
grid-column-choice = Columna { $number }, desde { $cell }

## What is spoken

grid-changed = { $change }; arriba a la izquierda: { $cell }.
grid-rotated = Giro de { $degrees } grados en sentido horario
grid-reversed-row = Fila { $number } desde arriba invertida
grid-reversed-column = Columna { $number } invertida
grid-reversed-rows = Todas las filas invertidas
grid-reversed-columns = Todas las columnas invertidas
grid-was-reset = Vista restablecida
grid-row-reading = Fila { $number } desde arriba: { $cells }.
grid-column-reading = Columna { $number }: { $cells }.
grid-separator = { "; " }
grid-blank = en blanco
grid-none = No hay ninguna cuadrícula abierta.
