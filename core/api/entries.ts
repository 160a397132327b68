import type { Text, Variable } from "../locale/text.ts";

/** Data that goes with an item or a menu. It stays on the server, and passes down to whatever is opened. */
export type Args = Readonly<Record<string, unknown>>;

/** How a client that draws may show an item. It adds to the item's words and never replaces them. */
export interface Look {
  /** A character or two that stands for the item in a grid or on a tile, such as "♞". */
  glyph?: string;
  /** In a list, draws the item as a playing card or a die, beside others of its kind. */
  tile?: "card" | "die";
  /** Whose piece the glyph is, or its colour. */
  tone?: "light" | "dark" | "red";
  /** The colour of a cell's ground. */
  shade?: "light" | "dark" | "water" | "steel";
  /** Picked up; part of the last move; somewhere to go; in danger. */
  marks?: readonly ("selected" | "last" | "target" | "danger")[];
}

/** One item of a list or of a `ui.choose`. */
export interface Entry {
  /** Unique in its list and stable across redraws: focus and selections follow it. */
  id: string;
  /** Plain text, such as a name or a title. */
  label?: string;
  /** A message, in place of `label`. With neither, the YAML item's `text` is used, with `args` as its variables. */
  text?: Text;
  /** The language of `label`, when it may differ from the player's. */
  lang?: string;
  args?: Args;
  /** Read after the label, as in "Language: English". */
  value?: Variable;
  /** Makes the item an on/off switch. */
  checked?: boolean;
  /** The reason, spoken when the item is chosen, why it cannot be used now. */
  disabled?: Text;
  /** Played by the client when the item gets focus. */
  sound?: string;
  look?: Look;
}
