import { useRef } from "preact/hooks";
import { languageOf, runsOf } from "../languages.ts";
import type { Item } from "../net/protocol.ts";
import { Phrase } from "../parts/phrase.tsx";
import { coordinatesOf } from "./coordinates.ts";
import { heardOf, nameOfList, type ItemViewProps } from "./item-view.ts";

/**
 * To a screen reader it is a list, since as a grid it would have row and column numbers read beside its own.
 * It runs left to right in every language, so that a board is the same way round for both of its players.
 */
export function Board({ menu: { title, items, grid_width: width }, focus, propsOf }: ItemViewProps) {
  const rows = Array.from({ length: Math.ceil(items.length / width) }, (_, row) =>
    items.slice(row * width, (row + 1) * width),
  );
  const isDrawn = items.some(({ look }) => look);
  const coordinates = isDrawn ? coordinatesOf(rows) : undefined;
  return (
    <>
      <div
        class={coordinates ? "board drawn lettered" : isDrawn ? "board drawn" : "board"}
        role="listbox"
        dir="ltr"
        aria-label={nameOfList(title)}
        lang={languageOf(runsOf(title))}
        style={{ "--columns": width, "--rows": rows.length }}
      >
        {useSteadyOrder(items).map(({ item, index }) => {
          const [row, column] = [Math.floor(index / width), index % width];
          const heard = heardOf(item);
          return (
            <div
              key={item.id}
              {...propsOf(item)}
              class={classesOf(item)}
              lang={languageOf(heard) ?? document.documentElement.lang}
              style={{ gridRow: `${row + 1}`, gridColumn: `${column + 1}` }}
            >
              <Phrase class={item.look ? "heard" : "words"} runs={heard} />
              <span aria-hidden="true">
                {item.look?.glyph && <span class="glyph">{item.look.glyph}</span>}
                {coordinates && column === 0 && <span class="row-name">{coordinates.rows[row]}</span>}
                {coordinates && row === rows.length - 1 && (
                  <span class="column-name">{coordinates.columns[column]}</span>
                )}
              </span>
            </div>
          );
        })}
      </div>
      {isDrawn && (
        <p class="caption" aria-hidden="true">
          {items.find(({ id }) => id === focus)?.text}
        </p>
      )}
    </>
  );
}

/** Cells that have only changed places keep their order in the page. Moving them would have each read out again. */
function useSteadyOrder(items: Item[]): { item: Item; index: number }[] {
  const order = useRef<string[]>([]);
  const cells = new Map(items.map((item, index) => [item.id, { item, index }]));
  if (order.current.length !== cells.size || order.current.some((id) => !cells.has(id)))
    order.current = [...cells.keys()];
  return order.current.map((id) => cells.get(id)!);
}

/** A disabled cell is not `aria-disabled`: on a board most are, and the reason is spoken when one is chosen. */
function classesOf({ look = {}, disabled }: Item): string {
  const { shade, tone, marks = [] } = look;
  const marked = marks.map((mark) => `mark-${mark}`);
  return ["cell", shade && `shade-${shade}`, tone && `tone-${tone}`, disabled && "idle", ...marked]
    .filter(Boolean)
    .join(" ");
}
