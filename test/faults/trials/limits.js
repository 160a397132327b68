// Goes past each limit of a server that has its default settings and capped memory. After each refusal, a
// bystander must still have a working menu. Linux only: it gives each trial a loopback address of its own.
import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { connect } from "node:net";
import { runAsScript } from "../support/script.js";
import { ServerProcess } from "../support/server-process.js";
import { PASSWORD, RawClient } from "../support/raw-client.js";

const HEAP_MEGABYTES = 160;
const DATA_MEGABYTES = 768;

const MAZE = {
  "plugins/maze/plugin.yaml": { name: "maze", version: "1.0.0" },
  "plugins/maze/index.js": `export default { setup(ctx) {
    ctx.action("echo", ({ user }) => user.speak("command-unknown", { name: "x".repeat(500_000) }));
  } };`,
  "plugins/maze/menus/maze.yaml": {
    menus: { maze: { label: "Maze", items: [{ id: "deeper", label: "Deeper", open: "maze" }] } },
    extend: {
      main_menu: [
        { id: "deeper", label: "Maze", open: "maze" },
        { id: "echo", label: "Echo", run: "maze.echo" },
      ],
    },
  },
};

const times = (count, make) => Promise.all(Array.from({ length: count }, (_, index) => make(index)));
const editbox = (length) => ({ type: "editbox", text: "x".repeat(length) });

async function goodbye(wire) {
  const { message } = await wire.next("disconnect");
  await wire.closed;
  return message;
}

/** Knocks as often as is allowed, none of which may be refused as too many, and then once more. */
async function knockPast(allowed, open, packet) {
  const knock = async (index) => {
    const wire = await open();
    wire.send(packet(index));
    const reply = await wire.next(() => true);
    await wire.close();
    return reply.text ?? reply.message;
  };
  for (let index = 0; index < allowed; index++) assert.doesNotMatch(await knock(index), /Too many/);
  return knock(allowed);
}

/** Each trial gives back what its client was told, which must match the pattern. */
const TRIALS = {
  "packet size": [
    /more than 4,000,000 bytes/,
    async ({ logIn }) => {
      const wire = await logIn();
      wire.send(editbox(3_900_000));
      await wire.sync();
      wire.send(editbox(4_000_000));
      return goodbye(wire);
    },
  ],
  "values in a packet": [
    /could not read/,
    async ({ logIn }) => {
      const wire = await logIn();
      wire.send(`{"type":"ping","nest":${"[".repeat(1_900_000)}${"]".repeat(1_900_000)}}`);
      return wire.hear(/could not read/);
    },
  ],
  "bytes before login": [
    /more than 65,536 bytes/,
    async ({ open }) => {
      const unfinished = Buffer.alloc(3_000_000);
      const wires = await times(50, () => open());
      for (const wire of wires) wire.socket.send(unfinished, { fin: false });
      return (await Promise.all(wires.map(goodbye)))[0];
    },
  ],
  "packets in a second": [
    /too fast/,
    async ({ logIn }) => {
      const wire = await logIn();
      for (let count = 0; count < 120; count++) wire.send({ type: "ping" });
      return wire.hear(/too fast/);
    },
  ],
  "a flood of packets": [
    /too fast/,
    async ({ logIn }) => {
      const wire = await logIn();
      // A client that goes on sending for over a second is cut off before it has read the reason.
      for (let count = 0; count < 1000; count++) wire.send({ type: "ping" });
      return goodbye(wire);
    },
  ],
  "logins in a minute": [
    /Too many attempts. Try again in \d+ second/,
    ({ open }) =>
      // The forwarding header changes every time, and counts for nothing, as no proxy is declared.
      knockPast(
        30,
        () => open({ headers: { "x-forwarded-for": `127.1.0.${++claims}` } }),
        () => ({ type: "authorize", username: "Bystander" }),
      ),
  ],
  "registrations in a minute": [
    /Too many attempts/,
    ({ open }) =>
      knockPast(5, open, (index) => ({ type: "register", username: `New ${index}`, password: PASSWORD })),
  ],
  "connections from an address": [
    /too many connections/,
    async ({ open }) => {
      await times(50, async () => (await open()).sync());
      return goodbye(await open());
    },
  ],
  "sockets from an address": [
    /^50 closed/,
    async ({ site, localAddress }) => {
      const target = { host: "127.0.0.1", port: new URL(site.url).port, localAddress };
      const sockets = await times(400, () =>
        connect(target)
          .on("error", () => undefined)
          .resume(),
      );
      let closed = 0;
      await new Promise((resolve) =>
        sockets.forEach((socket) => socket.on("close", () => ++closed === 50 && resolve())),
      );
      const kept = sockets.filter((socket) => !socket.destroyed);
      await Promise.all(
        kept.map((socket) => (socket.write("GET /health HTTP/1.1\r\nHost: a\r\n\r\n"), once(socket, "data"))),
      );
      const result = `${closed} closed, ${kept.length} served`;
      for (const socket of kept) socket.destroy();
      return result;
    },
  ],
  "a client that stops reading": [
    /unread/,
    async ({ site, logIn }) => {
      const wire = await logIn();
      wire.socket.pause();
      const dropped = () => /.*"reason":"unread".*/.exec(site.output)?.[0];
      for (let count = 0; count < 1000 && !dropped(); count++) {
        wire.send({ type: "menu", selection_id: "echo" });
        await new Promise((resolve) => setTimeout(resolve, 25));
      }
      return `dropped, and logged as ${JSON.parse(dropped()).reason}`;
    },
  ],
  "menu depth": [
    /Too many menus/,
    async ({ logIn }) => {
      const wire = await logIn();
      await wire.choose(...Array(31).fill("deeper"));
      await wire.select("deeper");
      return wire.hear(/Too many/);
    },
  ],
  "connections that have not logged in": [
    /busy/,
    async ({ open, anonymous }) => {
      const unfinished = Buffer.alloc(60_000);
      for (let made = 0; made < anonymous; made += 50) {
        const wires = await times(Math.min(50, anonymous - made), () =>
          open({ localAddress: `127.2.0.${made / 50 + 1}` }),
        );
        for (const wire of wires) wire.socket.send(unfinished, { fin: false });
      }
      // The server may only now have let go of a few sockets of the trial before.
      for (let spare = 0; spare < 20; spare++) {
        const wire = await open();
        wire.send({ type: "ping" });
        if ((await wire.next(() => true)).type !== "pong") return goodbye(wire);
      }
    },
  ],
};
let claims = 0;

