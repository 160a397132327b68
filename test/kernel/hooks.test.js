import { Refusal } from "menuhall";
import assert from "node:assert/strict";
import { Fault } from "../../core/kernel/fault.ts";
import { boot, plugin } from "../support/server.js";

/** Boots empty plugins, and gives each one's `ctx`, so that a test can act as any of them. */
async function contexts(manifests) {
  const setup = "ctx.provide(`context of ${ctx.name}`, ctx);";
  const files = Object.entries(manifests).map(([name, manifest]) => plugin(name, { setup, manifest }));
  const server = await boot({ plugins: [], files: Object.assign({}, ...files) });
  const of = (name) => server.service(`context of ${name}`);
  return { server, of, ...Object.fromEntries(Object.keys(manifests).map((name) => [name, of(name)])) };
}

const three = () => contexts({ a: "", b: "", c: "" });
const tick = () => new Promise((resolve) => setImmediate(resolve));
const fail = () => {
  throw new Error("no luck");
};

describe("hooks", () => {
  it("await each listener to an event in turn, and go on past one that throws", async () => {
    const { server, a, b, c } = await three();
    const heard = [];
    a.on("x:y", async (value) => (await tick(), heard.push(`a ${value}`), false));
    b.on("x:y", fail);
    c.on("x:y", (value) => heard.push(`c ${value}`));
    await a.emit("x:y", 1);
    assert.deepEqual(heard, ["a 1", "c 1"]);
    assert.match(server.takeErrors().join(), /^The listener to x:y of b threw: no luck/);
  });

  it("end a question at a refusal, and hand that to whoever asked", async () => {
    const { a, b, c } = await three();
    b.on("x:y", () => Promise.reject(new Refusal("not-allowed")));
    c.on("x:y", () => "too late");
    await assert.rejects(a.ask("x:y", 1), { id: "not-allowed" });
  });

  it("pass a gate only when no listener refuses or throws", async () => {
    const { server, a, b, c } = await three();
    assert.equal(await a.gate("x:y", "nobody listens"), true);
    const reached = [];
    a.on("x:y", () => true);
    b.on("x:y", async (value) => (value === "throw" ? fail() : value !== "refuse" && undefined));
    c.on("x:y", (value) => void reached.push(value));
    const results = [
      await a.gate("x:y", "pass"),
      await a.gate("x:y", "refuse"),
      await a.gate("x:y", "throw"),
    ];
    assert.deepEqual([results, reached], [[true, false, false], ["pass"]]);
    assert.equal(server.takeErrors().length, 1);
  });

  it("take the first answer to a question, even a false one", async () => {
    const { server, a, b, c } = await three();
    assert.equal(await a.ask("x:y", 0), undefined);
    a.on("x:y", (value) => (value === 2 ? fail() : undefined));
    b.on("x:y", async (value) => (value === 1 ? false : undefined));
    c.on("x:y", () => "last");
    assert.deepEqual([await a.ask("x:y", 1), await a.ask("x:y", 2)], [false, "last"]);
    assert.equal(server.takeErrors().length, 1);
  });

  it("pass a value down a transform at once, past listeners that throw or are async", async () => {
    const { server, a, b, c } = await three();
    a.on("x:y", (list) => [...list, "replaced"]);
    b.on("x:y", fail);
    b.on("x:y", async () => ["too late"]);
    c.on("x:y", (list) => void list.push("changed in place"));
    assert.deepEqual(a.transform("x:y", []), ["replaced", "changed in place"]);
    const [thrown, late] = server.takeErrors();
    assert.match(thrown, /of b threw: no luck/);
    assert.match(late, /cannot be async/);
  });

  it("forget a listener that is taken back after the hook has run", async () => {
    const { a } = await three();
    let calls = 0;
    const undo = a.on("x:y", () => calls++);
    await a.emit("x:y");
    undo();
    await a.emit("x:y");
    assert.equal(calls, 1);
  });

  it("keep a plugin's turn when it is turned off and on", async () => {
    const { of, b } = await three();
    b.on("x:y", (text) => `${text}b`);
    await b.switchPlugin("a", false);
    await b.switchPlugin("a", true);
    of("a").on("x:y", (text) => `${text}a`);
    assert.equal(b.transform("x:y", ""), "ab");
  });
});

