import type { Piece, PieceSymbol, Square } from "chess.js";
import { listOf, msg, type Phrase } from "menuhall";
import type { Match } from "menuhall/plugins/tables";
import { COLORS, Position, type Move } from "../model/position.ts";
import type { Offer, State } from "../model/state.ts";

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
export function moveWords({ from, to, piece, captured, promotion, special }: Move): Phrase {
  if (special === "kingside" || special === "queenside") return msg("chess-castling", { side: special });
  const id = special ? "chess-en-passant" : captured ? "chess-capture" : "chess-move";
  const move = msg(id, { from, to, piece: kindName(piece), captured: captured && kindName(captured) });
  return promotion ? msg("chess-promoting", { move, piece: kindName(promotion) }) : move;
}

/** "knight on g1 to f3 and h3", for moves of one piece. */
export function destinations(moves: readonly Move[]): Phrase {
  const { piece, from } = moves[0]!;
  const squares = [...new Map(moves.map((move) => [move.to, move])).values()].map(({ to, captured }) =>
    captured ? msg("chess-taking", { to, captured: kindName(captured) }) : to,
  );
  return msg("chess-destinations", { piece: kindName(piece), from, squares: listOf(squares) });
}

/** Where the mover's piece on a square can go or, of any other square, which pieces can go there. */
export function movesAt(position: Position, square: Square): Phrase {
  const { board, legal, checked } = position;
  const [standing, moves] = [board.get(square), position.movesFrom(square)];
  if (moves.length > 0) return destinations(moves);
  if (standing?.color === board.turn())
    return msg("chess-stuck", { piece: kindName(standing.type), square, inCheck: checked !== undefined });
  const pieces = new Map(legal.filter(({ to }) => to === square).map(({ from, piece }) => [from, piece]));
  if (pieces.size === 0) return msg("chess-unreachable", { square });
  const named = Array.from(pieces, ([from, piece]) =>
    msg("chess-piece-on", { piece: kindName(piece), from }),
  );
  return msg("chess-reachable", { square, pieces: listOf(named) });
}

export function offerWords(match: Standing, { kind, by }: Offer): Phrase {
  return msg(`chess-${kind}-offered`, { player: playerName(match, by), other: playerName(match, 1 - by) });
}

/** The last move, whose turn it is, any check and any offer. Whoever is to move hears their colour in that. */
export function statusOf(match: Standing, seat?: number): Phrase {
  const { history, offer } = match.state;
  const { turn, checked } = Position.after(history);
  const last = history.at(-1);
  return sentences([
    seat === 1 - turn ? msg("chess-you-play", { color: COLORS[seat] }) : undefined,
    last && msg("chess-last-move", { move: moveWords(last) }),
    msg("chess-to-move", { player: playerName(match, turn), color: COLORS[turn] }),
    checked && msg("chess-check"),
    offer && offerWords(match, offer),
  ]);
}

function sentences(parts: readonly (Phrase | undefined)[]): Phrase {
  return parts
    .filter((part) => part !== undefined)
    .reduce((first, second) => msg("chess-and-then", { first, second }));
}
