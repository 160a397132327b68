import { Chess, DEFAULT_POSITION, type Color, type PieceSymbol, type Square } from "chess.js";

/** One side's move. */
export interface Move {
  readonly from: Square;
  readonly to: Square;
  readonly piece: PieceSymbol;
  readonly captured?: PieceSymbol;
  readonly promotion?: PieceSymbol;
  readonly special?: "kingside" | "queenside" | "en-passant";
}

/** A move that has been made. It carries the position that it led to, so that no game is ever replayed. */
export interface Ply extends Move {
  readonly fen: string;
}

export type History = readonly Ply[];

export type Draw = "stalemate" | "material" | "repetition" | "fifty";

/** By seat: White has the first. */
export const COLORS: readonly Color[] = ["w", "b"];

export const VALUES: Readonly<Record<PieceSymbol, number>> = { p: 1, n: 3, b: 3, r: 5, q: 9, k: 0 };

/** What counts in a repetition: a FEN without its two counters. */
export function essenceOf(fen: string): string {
  return fen.split(" ", 4).join(" ");
}

/** The board after some moves, and what can happen next. */
export class Position {
  private static readonly known = new WeakMap<History, Position>();
  readonly board: Chess;
  /** The king of the side to move, if it is in check. */
  readonly checked: Square | undefined;
  private moves: readonly Move[] | undefined;

  /** Working out the legal moves is slow, so each history has one position. */
  static after(history: History): Position {
    const position = Position.known.get(history) ?? new Position(history);
    Position.known.set(history, position);
    return position;
  }

  private constructor(readonly history: History) {
    const board = (this.board = new Chess(history.at(-1)?.fen));
    this.checked = board.inCheck() ? board.findPiece({ type: "k", color: board.turn() })[0] : undefined;
  }

  /** Worked out when first wanted, which for a bot's turn is only on its own thread. */
  get legal(): readonly Move[] {
    return (this.moves ??= this.board
      .board()
      .flat()
      .flatMap((piece) =>
        piece?.color === this.board.turn()
          ? this.board
              .moves({ square: piece.square })
              .map((san) => this.moveFrom(piece.square, piece.type, san))
          : [],
      ));
  }

  made(move: Move): Ply {
    const { from, to, promotion } = move;
    return { ...move, fen: new Chess(this.board.fen()).move({ from, to, promotion }).after };
  }

  /** Read from the move's notation, since the library's verbose moves take many times as long to make. */
  private moveFrom(from: Square, piece: PieceSymbol, san: string): Move {
    const castling = san.startsWith("O-O-O") ? "queenside" : san.startsWith("O-O") ? "kingside" : undefined;
    const [, square, crown] = /([a-h][1-8])(?:=(\w))?[+#]?$/.exec(san) ?? [];
    const to = (square ?? `${castling === "kingside" ? "g" : "c"}${from[1]}`) as Square;
    const isEnPassant = san.includes("x") && !this.board.get(to);
    return {
      from,
      to,
      piece,
      captured: isEnPassant ? "p" : this.board.get(to)?.type,
      promotion: crown?.toLowerCase() as PieceSymbol | undefined,
      special: isEnPassant ? "en-passant" : castling,
    };
  }

  /** The seat to move. */
  get turn(): number {
    return this.history.length % 2;
  }

  movesFrom(square: Square): Move[] {
    return this.legal.filter(({ from }) => from === square);
  }

  get ending(): "checkmate" | Draw | undefined {
    if (this.board.isCheckmate()) return "checkmate";
    if (this.board.isStalemate()) return "stalemate";
    if (this.board.isInsufficientMaterial()) return "material";
    if (this.board.isDrawByFiftyMoves()) return "fifty";
    return this.timesSeen(this.board.fen()) >= 3 ? "repetition" : undefined;
  }

  timesSeen(fen: string): number {
    const essence = `${essenceOf(fen)} `;
    return [DEFAULT_POSITION, ...this.history.map((ply) => ply.fen)].filter((each) =>
      each.startsWith(essence),
    ).length;
  }

  /** How far ahead a seat is, in pawns. */
  lead(seat: number): number {
    return this.board
      .board()
      .flat()
      .reduce(
        (sum, piece) => sum + (piece ? VALUES[piece.type] * (piece.color === COLORS[seat] ? 1 : -1) : 0),
        0,
      );
  }
}
