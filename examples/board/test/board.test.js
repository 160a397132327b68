import { startServer, stopServers } from "menuhall/testing";
import assert from "node:assert/strict";

const DAY = 24 * 60 * 60 * 1000;
const start = (board) =>
  startServer({ plugins: [new URL("..", import.meta.url)], settings: { plugins: { board } } });

async function post(player, fields) {
  await player.choose("Notice board", "Post a notice");
  await player.fill(fields);
}

describe("the notice board example", () => {
  afterEach(stopServers);

  it("shows a notice to others until its days are up", async () => {
    const server = await start();
    const [ana, ben] = [await server.join("Ana", { client: "menuhall" }), await server.join("Ben")];
    await post(ana, { title: "Quiz", body: "At eight.", days: 2, kind: "event", anonymous: true });
    assert.deepEqual(ana.played(), ["checkbox_list_on.wav", "board/pin.wav"]);

    await server.advance(DAY);
    await ben.choose("Notice board", "Quiz: Event", "Read");
    assert.equal(ben.screen.text, "From somebody. At eight.");
    await server.advance(DAY);
    await ana.choose("Back", "Notice board");
    assert.equal(ana.texts[1], "There are no notices.");
  });

  it("keeps to the owner's limit", async () => {
    const ana = await (await start({ maxDays: 7 })).join("Ana");
    await assert.rejects(post(ana, { title: "Bike", days: 8 }), /It must be at most 7/);
  });

  it("lets only its author or a moderator take a notice down", async () => {
    const server = await start();
    await post(await server.join("Ana"), { title: "Bike" });
    const [ben, mo] = [await server.join("Ben"), await server.join("Mo", { roles: ["board.moderator"] })];
    for (const player of [ben, mo]) await player.choose("Notice board", /^Bike/);
    assert.deepEqual(ben.texts, ["Read", "Back"]);
    await mo.choose("Take it down", "Yes");
    assert.deepEqual(ben.texts, ["Post a notice", "There are no notices.", "Back"]);
  });
});
