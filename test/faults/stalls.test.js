// No player, plugin or file stops the server or holds everybody up. The times are in `trials/stalls.js`.
import { openSqlite } from "menuhall";
import MarkdownIt from "markdown-it";
import assert from "node:assert/strict";
import { request } from "node:http";
import path from "node:path";
import { mock } from "node:test";
import { cleanUp, folder, launchMenuhall, menuhall } from "../support/cli.js";
import { bootGames } from "../support/games.js";
import { categories, document, go } from "../support/library.js";
import { boot, plugin } from "../support/server.js";
import { HOSTILE_TEXTS } from "./support/hostile-texts.js";
import { PASSWORD, RawClient } from "./support/raw-client.js";

describe("a document", () => {
  const bootWith = (text) =>
    boot({
      plugins: ["documents"],
      files: {
        ...document("shared/big", { en: ["Big", text] }),
        ...document("shared/uno", { en: ["Uno", "Play."] }),
      },
    });

  it("that cannot be parsed within the limits is shown plain, and tried only once", async () => {
    const server = await bootWith(HOSTILE_TEXTS.tables);
    const ana = await server.join("Ana", { client: "menuhall" });
    for (const time of [1, 2]) {
      await go(ana, "documents", "all", "big");
      assert.deepEqual(
        [time, ana.screen.text.length, ana.screen.packet.markdown],
        [time, HOSTILE_TEXTS.tables.length, false],
      );
    }
    assert.equal(server.log.filter(({ msg }) => /cannot be parsed/.test(msg)).length, 1);
    assert.match((await menuhall(server.dir, "check")).err, /\[document-complex\]/);
  });

  it("that is merely long keeps its links, and is not parsed on the main thread", async () => {
    const parse = mock.method(MarkdownIt.prototype, "parse");
    const ana = await (await bootWith(HOSTILE_TEXTS.manual)).join("Ana", { client: "menuhall" });
    await ana.choose("documents", "all", "big").finally(() => parse.mock.restore());
    assert.equal(parse.mock.callCount(), 0);
    assert.deepEqual(
      [ana.screen.packet.markdown, ana.screen.packet.links],
      [true, [{ target: "doc:uno", label: "Uno" }]],
    );
  });
});

describe("a worker under limits", () => {
  it("is stopped when a call takes too long or too much, and takes the next call", async () => {
    const files = plugin("busy", {
      setup: `ctx.provide("busy", ctx.worker("jobs", { seconds: 2, megabytes: 96 }));`,
      files: {
        "jobs.js":
          "export const spin = () => { for (;;); }, one = () => 1, eat = () => { for (const all = []; ; ) all.push(Array(1e5).fill(0)); };",
      },
    });
    const worker = (await boot({ plugins: [], files })).service("busy");
    const results = await Promise.allSettled(["spin", "eat", "one"].map((name) => worker.call(name)));
    assert.deepEqual(
      results.map(({ value, reason }) => value ?? reason.code ?? reason.message),
      ["It took over 2 seconds.", "ERR_WORKER_OUT_OF_MEMORY", 1],
    );
  });
});

describe("a list of documents", () => {
  it("is drawn again only a few times for a bulk change, and asks rights only for its page", async () => {
    const files = {
      ...categories({ old: { name: "Old" } }),
      ...plugin("spy", {
        setup: `const seen = { rights: 0 }; ctx.provide("spy", seen); ctx.on("documents:rights", () => void seen.rights++);`,
      }),
    };
    for (let n = 0; n < 1000; n++)
      Object.assign(
        files,
        document(`shared/d${n}`, { en: [`Page ${n}`, "Text"] }, { categories: n < 30 ? ["old"] : [] }),
      );
    const server = await boot({ plugins: ["documents"], files });
    const [ada, bo] = [
      await server.join("Ada", { role: "admin" }),
      await server.join("Bo", { role: "admin" }),
    ];
    await bo.choose("documents", "all");
    await ada.choose("documents", "old", "delete");
    const spy = Object.assign(server.service("spy"), { rights: 0 });
    await ada.choose("yes");
    assert.equal(ada.heard().at(-1), "The category has been deleted.");
    assert.ok(spy.rights < 1000, `Rights were asked ${spy.rights} times.`);
  });
});

