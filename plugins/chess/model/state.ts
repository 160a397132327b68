import { essenceOf, Position, type History, type Ply } from "./position.ts";

/** A draw, or taking back the last move of the seat that asks. */
export interface Offer {
  readonly kind: "draw" | "undo";
  readonly by: number;
}

/** All that is stored of a game. */
export interface State {
  readonly history: History;
  readonly offer?: Offer;
  /** The offers that were turned down, each with the position that it was made in. */
  readonly declined?: readonly string[];
}

/** A move lets an offer lapse, but a player may offer a draw and then make their own move. */
export function afterMove({ history, offer, declined }: State, ply: Ply): State {
  const stands = offer?.kind === "draw" && offer.by === history.length % 2;
  return { history: [...history, ply], offer: stands ? offer : undefined, declined };
}

export function hasMoved({ history }: State, seat: number): boolean {
  return history.length > seat;
}

/** Goes back to before a seat's last move, which undoes any reply to it too. */
export function afterUndo({ history, declined }: State, seat: number): State {
  return { history: history.slice(0, history.length % 2 === seat ? -2 : -1), declined };
}

export function afterDeclining({ history, declined = [] }: State, offer: Offer): State {
  return { history, declined: [...declined, keyOf(history, offer)] };
}

export function wasDeclined({ history, declined }: State, offer: Offer): boolean {
  return declined?.includes(keyOf(history, offer)) ?? false;
}

function keyOf(history: History, { kind, by }: Offer): string {
  return [kind, by, essenceOf(Position.after(history).board.fen())].join(" ");
}
