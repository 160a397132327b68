import type { Item } from "../net/protocol.ts";
import { directionOfText } from "../words.ts";
import { coordinatesOf } from "./coordinates.ts";
import { TITLE } from "./frame.tsx";
import type { ItemViewProps } from "./item-view.ts";

/** It runs left to right in every language, so that a board is the same way round for both of its players. */
export function Board({ menu: { items, grid_width: width }, focus, propsOf }: ItemViewProps) {
  const rows = Array.from({ length: Math.ceil(items.length / width) }, (_, row) =>
    items.slice(row * width, (row + 1) * width),
  );
  const isDrawn = items.some(({ look }) => look);
  const coordinates = isDrawn ? coordinatesOf(rows) : undefined;
  return (
    <>
      <div
        class={coordinates ? "board drawn lettered" : isDrawn ? "board drawn" : "board"}
        role="grid"
        dir="ltr"
        aria-labelledby={TITLE}
        style={{ "--columns": width, "--rows": rows.length }}
      >
        {rows.map((cells, row) => (
          <div role="row">
            {cells.map((item, column) => (
              <div
                key={item.id}
                {...propsOf(item)}
                role="gridcell"
                class={classesOf(item)}
                lang={item.lang}
                aria-selected={item.look?.marks?.includes("selected") || undefined}
              >
                <span class={item.look ? "heard" : "words"} dir={directionOfText(item.text, item.lang)}>
                  {item.text}
                </span>
                {item.look?.glyph && (
                  <span class="glyph" aria-hidden="true">
                    {item.look.glyph}
                  </span>
                )}
                {coordinates && column === 0 && (
                  <span class="row-name" aria-hidden="true">
                    {coordinates.rows[row]}
                  </span>
                )}
                {coordinates && row === rows.length - 1 && (
                  <span class="column-name" aria-hidden="true">
                    {coordinates.columns[column]}
                  </span>
                )}
              </div>
            ))}
          </div>
        ))}
      </div>
      {isDrawn && (
        <p class="caption" aria-hidden="true">
          {items.find(({ id }) => id === focus)?.text}
        </p>
      )}
    </>
  );
}

/** A disabled cell is not `aria-disabled`: on a board most are, and the reason is spoken when one is chosen. */
function classesOf({ look = {}, disabled }: Item): string {
  const { shade, tone, marks = [] } = look;
  const marked = marks.map((mark) => `mark-${mark}`);
  return ["cell", shade && `shade-${shade}`, tone && `tone-${tone}`, disabled && "idle", ...marked]
    .filter(Boolean)
    .join(" ");
}
