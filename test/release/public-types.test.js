import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { publicTypes, SNAPSHOT } from "../../scripts/public-types.js";

describe("the public types", () => {
  let types;
  before(function () {
    this.timeout(180_000);
    types = publicTypes();
  });

  it("match their snapshot; if a change keeps old programs working, run npm run types:update", () => {
    assert.equal(types.text, readFileSync(SNAPSHOT, "utf8").replaceAll("\r\n", "\n"));
  });

  it("each have a doc comment", () => assert.deepEqual(types.undocumented, []));

  it("hold no any", () => assert.doesNotMatch(types.text, /\bany\b/));
});
