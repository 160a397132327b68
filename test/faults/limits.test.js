import assert from "node:assert/strict";
import { once } from "node:events";
import { connect } from "node:net";
import { RawClient } from "./support/raw-client.js";
import { tryLimits } from "./trials/limits.js";
import { needCommand } from "./support/commands.js";
import { boot, plugin } from "../support/server.js";

describe("the limits", () => {
  it("each refuse clearly, under a memory cap, while another player carries on", async function () {
    needCommand(this, "capping memory takes Linux's prlimit", "prlimit", "--version");
    this.timeout(180_000);
    const results = await tryLimits({ anonymous: 200 });
    assert.match(results["sockets from an address"], /^50 closed, 350 served/);
  });

  it("end a connection that never logs in, and a socket that never finishes its request", async () => {
    const server = await boot({ plugins: [], settings: { limits: { loginSeconds: 1 } } });
    const sockets = ["", "GET / HTTP/1.1\r\n"].map((start) => {
      const socket = connect(new URL(server.url).port, "127.0.0.1").resume();
      socket.write(start);
      return once(socket, "close");
    });
    assert.match((await (await RawClient.open(server.url)).next("disconnect")).message, /took too long/);
    await Promise.all(sockets);
  });

  it("take typed text from a client that is sending too fast, and hold the place of one that floods", async () => {
    const setup = `ctx.on("client:lateText", ({ user, text }) => user.speak(literal(text)));`;
    const limits = { packetsPerSecond: 20, packetBytes: 100_000 };
    const server = await boot({ plugins: [], files: plugin("echo", { setup }), settings: { limits } });
    const ana = await RawClient.logIn(server.url, "Ana");
    await ana.choose("options");
    const save = (content) =>
      ana.send({ type: "document_editor", dialog_id: "essay", action: "save", content });
    for (let count = 0; count < 60; count++) ana.send({ type: "ping" });
    save("precious");
    await ana.hear(/too fast/);
    await ana.hear(/precious/);
    for (let count = 0; count < 19; count++) save("x".repeat(90_000));
    assert.match((await ana.next("disconnect")).message, /too fast/);
    assert.equal((await RawClient.logIn(server.url, "Ana")).screen.menu_id, "options_menu");
  });

  it("do not count logins by token, since everyone behind one address returns at once after a restart", async () => {
    const server = await boot({ plugins: [], settings: { limits: { loginsPerMinute: 1 } } });
    const { session_token } = (await RawClient.logIn(server.url, "Ana")).tokens;
    for (let count = 0; count < 3; count++) {
      const wire = await RawClient.open(server.url);
      wire.send({ type: "authorize", username: "Ana", session_token });
      await wire.next("authorize_success");
    }
    await assert.rejects(RawClient.logIn(server.url, "Ana"), /Too many attempts/);
  });
});

describe("a forwarding header", () => {
  /** Whether a second client gets in beside a first, with one connection allowed to each address. */
  async function bothGetIn(proxies, ...headers) {
    const server = await boot({ plugins: [], settings: { proxies, limits: { connectionsPerAddress: 1 } } });
    let reply;
    for (const header of headers) {
      const wire = await RawClient.open(server.url, {
        headers: { "x-forwarded-for": header, "x-real-ip": header },
      });
      wire.send({ type: "ping" });
      reply = await wire.next(() => true);
    }
    return reply.type === "pong";
  }

  it("counts only from a proxy that the owner has declared", async () => {
    assert.equal(await bothGetIn([], "127.1.0.1", "127.1.0.2"), false);
    assert.equal(await bothGetIn(["127.9.9.9"], "127.1.0.1", "127.1.0.2"), false);
    assert.equal(await bothGetIn(["127.0.0.1"], "127.1.0.1", "127.1.0.2"), true);
  });

  it("counts only for what that proxy added", async () => {
    assert.equal(await bothGetIn(["127.0.0.1"], "127.1.0.1, 127.1.0.9", "127.1.0.2, 127.1.0.9"), false);
  });
});
