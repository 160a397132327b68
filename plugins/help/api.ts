// What other plugins may know of help: `import type { HelpCategory } from "menuhall/plugins/help"`.
import type { Account, Text, User, Variables, WithPlayer } from "menuhall";

/** A picture that goes with an entry. Every client gets its alt text; the web client also shows it in a gallery. */
export interface HelpImage {
  /** The absolute path or file URL of a PNG, JPEG, GIF, WebP, AVIF or SVG file. */
  file: string | URL;
  alt: Text;
}

/** One page of a category. */
export interface HelpEntry {
  id: string;
  /** A message id, which gets `data` as its variables, or a phrase. */
  title: Text;
  /** What the category's template is filled with. */
  data?: Variables;
  /** Other names that a search finds it by. */
  aliases?: readonly Text[];
  images?: readonly HelpImage[];
  /** Keeps it from each player until it is revealed to them. */
  hidden?: boolean;
}

/** An entry with its title in one reader's language. */
export type TitledEntry = Omit<HelpEntry, "title"> & { title: string };

/**
 * A read-only category of Documents whose pages are data put through a template.
 * @example
 * ctx.extend("help:categories", {
 *   id: "spells",
 *   name: "magic-spells",
 *   template: "magic-spell-page",
 *   entries: [{ id: "spark", title: "magic-spark", data: { cost: 3 } }],
 * });
 */
export interface HelpCategory {
  id: string;
  name: Text;
  description?: Text;
  /** Lower comes first in Documents. The library's own categories are at 0, which is the default. */
  order?: number;
  /** A function, for entries that come and go, is asked at each redraw of Documents. */
  entries: readonly HelpEntry[] | (() => readonly HelpEntry[]);
  /**
   * Makes a page's Markdown each time that it is read or searched. It is the id of a message, which gets the entry's
   * `data` with `$title` and `$reader` (the player's name); or a function that returns the finished text.
   */
  template: string | ((entry: TitledEntry, reader: User) => string);
  /** By name (the default), as registered, by a list of ids with the rest after it, or by a comparing function. */
  sort?: "name" | "registered" | readonly string[] | ((a: TitledEntry, b: TitledEntry) => number);
  /** Keeps the category and its entries from each player until it, or one of them, is revealed. */
  hidden?: boolean;
}

/** An entry of a help category, or an ordinary document by its slug. */
export type HelpPage = { category: string; entry: string } | { document: string };

/** A page, or a whole category: a help category or else one of the library's. */
export type HelpPlace = HelpPage | { category: string };

/** How far one player has got through some pages. */
export interface HelpCounts {
  all: number;
  viewed: number;
  /** Those that were hidden, and have been revealed to the player. */
  revealed: number;
  /** Those that are still hidden from the player. */
  hidden: number;
}

/** The `help` service. */
export interface Help {
  /** The ids of the help categories. */
  categories(): string[];
  /** The pages of a category, or with none of the whole library, hidden ones too. */
  pages(category?: string): HelpPage[];
  /** Whether there is such a place, hidden or not. */
  exists(place: HelpPlace): boolean;
  /** Counts one page, a category or the whole library. Private documents that the player may not see are left out. */
  counts(player: Account, place?: HelpPlace): HelpCounts;
  /**
   * Reveals a page, or a category with all that is in it, and gives back how many pages that uncovered.
   * A player who is online hears of it, unless `quiet` is set. Throws a `Fault` if there is no such place.
   */
  reveal(player: Account, place: HelpPlace, options?: { quiet?: boolean }): number;
  /** Opens Documents, a category or a page. Resolves to false if it is not there, or is hidden from the player. */
  open(player: WithPlayer, place?: HelpPlace): Promise<boolean>;
  /** The page that a player has on screen. */
  reading(user: User): HelpPage | undefined;
}

declare module "menuhall" {
  interface Services {
    help: Help;
  }
  interface Extensions {
    "help:categories": HelpCategory;
    /** Keeps an ordinary document from each player until it is revealed to them. `id` is its slug. */
    "help:hidden": { id: string };
  }
}