describe("services", () => {
  it("reach the plugins that require their provider, and no other", async () => {
    const { a, b, c } = await contexts({ a: "", b: "requires: { a: ^1 }", c: "" });
    const box = {};
    a.provide("box", box);
    assert.equal(b.use("box"), box);
    assert.throws(() => c.use("box"), /c wants the service "box". Add a to requires/);
    assert.throws(() => b.use("bax"), /Did you mean "box"/);
    assert.throws(() => c.provide("box", {}), /c registers the service "box", which a already has/);
  });
});

describe("extension points", () => {
  it("hold entries from before and after they open, while the adding plugin runs", async () => {
    const { a, b, c } = await three();
    const events = [];
    b.extend("a:games", { id: "early" });
    const games = a.extensionPoint("a:games", ({ id }, from) => {
      events.push(`${id} from ${from}`);
      return () => events.push(`${id} gone`);
    });
    c.extend("a:games", { id: "late" });
    assert.throws(() => c.extend("a:games", { id: "early" }), /b has already added "early"/);
    await a.switchPlugin("b", false);
    assert.deepEqual(events, ["early from b", "late from c", "early gone"]);
    assert.deepEqual(games.all(), [{ id: "late" }]);
  });

  it("throw the fault that their watcher returns, and leave that entry out", async () => {
    const { a, b } = await three();
    b.extend("a:games", { id: "early" });
    const games = a.extensionPoint("a:games", ({ id }) => new Fault("a-refused", `Not ${id}.`));
    assert.throws(() => b.extend("a:games", { id: "late" }), /Not late/);
    assert.deepEqual(games.all(), []);
  });

  it("keep entries waiting while their owner is off", async () => {
    const { of, a, b } = await three();
    a.extensionPoint("a:games");
    b.extend("a:games", { id: "pig" });
    await b.switchPlugin("a", false);
    await b.switchPlugin("a", true);
    assert.deepEqual(of("a").extensionPoint("a:games").get("pig"), { id: "pig" });
  });
});

describe("a plugin's scope", () => {
  it("undoes all that was registered, newest first, past a clean-up that throws", async () => {
    const { server, a, b } = await three();
    const events = [];
    a.onUnload(() => events.push("oldest"));
    a.onUnload(fail);
    a.onUnload(async () => (await tick(), events.push("newest")));
    a.on("x:y", () => events.push("heard"));
    a.action("wave", () => {});
    a.provide("box", {});
    a.command({ usage: "wave", description: "", run() {} });
    a.route("/wave", (_request, response) => response.end());
    assert.equal((await fetch(`${server.url}/wave`)).status, 200);
    let ticks = 0;
    a.every(1, () => ticks++);

    await b.switchPlugin("a", false);
    const ticksAtUnload = ticks;
    await b.emit("x:y");
    assert.equal((await fetch(`${server.url}/wave`)).status, 404);
    await new Promise((resolve) => b.after(5, resolve));
    assert.deepEqual([events, ticks], [["newest", "oldest"], ticksAtUnload]);
    const { providers, services, commands } = server.host.registries;
    assert.deepEqual([providers.action.has("a.wave"), services.has("box"), commands.size], [false, false, 0]);
    assert.match(server.takeErrors().join(), /^The clean-up of a threw: no luck/);
  });

  it("undoes at once what a plugin registers after it has gone", async () => {
    const { server, a, b } = await three();
    await b.switchPlugin("a", false);
    a.provide("box", {});
    assert.equal(server.service("box"), undefined);
  });

  it("ends the plugin's dialogs, and gives the player their menu back", async () => {
    const { server, a, b } = await three();
    const ana = await server.join("Ana");
    const answer = a.ui(a.users()[0]).input("options");
    await ana.until(() => ana.screen.kind === "input");
    await b.switchPlugin("a", false);
    assert.equal(await answer, undefined);
    await ana.until(() => ana.menu === "main_menu");
  });
});
