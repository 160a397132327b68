import type { Look } from "../api/entries.ts";
import type { Row } from "../api/rows.ts";
import type { Translator } from "../locale/catalog.ts";
import { say } from "../locale/text.ts";
import { variablesOf } from "./rows.ts";

/** A row in one player's language. */
export interface ItemView {
  id: string;
  /** Everything that there is to hear: label, value, state and key. */
  text: string;
  label: string;
  kind: "action" | "menu" | "toggle" | "note";
  value: string | undefined;
  checked: boolean | undefined;
  /** The reason why it is disabled. */
  disabled: string | undefined;
  key: string | undefined;
  lang: string | undefined;
  sound: string | undefined;
  /** Where a client that downloads can get that sound. */
  sound_url?: string;
  look: Look | undefined;
}

/** Cells keep quiet about being disabled: on a board most are, and the reason is spoken when one is chosen. */
export function renderRow(row: Row, translator: Translator, isCell = false): ItemView {
  const { id, checked, key, lang, sound, look } = row;
  const label = row.label ?? translator.format(row.text, variablesOf(row));
  const value = row.value === undefined ? undefined : say(row.value, translator);
  const disabled = row.disabled && translator.format(row.disabled, variablesOf(row));
  let text = label;
  if (lang && (value ?? checked ?? disabled ?? key) !== undefined) translator.note(label, lang);
  if (value !== undefined) text = translator.format("item-with-value", { text, value });
  if (checked !== undefined) text = translator.format(checked ? "item-on" : "item-off", { text });
  if (disabled && !isCell) text = translator.format("item-disabled", { text });
  if (key) text = translator.format("item-with-key", { text, key });
  const kind =
    row.kind === "note" ? "note" : checked !== undefined ? "toggle" : row.opens ? "menu" : "action";
  return { id, text, label, kind, value, checked, disabled, key, lang, sound, look };
}
