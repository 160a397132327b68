import assert from "node:assert/strict";
import { killRepeatedly } from "./trials/kills.js";
import { needCommand } from "./support/commands.js";

describe("SIGKILL during saves, promotions, syncs, exports and moves", () => {
  it("loses no acknowledged write, tears no file, and never stops a restart", async function () {
    needCommand(this, "it takes git and process groups", "sh", "-c", "git --version");
    this.timeout(300_000);
    const counts = await killRepeatedly({ kills: 4, seed: 1 });
    assert.ok(counts["saves acknowledged"] > 0 && counts["moves acknowledged"] > 0, JSON.stringify(counts));
  });
});
