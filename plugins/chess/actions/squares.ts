import { SQUARES, type PieceSymbol, type Square } from "chess.js";
import { msg, type Entry, type Look, type Text } from "menuhall";
import type { Position } from "../model/position.ts";
import { kindName, pieceName } from "./words.ts";

/** Both sides have the filled shapes, and a client colours them by `tone`. */
const GLYPHS: Readonly<Record<PieceSymbol, string>> = { k: "♚", q: "♛", r: "♜", b: "♝", n: "♞", p: "♟" };

/** The 64 squares from a8 to h1, as one person has them. `picked` is the piece in their hand. */
export function squaresOf(position: Position, seat: number | undefined, picked: Square | undefined): Entry[] {
  const { board, checked } = position;
  const last = position.history.at(-1);
  const targets = new Set(picked && position.movesFrom(picked).map(({ to }) => to));

  function obstacleAt(square: Square): Text | undefined {
    if (seat === undefined) return "chess-only-watching";
    if (seat !== position.turn) return "chess-not-your-turn";
    if (targets.has(square)) return undefined;
    const piece = board.get(square);
    const inCheck = checked !== undefined;
    if (piece?.color === board.turn()) {
      const canMove = position.legal.some(({ from }) => from === square);
      return canMove ? undefined : msg("chess-stuck", { piece: kindName(piece.type), square, inCheck });
    }
    if (!picked) return "chess-pick-first";
    return msg("chess-illegal", {
      piece: kindName(board.get(picked)!.type),
      from: picked,
      to: square,
      inCheck,
    });
  }

  return SQUARES.map((square) => {
    const piece = board.get(square);
    const note =
      square === picked ? "picked" : targets.has(square) ? "target" : square === checked ? "check" : "none";
    const marks: NonNullable<Look["marks"]>[number][] = [];
    if (square === picked) marks.push("selected");
    if (targets.has(square)) marks.push("target");
    if (square === last?.from || square === last?.to) marks.push("last");
    if (square === checked) marks.push("danger");
    return {
      id: square,
      text: msg("chess-square", { square, content: piece ? pieceName(piece) : msg("chess-empty"), note }),
      args: { square },
      disabled: obstacleAt(square),
      look: {
        glyph: piece && GLYPHS[piece.type],
        tone: piece && (piece.color === "w" ? "light" : "dark"),
        shade: board.squareColor(square) ?? undefined,
        marks: marks.length > 0 ? marks : undefined,
      },
    };
  });
}
