// Runs on a worker thread. The bot weighs each move against the best reply, and looks no further.
import { Chess, type Square } from "chess.js";
import { Position, VALUES, type History, type Ply } from "./position.ts";

const MATE = 1000;
/** In pawns. Enough to vary the games, too little to outweigh a piece. */
const WHIM = 0.15;

export function chooseMove(history: History): Ply {
  const position = Position.after(history);
  const scored = position.legal
    .map((move) => position.made(move))
    .map((ply) => ({ ply, score: scoreOf(position, ply) + Math.random() * WHIM }));
  return scored.reduce((best, next) => (next.score > best.score ? next : best)).ply;
}

/** How far ahead the mover expects to be, in pawns. */
function scoreOf(position: Position, ply: Ply): number {
  const board = new Chess(ply.fen);
  const replies = board.moves();
  if (replies.length === 0) return board.inCheck() ? MATE : 0;
  if (replies.some((reply) => reply.endsWith("#"))) return -MATE;
  if (position.timesSeen(ply.fen) >= 2 || board.isInsufficientMaterial()) return 0;
  const gain = (ply.captured ? VALUES[ply.captured] : 0) + (ply.promotion ? VALUES[ply.promotion] - 1 : 0);
  const loss = Math.max(...replies.map((reply) => gainOf(board, reply)));
  return position.lead(position.turn) + gain - loss + styleOf(position, ply, replies.length);
}

/** What a reply wins, if it is taken back wherever that is possible. */
function gainOf(board: Chess, reply: string): number {
  if (!/[x=]/.test(reply)) return 0;
  const { to, piece, captured, promotion } = board.move(reply);
  const risk = board.isAttacked(to, board.turn()) ? VALUES[promotion ?? piece] : 0;
  board.undo();
  return Math.max(0, (captured ? VALUES[captured] : 0) + (promotion ? VALUES[promotion] - 1 : 0) - risk);
}

/** Small reasons to prefer one quiet move: castle and take the centre early, push pawns and close in later. */
function styleOf(position: Position, ply: Ply, replies: number): number {
  const isOpening = position.history.length < 24;
  const centring = 0.08 * (offCentre(ply.from) - offCentre(ply.to));
  const squeeze = (replies < 10 ? 0.1 : 0.01) * (10 - replies) - 0.3 * position.timesSeen(ply.fen);
  if (ply.special === "kingside" || ply.special === "queenside") return squeeze + 0.5;
  if (isOpening) return squeeze + ("pnb".includes(ply.piece) ? centring : -0.2);
  return squeeze + (ply.piece === "p" ? 0.25 : centring / 2);
}

function offCentre(square: Square): number {
  return Math.abs("abcdefgh".indexOf(square[0]!) - 3.5) + Math.abs(Number(square[1]) - 4.5);
}
