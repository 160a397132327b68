import assert from "node:assert/strict";
import { forget, startThree } from "../support/games.js";
import { boot, plugin } from "../support/server.js";

const tools = plugin("tools", {
  messages: "tools-about = A tool\ntools-echo = You said { $text }.\ntools-no = Not now.\n",
  setup: `
    const add = (id, run, when) => ctx.extend("chat:commands", { id, description: "tools-about", run, when });
    add("echo", async ({ text }) => msg("tools-echo", { text }));
    add("slow", () => new Promise((resolve) => ctx.provide("finish", resolve)).then(() => literal("Finished.")));
    add("refuse", async () => { throw new Refusal("tools-no"); });
    add("crash", async () => { throw new Error("broken tool"); });
    add("secret", () => literal("Psst."), (user) => user.role === "admin");
    ctx.on("chat:send", ({ message }) => message !== "spam");`,
});

async function inLobby(settings = {}) {
  const server = await boot({ plugins: ["chat"], files: tools, settings: { plugins: { chat: settings } } });
  return { server, ana: await server.join("Ana"), ben: await server.join("Ben", { role: "admin" }) };
}

async function reply(player, line, convo) {
  await player.say(line, convo);
  return player.heard().join(" | ");
}

describe("chat", () => {
  it("keeps table chat and lobby chat apart, and sends global chat to all who are approved", async () => {
    const { server, ana, ben, cy } = await startThree(await boot({ plugins: ["chat", "chess"] }));
    const [di, ed] = [await server.join("Di"), await server.join("Ed")];
    const waiting = await server.join("New", { approved: false });
    await ed.choose("play", "chess", "create");
    forget(ed, waiting);
    await cy.say("at the table");
    await di.say("in the lobby");
    await ana.say("everywhere", "global");
    for (const player of [ana, ben, cy])
      assert.deepEqual(player.heard(), ["Cy: at the table", "Ana: everywhere"]);
    assert.deepEqual(
      [di.heard(), ed.heard()],
      [["Di: in the lobby", "Ana: everywhere"], ["Ana: everywhere"]],
    );
    assert.match(
      await reply(waiting, "hello"),
      /^That has to wait until an admin has approved your account\.$/,
    );
  });

  it("lets a player turn global chat off", async () => {
    const { ana, ben } = await inLobby();
    await ana.choose("options", "Global chat: on");
    forget(ana);
    await ben.say("/global hello");
    assert.deepEqual(ana.heard(), []);
    assert.equal(ben.heard()[0], "Ben: hello");
    assert.match(await reply(ana, "hi", "global"), /^You have turned global chat off[^|]*$/);
  });

  it("sends text as one line, and refuses too much, too many or what a plugin stops", async () => {
    const { ana } = await inLobby({ maxLength: 30, linesPerMinute: 3 });
    assert.equal(await reply(ana, "{ $x }\nBen: <b>\u202e"), "Ana: { $x } Ben: <b>");
    assert.match(await reply(ana, "x".repeat(31)), /31 characters, and the limit is 30/);
    assert.deepEqual([await reply(ana, "spam"), await reply(ana, "last")], ["", "Ana: last"]);
    assert.match(await reply(ana, "more"), /too fast/);
  });

  it("says who is online, and shows where they are in a menu that keeps up", async () => {
    const { server, ben, cy } = await startThree(await boot({ plugins: ["chat", "chess"] }));
    const di = await server.join("di");
    await di.send({ type: "list_online" });
    assert.deepEqual(di.heard(), ["4 players are online: Ana, Ben, Cy, and di."]);
    await cy.send({ type: "list_online_with_games" });
    assert.deepEqual(cy.texts, [
      "Ana: playing Chess",
      "Ben: playing Chess",
      "Cy: watching Chess",
      "di: not at a table",
      "Back",
    ]);
    await ben.drop();
    await cy.until(() => cy.texts.length === 4);
    await cy.back();
    assert.equal(cy.menu, "chess_board");
  });
});

describe("chat commands", () => {
  it("speak their result, refusal or failure, from either kind of client", async () => {
    const { server, ana } = await inLobby();
    assert.equal(await reply(ana, "/ECHO  a b "), "You said a b.");
    await ana.send({ type: "slash_command", command: "echo", args: "c" });
    assert.deepEqual(ana.heard(), ["You said c."]);
    assert.equal(await reply(ana, "/refuse"), "Not now.");
    assert.equal(await reply(ana, "/crash"), "Sorry, /crash failed.");
    assert.match(server.takeErrors().join(), /\/crash of tools threw: broken tool/);
  });

  it("leave the menus working while they take their time", async () => {
    const { server, ana } = await inLobby();
    await ana.send({ type: "chat", message: "/slow" }, { wait: false });
    await ana.send({ type: "menu", menu_id: "main_menu", selection_id: "options" }, { wait: false });
    await ana.until(() => ana.menu === "options_menu");
    server.service("finish")();
    await server.settle();
    assert.deepEqual(ana.heard(), ["Finished."]);
  });

  it("exist only for those who may use them, and go with their plugin", async () => {
    const { server, ana, ben } = await inLobby();
    assert.deepEqual(
      [await reply(ben, "/secret"), await reply(ana, "/secret")],
      ["Psst.", "This server does not offer the command /secret."],
    );
    await ana.say("/help");
    assert.match(ana.screen.text, /^\/echo: A tool$/m);
    assert.doesNotMatch(ana.screen.text, /secret/);
    await server.switchPlugin("tools", false);
    assert.match(await reply(ben, "/echo"), /does not offer/);
  });
});
