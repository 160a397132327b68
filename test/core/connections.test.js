import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync, rmSync, mkdtempSync } from "node:fs";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import path from "node:path";
import { Server } from "../../core/net/server.ts";
import { PASSWORD, RawClient } from "../faults/support/raw-client.js";
import { assertSentAway } from "../support/logins.js";
import { boot, plugin } from "../support/server.js";

const diary = plugin("diary", {
  menus:
    "extend: { main_menu: [{ id: write, label: Write, run: diary.write }, { id: slow, label: Slow, run: diary.slow }] }",
  setup: `
    const diary = { events: [], greet: undefined };
    ctx.provide("diary", diary);
    ctx.on("user:login", async ({ ui, resumed }) => { diary.events.push("login " + resumed); await diary.greet?.(ui, literal); });
    ctx.on("user:disconnect", () => diary.events.push("disconnect"));
    ctx.on("user:logout", ({ reason }) => diary.events.push(reason));
    ctx.action("write", async ({ ui }) => diary.events.push("wrote " + await ui.input(literal("Entry?"))));
    const finished = ctx.preference("finished", false);
    ctx.action("slow", async ({ user }) => { await new Promise((resolve) => (diary.finish = resolve)); finished.set(user, true); });
    ctx.route("/diary/*", (request, response, url) => response.end(url.pathname));
    ctx.route("/diary/torn", () => { throw new Error("torn page"); });`,
});

async function start(settings, files) {
  const server = await boot({ plugins: [], settings, files: { ...diary, ...files } });
  return { server, diary: server.service("diary") };
}

describe("a player whose connection drops", () => {
  it("returns to the same menu, and hears what was said meanwhile", async () => {
    const { server, diary } = await start();
    const ana = await server.join("Ana");
    await ana.choose("options");
    await ana.drop();
    server.host.sessions.users()[0].speak("yes");
    await ana.connect();
    assert.deepEqual([ana.menu, ana.heard()], ["options_menu", ["Yes"]]);
    await ana.back();
    assert.equal(ana.screen.focus, "options");
    assert.deepEqual(diary.events, ["login false", "disconnect", "login true"]);
  });

  it("answers a login alert first, and then has the open box back", async () => {
    const { server, diary } = await start();
    const ana = await server.join("Ana");
    await ana.choose("write");
    await ana.drop();
    diary.greet = (ui, literal) => ui.view(literal("News"), "Read me");
    await ana.connect();
    assert.equal(ana.screen.title, "News");
    await ana.back();
    await ana.answer("at last");
    assert.equal(diary.events.at(-1), "wrote at last");
  });

  it("gets one alert, however often the line drops during it", async () => {
    const { server, diary } = await start();
    diary.greet = (ui, literal) => ui.view(literal("News"), "Read me");
    const ana = await server.join("Ana");
    await ana.drop();
    await ana.connect();
    assert.equal(ana.screen.title, "News");
    await ana.back();
    assert.equal(ana.menu, "main_menu");
  });

  it("loses the place after a while, which ends their dialogs", async () => {
    const { server, diary } = await start({ limits: { reconnectSeconds: 0.01 } });
    const ana = await server.join("Ana");
    await ana.choose("write");
    await ana.drop();
    await ana.until(() => diary.events.length === 4);
    assert.deepEqual(diary.events.slice(2).sort(), ["timeout", "wrote undefined"]);
    await ana.connect();
    assert.equal(ana.menu, "main_menu");
  });

  it("does not return to a menu that was closed to them meanwhile", async () => {
    const menus = "extend: { main_menu: [{ id: staff, label: Staff, when: admin, open: options_menu }] }";
    const { server } = await start({}, plugin("staff", { menus }));
    const ana = await server.join("Ana", { role: "admin" });
    await ana.choose("staff");
    await ana.drop();
    server.accounts.update(server.accounts.find("Ana").id, { role: "player" });
    await ana.connect();
    assert.equal(ana.menu, "main_menu");
  });
});

describe("a second login", () => {
  it("takes over the screen, and is untouched when the first socket closes", async () => {
    const { server, diary } = await start({ limits: { reconnectSeconds: 0 } });
    const first = await server.join("Ana");
    await first.choose("write");
    const second = await server.join("Ana", { client: "menuhall" });
    await assertSentAway(first, /somewhere else/);
    await first.drop();
    await second.answer("still here");
    assert.deepEqual(diary.events, ["login false", "login true", "wrote still here"]);
  });
});

describe("the heartbeat", () => {
  it("drops a line that has stopped answering, and holds the player's place", async () => {
    const { server, diary } = await start({ limits: { heartbeatSeconds: 0.1 } });
    const deaf = await RawClient.logIn(server.url, "Ana", { autoPong: false }).catch(() => undefined);
    await deaf?.closed;
    const listener = await RawClient.open(server.url);
    for (let beat = 0; beat < 3; beat++) await once(listener.socket, "ping");
    await listener.sync();
    assert.ok(!diary.events.includes("timeout"));
    assert.ok(server.host.sessions.users().every((user) => !user.connected));
  });
});

