import type { Item } from "../net/protocol.ts";
import { Icon } from "../parts/icon.tsx";
import { Phrase } from "../parts/phrase.tsx";
import { t } from "../words.ts";
import { TITLE } from "./frame.tsx";
import type { ItemViewProps } from "./item-view.ts";

export function List({ menu, focus, propsOf }: ItemViewProps) {
  return (
    <div class="list" role="listbox" aria-labelledby={TITLE}>
      {menu.items.map((item) => {
        const props = propsOf(item);
        const reasonId = item.disabled && `why-${props.id}`;
        return (
          <div
            key={item.id}
            {...props}
            role="option"
            class={`item item-${item.id === "back" ? "back" : item.kind}`}
            lang={item.text === item.label ? item.lang : undefined}
            aria-selected={item.id === focus}
            aria-disabled={item.disabled ? true : undefined}
            aria-describedby={reasonId}
          >
            {item.id === "back" && <Icon name="back" />}
            {item.text === item.label ? (
              <Phrase class="label" text={item.label} />
            ) : (
              <Parts {...{ item, reasonId }} />
            )}
            {item.kind === "menu" && <Icon name="onward" />}
          </div>
        );
      })}
    </div>
  );
}

/** An item with more to it than a label is heard as one sentence, and seen as its parts. */
function Parts({ item, reasonId }: { item: Item; reasonId: string | undefined }) {
  const { label, lang, value, checked, disabled, key } = item;
  const heard = disabled ? withoutUnavailable(item) : item.text;
  const start = heard.indexOf(label);
  return (
    <>
      <span class="heard">
        {lang && start >= 0
          ? [heard.slice(0, start), <span lang={lang}>{label}</span>, heard.slice(start + label.length)]
          : heard}
      </span>
      <span class="label" aria-hidden="true">
        <Phrase text={label} lang={lang} />
        {disabled && <small id={reasonId}>{disabled}</small>}
      </span>
      <span class="extras" aria-hidden="true">
        {value !== undefined && <Phrase class="value" text={value} />}
        {key && <kbd dir="auto">{key}</kbd>}
        {checked !== undefined && <span class={checked ? "switch on" : "switch"} />}
      </span>
    </>
  );
}

/** `aria-disabled` says that already. */
function withoutUnavailable({ label, value, checked }: Item): string {
  const state = checked === undefined ? value : t(checked ? "on" : "off");
  return state === undefined ? label : t("pair", { name: label, text: state });
}
