import assert from "node:assert/strict";
import { chooseMove } from "../../plugins/chess/model/bot.ts";
import { Position } from "../../plugins/chess/model/position.ts";

function historyOf(moves) {
  return moves.split(" ").reduce((history, move) => {
    const ply = Position.after(history).legal.find(({ from, to }) => from + to === move);
    return [...history, ply];
  }, []);
}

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
    const endings = Position.after(after).legal.map((reply) => Position.after([...after, reply]).ending);
    assert.ok(endings.length > 0 && !endings.includes("checkmate"));
  });
});
