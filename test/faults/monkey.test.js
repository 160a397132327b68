import assert from "node:assert/strict";
import { releaseMonkeys } from "./trials/monkey.js";
import { needCommand } from "./support/commands.js";

describe("a monkey in each role", () => {
  it("breaks nothing, oversteps no right, sees no private text, and always finds a working menu", async function () {
    needCommand(this, "git is not installed", "git", "--version");
    this.timeout(300_000);
    const counts = await releaseMonkeys({ packets: 8000, seed: 1 });
    // A monkey that got nowhere would pass every check.
    assert.ok(
      counts["menus reached"] >= 15 &&
        counts["answers raced"] > 0 &&
        counts["private texts shown to staff"] > 0,
      JSON.stringify(counts),
    );
  });
});