describe("a shutdown", () => {
  it("asks every client to come back, and lets work under way finish", async () => {
    const { server, diary } = await start();
    const [ana, bob] = [await server.join("Ana"), await server.join("Bob")];
    await bob.choose("write");
    await ana.send({ type: "menu", selection_id: "slow" }, { wait: false });
    const restarted = server.restart();
    await ana.until(() => !ana.connected && !bob.connected);
    diary.finish();
    await restarted;
    for (const { packets } of [ana, bob]) {
      const { type, reconnect, retry_after } = packets.at(-1);
      assert.deepEqual(
        { type, reconnect, retry_after },
        { type: "disconnect", reconnect: true, retry_after: 5 },
      );
    }
    assert.ok(server.host.preferences.define("diary.finished", false).get(server.accounts.find("Ana")));
    assert.ok(diary.events.includes("wrote undefined"));
  });

  it("is not held up by clients that never answer, nor upset by a login under way", async () => {
    const { server } = await start();
    const [deaf, late] = [await RawClient.logIn(server.url, "Ana"), await RawClient.open(server.url)];
    const mute = connect(new URL(server.url).port, "127.0.0.1").resume();
    await once(mute, "connect");
    deaf.socket.pause();
    late.send({ type: "authorize", username: "Bob", password: PASSWORD });
    await late.sync();
    await Promise.all([server.restart(), once(mute, "close")]);
    await deaf.close();
    assert.equal((await server.join("Cleo", { password: PASSWORD })).menu, "main_menu");
  });
});

describe("the port", () => {
  it("serves routes and a health check beside the WebSocket", async () => {
    const { server } = await start();
    const get = (route, options) => fetch(server.url + route, options);
    assert.equal(await (await get("/diary/a/../b?c")).text(), "/diary/b");
    const statuses = [
      get("/health"),
      get("/nothing"),
      get("//diary/a"),
      get("/diary/a", { method: "POST" }),
      get("/diary/torn"),
    ];
    assert.deepEqual(
      (await Promise.all(statuses)).map(({ status }) => status),
      [200, 404, 404, 405, 500],
    );
    assert.match(server.takeErrors().join(), /route \/diary\/torn of diary threw: torn page/);
  });

  it("is named when it is in use, and so is a folder that is", async () => {
    const [{ server }, { server: other }] = [await start(), await start()];
    await assert.rejects(Server.start({ dir: server.dir, port: 0 }), { code: "folder-in-use" });
    const port = Number(new URL(server.url).port);
    await other.restart(() =>
      assert.rejects(Server.start({ dir: other.dir, port }), { code: "port-in-use" }),
    );
  });
});

describe("TLS", () => {
  const tls = { cert: "cert.pem", key: "key.pem" };

  /** The files of a new certificate. Skips the test if none can be made. */
  function certify(context) {
    const dir = mkdtempSync(path.join(tmpdir(), "menuhall-tls-"));
    const request = "req -x509 -newkey rsa:2048 -nodes -keyout key.pem -out cert.pem -subj /CN=test";
    const made = spawnSync("openssl", [...request.split(" "), "-addext", "subjectAltName=IP:127.0.0.1"], {
      cwd: dir,
    });
    const files =
      made.error ||
      Object.fromEntries(Object.values(tls).map((file) => [file, readFileSync(path.join(dir, file))]));
    rmSync(dir, { recursive: true });
    if (!made.error) return files;
    context.test.title += " (skipped: openssl is not installed)";
    context.skip();
  }

  it("is turned on, and takes a renewed certificate, at a reload that drops nobody", async function () {
    const [first, second] = [certify(this), certify(this)];
    const { server } = await start({}, first);
    const stayer = await server.join("Stayer");
    const reload = async (files) => {
      for (const [file, content] of Object.entries(files)) server.write(file, content);
      await server.host.control.reload();
      await new Promise((resolve) => setTimeout(resolve, 20));
    };
    await reload({ "menuhall.yaml": JSON.stringify({ ...server.host.running.config.source.value, tls }) });
    await RawClient.logIn(server.url, "Ana", { ca: first["cert.pem"] });
    await assert.rejects(reload({ "cert.pem": second["cert.pem"] }), /Cannot use this certificate/);
    await RawClient.logIn(server.url, "Ana", { ca: first["cert.pem"] });
    await reload(second);
    await RawClient.logIn(server.url, "Ana", { ca: second["cert.pem"] });
    await stayer.choose("options");
    assert.equal(stayer.menu, "options_menu");
  });

  it("carries a login, refuses plain text, and stops amid a handshake", async function () {
    const files = certify(this);
    const { server } = await start({ tls, limits: { loginSeconds: 300 } }, files);
    assert.match(server.url, /^https:/);
    const mute = connect(new URL(server.url).port, "127.0.0.1").resume();
    const ana = await RawClient.logIn(server.url, "Ana", { ca: files["cert.pem"] });
    assert.equal(ana.screen.menu_id, "main_menu");
    await assert.rejects(RawClient.open(server.url.replace("https", "http")));
    await Promise.all([server.restart(), once(mute, "close")]);
  });

  it("names a certificate that is missing or is none", async () => {
    await assert.rejects(start({ tls }), { code: "tls", message: /cert\.pem/ });
    await assert.rejects(start({ tls }, { "cert.pem": "no", "key.pem": "no" }), { code: "tls" });
  });
});
