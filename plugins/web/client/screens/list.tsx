import { languageOf, runsOf } from "../languages.ts";
import type { Item, Run } from "../net/protocol.ts";
import { Icon } from "../parts/icon.tsx";
import { Phrase } from "../parts/phrase.tsx";
import { heardOf, nameOfList, type ItemViewProps } from "./item-view.ts";

/**
 * An unavailable item says so, and why, in its own text. So it is not `aria-disabled` or described as well,
 * which would say each of those twice.
 */
export function List({ menu, propsOf }: ItemViewProps) {
  return (
    <div
      class={menu.items.some(({ look }) => look?.tile) ? "list with-tiles" : "list"}
      role="listbox"
      aria-label={nameOfList(menu.title)}
      lang={languageOf(runsOf(menu.title))}
    >
      {menu.items.map((item) => {
        const heard = [...heardOf(item), ...reasonOf(item)];
        return (
          <div
            key={item.id}
            {...propsOf(item)}
            class={classesOf(item)}
            lang={languageOf(heard) ?? document.documentElement.lang}
          >
            {item.id === "back" && <Icon name="back" />}
            {item.look?.tile && <Tile glyph={item.look.glyph} />}
            {item.text === item.label ? (
              <Phrase class="label" runs={heard} />
            ) : (
              <Parts {...{ item, heard }} />
            )}
            {item.kind === "menu" && <Icon name="onward" />}
          </div>
        );
      })}
    </div>
  );
}

function classesOf({ id, kind, disabled, look: { tile, tone, marks = [] } = {} }: Item): string {
  const drawn = tile
    ? ["tile", `tile-${tile}`, tone && `tone-${tone}`, ...marks.map((mark) => `mark-${mark}`)]
    : [];
  return ["item", `item-${id === "back" ? "back" : kind}`, disabled && "idle", ...drawn]
    .filter(Boolean)
    .join(" ");
}

/** The face of a card or a die. Its glyph is drawn by the style sheet, so that it is no part of the item's text. */
function Tile({ glyph }: { glyph: string | undefined }) {
  return (
    <span
      class="face"
      aria-hidden="true"
      dir="ltr"
      data-glyph={glyph}
      data-pip={glyph && [...glyph].at(-1)}
    />
  );
}

function reasonOf({ disabled }: Item): Run[] {
  return disabled
    ? runsOf(disabled).map((run, index) => ({ ...run, text: index ? run.text : `. ${run.text}` }))
    : [];
}

/** An item with more to it than a label is heard as one sentence, and seen as its parts. */
function Parts({
  item: { label, lang, value, checked, disabled, key },
  heard,
}: {
  item: Item;
  heard: Run[];
}) {
  return (
    <>
      <Phrase class="heard" runs={heard} />
      <span class="label" aria-hidden="true">
        <Phrase text={label} lang={lang} />
        {disabled && <Phrase class="reason" text={disabled} />}
      </span>
      <span class="extras" aria-hidden="true">
        {value !== undefined && <Phrase class="value" text={value} />}
        {key && (
          <kbd class="key-hint" dir="auto">
            {key}
          </kbd>
        )}
        {checked !== undefined && <span class={checked ? "switch on" : "switch"} />}
      </span>
    </>
  );
}
