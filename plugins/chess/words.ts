import type { Piece, PieceSymbol } from "chess.js";
import { listOf, msg, type Phrase } from "menuhall";
import type { Match } from "menuhall/plugins/tables";
import { COLORS, Position, type Ply } from "./model/position.ts";
import type { Offer, State } from "./model/state.ts";

/** As much of a match as it takes to describe it. */
type Standing = Pick<Match<State>, "seats" | "state">;

export function kindName(kind: PieceSymbol): Phrase {
  return msg("chess-kind", { kind });
}

export function pieceName({ color, type }: Piece): Phrase {
  return msg("chess-piece", { piece: color + type });
}

export function playerName({ seats }: Standing, seat: number): string | Phrase {
  return seats[seat]!.name;
}

/** "knight from g1 to f3" */
export function moveWords({ from, to, piece, captured, promotion, special }: Ply): Phrase {
  if (special === "kingside" || special === "queenside") return msg("chess-castling", { side: special });
  const id = special ? "chess-en-passant" : captured ? "chess-capture" : "chess-move";
  const move = msg(id, { from, to, piece: kindName(piece), captured: captured && kindName(captured) });
  return promotion ? msg("chess-promoting", { move, piece: kindName(promotion) }) : move;
}

/** "knight on g1 to f3 and h3", for moves of one piece. */
export function destinations(moves: readonly Ply[]): Phrase {
  const { piece, from } = moves[0]!;
  const squares = [...new Map(moves.map((move) => [move.to, move])).values()].map(({ to, captured }) =>
    captured ? msg("chess-taking", { to, captured: kindName(captured) }) : to,
  );
  return msg("chess-destinations", { piece: kindName(piece), from, squares: listOf(squares) });
}

export function offerWords(match: Standing, { kind, by }: Offer): Phrase {
  return msg(`chess-${kind}-offered`, { player: playerName(match, by), other: playerName(match, 1 - by) });
}

/** The last move, whose turn it is, any check and any offer. */
export function statusOf(match: Standing): Phrase {
  const { history, offer } = match.state;
  const { turn, checked } = Position.after(history);
  const last = history.at(-1);
  return sentences([
    last && msg("chess-last-move", { move: moveWords(last) }),
    msg("chess-to-move", { player: playerName(match, turn), color: COLORS[turn] }),
    checked && msg("chess-check"),
    offer && offerWords(match, offer),
  ]);
}

export function sentences(parts: readonly (Phrase | undefined)[]): Phrase {
  return parts
    .filter((part) => part !== undefined)
    .reduce((first, second) => msg("chess-and-then", { first, second }));
}
