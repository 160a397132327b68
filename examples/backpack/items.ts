import { msg, type Phrase } from "menuhall";

/** Each thing that can be found, with its weight in grams. Its words are in `locales/`, under its id. */
export const ITEMS = [
  { id: "apple", glyph: "🍎", grams: 150 },
  { id: "lantern", glyph: "🏮", grams: 900 },
  { id: "toadstool", glyph: "🍄", grams: 40 },
];

export const nameOf = (item: string): Phrase => msg(`backpack-item-${item}`);
