import assert from "node:assert/strict";
import { boot } from "../support/server.js";

describe("a crowd in the list of tables", () => {
  it("all come to see a new table, though they are redrawn in turns", async () => {
    const server = await boot({ plugins: ["chess"] });
    const crowd = [];
    for (let index = 0; index < 15; index++)
      crowd.push(await server.join(`Watcher ${"abcdefghijklmno"[index].repeat(3)}`));
    for (const player of crowd) await player.choose("play");
    await (await server.join("Ana")).choose("play", "chess", "create");
    await server.advance(100);
    for (const player of crowd) assert.match(player.texts.join(), /Ana's table/);
  });
});