describe("a box", () => {
  it("refuses a huge answer by its size, before tidying it", async () => {
    const ana = await (await boot({ plugins: ["documents"] })).join("Ana");
    await ana.choose("documents", "all", "search");
    await ana.answer(`a${"\x7f".repeat(100_000)}`);
    assert.match(ana.heard().at(-1), /100,001/);
  });
});

describe("another program's lock on the database", () => {
  it("lets players log in, refuses writes with the cause, and only delays a bot", async () => {
    const server = await bootGames({ tables: { botMilliseconds: 300 } });
    const [ana, ben] = [await server.join("Ana"), await server.join("Ben")];
    await ana.choose("play", "chess", "create", "add_bot", "start", "e2", "e4");
    const other = openSqlite(path.join(server.dir, "data", "menuhall.db"));
    try {
      other.exec("BEGIN IMMEDIATE");
      await ben.connect();
      await ben.choose("play", "chess", "create");
      assert.match(ben.heard().at(-1), /^Another program is using the server's database/);
      await ana.until(() => ana.heard().some((line) => /bot could not/.test(line)));
    } finally {
      other.close();
    }
    await ana.until(() => ana.heard().includes("Your turn."));
    for (const error of server.takeErrors()) assert.match(error, /database is locked/);
  });
});

describe("a running server", () => {
  afterEach(cleanUp);

  async function start(files = {}) {
    const dir = folder({ "menuhall.yaml": "", ...files });
    const process = launchMenuhall("start", "--port", "0", "--dir", dir);
    const [, url] = await process.until(/^Listening on (\S+)$/m);
    return { process, client: await RawClient.logIn(url, "Ana", { password: PASSWORD }) };
  }

  it("logs a plugin's uncaught error under its name, and goes on", async () => {
    const setup = `setTimeout(() => { throw new Error("early"); });
      ctx.on("user:login", () => void setTimeout(() => Promise.reject(new Error("late"))));`;
    const { process, client } = await start(plugin("sloppy", { setup }));
    await client.sync();
    await process.until(/own callback of sloppy threw: late/);
    assert.match(process.output(), /own callback of sloppy threw: early/);
    assert.equal(await process.stop(), 0);
  });

  for (const signals of [["SIGHUP"], ["SIGINT", "SIGINT"], ["SIGQUIT"]]) {
    it(`stops cleanly at ${signals.join(" and ")}`, async () => {
      const { process, client } = await start(
        plugin("slow", { setup: "ctx.onUnload(() => new Promise((resolve) => setTimeout(resolve, 200)));" }),
      );
      process.kill(signals[0]);
      const { reconnect } = await client.next(({ type }) => type === "disconnect");
      if (signals[1]) process.kill(signals[1]);
      assert.deepEqual([reconnect, await process.closed], [true, 0]);
    });
  }

  it("takes times that are too long for a timer", async () => {
    const limits = { loginSeconds: 3e6, reconnectSeconds: 3e6, setupSeconds: 3e6, heartbeatSeconds: 3e9 };
    const setup = `const ran = []; ctx.provide("late", ran); ctx.after(3e9, () => ran.push(1)); ctx.every(3e9, () => ran.push(2));`;
    const server = await boot({ settings: { limits }, files: plugin("late", { setup }) });
    const ana = await server.join("Ana");
    await ana.choose("options");
    await ana.drop();
    await ana.connect();
    assert.deepEqual([ana.menu, server.service("late")], ["options_menu", []]);
  });

  it("answers a request that offers HTTP/2 as an ordinary one", async () => {
    const { url } = await boot({ plugins: [] });
    const headers = { connection: "Upgrade, HTTP2-Settings", upgrade: "h2c", "http2-settings": "" };
    const response = await new Promise((resolve) => request(`${url}/health`, { headers }, resolve).end());
    assert.deepEqual([response.statusCode, String(await response.toArray())], [200, "OK\n"]);
  });
});
