import { listOf, msg } from "menuhall";
import type { Cards, Dice } from "../api.ts";

const RANKS = ["2", "3", "4", "5", "6", "7", "8", "9", "10", "j", "q", "k", "a"];
const PIPS: Readonly<Record<string, string>> = { c: "♣", d: "♦", h: "♥", s: "♠" };
const DECK = Object.keys(PIPS).flatMap((suit) => RANKS.map((rank) => rank + suit));

export const cards: Cards = {
  suits: Object.keys(PIPS),
  deck: () => [...DECK],
  sort: (some) => some.toSorted((a, b) => DECK.indexOf(a) - DECK.indexOf(b)),
  rank: (card) => card.slice(0, -1),
  suit: (card) => card.slice(-1),
  name(card) {
    if (RANKS.includes(card)) return msg("games-rank", { rank: card });
    const suit = msg("games-suit", { suit: cards.suit(card) });
    return card.length === 1 ? suit : msg("games-card", { rank: cards.name(cards.rank(card)), suit });
  },
  look: (card) => ({
    tile: "card",
    glyph: cards.rank(card).toUpperCase() + PIPS[cards.suit(card)],
    tone: "dh".includes(cards.suit(card)) ? "red" : "dark",
  }),
  entry: (card) => ({ id: card, text: cards.name(card), args: { card }, look: cards.look(card) }),
};

export const dice: Dice = {
  roll: (random, count) => Array.from({ length: count }, () => random.int(1, 6)),
  name: (faces) => listOf([faces].flat().map((face) => msg("games-die", { face }))),
  look: (face) => ({ tile: "die", glyph: "⚀⚁⚂⚃⚄⚅"[face - 1] }),
};
