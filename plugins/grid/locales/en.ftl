## The view menu

grid-view = Grid view
grid-read-row = Read this row
grid-read-column = Read this column
grid-rotate-90 = Rotate by 90 degrees
grid-rotate-180 = Rotate by 180 degrees
grid-rotate-270 = Rotate by 270 degrees
grid-reverse-row = Reverse this row
grid-reverse-column = Reverse this column
grid-reverse-rows = Reverse all rows
grid-reverse-columns = Reverse all columns
grid-reset = Reset the view
grid-which-row = Which row?
grid-which-column = Which column?
grid-row-choice = Row { $number } from the top: { $cell }
grid-column-choice = Column { $number }, from { $cell }

## What is spoken

grid-changed = { $change }; top left: { $cell }.
grid-rotated = Rotated by { $degrees } degrees clockwise
grid-reversed-row = Row { $number } from the top reversed
grid-reversed-column = Column { $number } reversed
grid-reversed-rows = All rows reversed
grid-reversed-columns = All columns reversed
grid-was-reset = The view is reset
grid-row-reading = Row { $number } from the top: { $cells }.
grid-column-reading = Column { $number }: { $cells }.
# Stands between the cells of a row or a column that is read out.
grid-separator = { "; " }
grid-blank = blank
grid-none = There is no grid open.
