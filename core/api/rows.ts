import type { Place } from "../kernel/fault.ts";
import type { Phrase, Text, Variable, Variables } from "../locale/text.ts";
import type { Args, Look } from "./entries.ts";
import type { User } from "./user.ts";

/** An item as one player is about to get it, before it is put into words. */
export interface Row {
  readonly id: string;
  /** The id of the YAML item that it comes from. Entries of one list share it. */
  readonly item: string;
  /** An entry of a list; an item of its own; or words only, such as an empty list's. */
  readonly kind: "entry" | "item" | "note";
  readonly args: Args;
  /** Whether choosing it opens a menu. */
  readonly opens: boolean;
  /** Plain text, which wins over `text`. */
  label?: string;
  text: Text;
  vars?: Variables;
  lang?: string;
  value?: Variable;
  checked?: boolean;
  disabled?: Text;
  /** Which thing it stands for just now. */
  readonly about?: Variable;
  sound?: string;
  look?: Look;
  /** The name of a key that does the same, such as "Control+M". */
  key?: string;
}

/** A menu on its way to one player, as the `menu:render` transform gets it. Change it freely. */
export interface MenuLayout {
  readonly user: User;
  readonly menu: string;
  readonly args: Args;
  /** Reorder, reword or drop these. Of a long list there is one page. A row that no YAML item made cannot be chosen. */
  rows: Row[];
  /** Makes the menu a grid this wide, which has no Back item and no pages. */
  columns: number | undefined;
  typeahead: boolean;
  /** Asks the player's device to keep its screen on, as it should in a game. */
  keepAwake?: boolean;
}

/** An item as YAML declares it, whoever may see it. */
export interface DeclaredItem {
  readonly menu: string;
  readonly id: string;
  /** The action that it runs, as `plugin.name`. */
  readonly run: string | undefined;
  readonly args: Args;
  readonly place: Place;
  /** Its words and its menu's title, with "…" for whatever is filled in for each player. */
  readonly text: Phrase;
  readonly title: Phrase;
}