/** `anonymous` is the one setting that is not left at its default, so that a test can open fewer sockets. */
export function tryLimits({ anonymous }) {
  return ServerProcess.use(async (site) => {
    site.write({ ...MAZE, "menuhall.yaml": { limits: { anonymousConnections: anonymous } } });
    await site.addAccounts({ Bystander: {} });
    await site.start({
      wrapper: ["prlimit", `--data=${DATA_MEGABYTES * 2 ** 20}`],
      nodeOptions: [`--max-old-space-size=${HEAP_MEGABYTES}`],
    });
    const peak = () =>
      `${Math.round(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${site.child.pid}/status`))[1] / 1024)} MB`;
    const bystander = await RawClient.logIn(site.url, "Bystander");
    const results = {
      "memory cap": `${HEAP_MEGABYTES} MB of heap, ${DATA_MEGABYTES} MB in all`,
      "peak memory at start": peak(),
    };

    for (const [index, [name, [expected, trial]]] of Object.entries(TRIALS).entries()) {
      const localAddress = `127.0.1.${index + 1}`;
      const wires = [];
      const keep = (wire) => (wires.push(wire), wire);
      const open = (options) => RawClient.open(site.url, { localAddress, ...options }).then(keep);
      const logIn = (user = `Tester ${index}`) =>
        RawClient.logIn(site.url, user, { localAddress }).then(keep);
      const began = performance.now();
      try {
        const told = await trial({ site, open, logIn, localAddress, anonymous });
        assert.match(told, expected);
        results[name] = `${told} (whole trial ${Math.round(performance.now() - began)} ms)`;
        await bystander.choose("options");
        await bystander.back();
      } catch (cause) {
        throw new Error(
          `The trial of ${name} failed. The server's last words:\n${site.output.slice(-1000)}`,
          { cause },
        );
      }
      await Promise.all(wires.map((wire) => wire.close()));
    }
    results["peak memory at end"] = peak();
    assert.deepEqual(site.errors(), []);
    assert.equal(await site.kill("SIGTERM"), 0);
    return results;
  });
}

await runAsScript(import.meta.url, { anonymous: 2000 }, tryLimits);
