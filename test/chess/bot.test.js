import assert from "node:assert/strict";
import { chooseMove } from "../../plugins/chess/model/bot.ts";
import { Position } from "../../plugins/chess/model/position.ts";

function historyOf(moves) {
  return moves.split(" ").reduce((history, move) => {
    const position = Position.after(history);
    return [...history, position.made(position.legal.find(({ from, to }) => from + to === move))];
  }, []);
}

describe("a position's legal moves", () => {
  it("are those that chess.js describes, with castling, en passant and promotion", () => {
    const fens = [
      "r3k2r/p1ppqpb1/bn2pnp1/3PN3/Pp2P3/2N2Q1p/1PPBBPPP/R3K2R b KQkq a3 0 1",
      "r3k2r/1P4P1/8/3pP3/8/8/8/R3K2R w KQkq d6 0 2",
      "5k2/8/8/8/8/8/8/4K2R w K - 0 1",
    ];
    for (const fen of fens) {
      const position = Position.after([{ fen }]);
      const expected = position.board.moves({ verbose: true }).map((move) => {
        const { from, to, piece, captured, promotion, after, flags } = move;
        const special = { e: "en-passant", k: "kingside", q: "queenside" }[flags];
        return { from, to, piece, captured, promotion, special, fen: after };
      });
      assert.deepEqual(new Set(position.legal.map((move) => position.made(move))), new Set(expected));
    }
  });
});

describe("the chess bot", () => {
  it("gives mate when it can", () => {
    assert.equal(chooseMove(historyOf("f2f3 e7e5 g2g4")).to, "h4");
  });

  it("takes a queen that is left hanging", () => {
    assert.equal(chooseMove(historyOf("e2e4 g8f6 d1h5")).captured, "q");
  });

  it("parries a threat of mate", () => {
    const history = historyOf("e2e4 e7e5 f1c4 b8c6 d1h5");
    const after = [...history, chooseMove(history)];
    const position = Position.after(after);
    const endings = position.legal.map((reply) => Position.after([...after, position.made(reply)]).ending);
    assert.ok(endings.length > 0 && !endings.includes("checkmate"));
  });
});
