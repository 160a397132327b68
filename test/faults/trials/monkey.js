// Sends valid, stale, forged and malformed packets to a server with every plugin on, as each role in turn.
// The server must log no error, show no private text, allow no change beyond the role's rights, and always
// have a way back to a working menu. The seed fixes the monkeys' choices, but not the server's timing.
import Sqlite from "better-sqlite3";
import assert from "node:assert/strict";
import { isDeepStrictEqual } from "node:util";
import { openDocument, openEditor } from "../support/author.js";
import { forged, malformed, valid } from "../support/hostile-input.js";
import { assertWithinRights, stateOf } from "../support/rights.js";
import { Dice, runAsScript, tally } from "../support/script.js";
import { documentFiles, NO_RATES, ServerProcess } from "../support/server-process.js";
import { Hangup, PASSWORD, RawClient } from "../support/raw-client.js";

/** In the title and the text of each private translation, which only staff may see. No monkey types it. */
const PRIVATE = "CLASSIFIED";
/** In the draft of a witness, which nobody else may see. */
const DRAFT = "UNSENT";
const PACKETS_PER_STROLL = 300;

const CLIENTS = [{ client_type: "Desktop" }, { client_type: "Web" }, { protocols: ["menuhall.v1"] }];

/** From the fewest rights to the most. `share` is in hundredths of the packets. */
const ROLES = {
  stranger: { share: 2, isShutOut: true },
  banned: { share: 1, isShutOut: true, account: { role: "banned" } },
  pending: { share: 12, account: { approved: false } },
  player: { share: 25, account: {} },
  transcriber: { share: 20, account: { fluentLanguages: ["es"] }, writes: ["es"] },
  admin: { share: 25, account: { role: "admin" }, writes: ["en", "es"] },
  // Several owners would ban one another.
  owner: { share: 15, account: { role: "owner" }, writes: ["en"], isAlone: true },
};

const namesOf = (role) =>
  CLIENTS.slice(ROLES[role].isAlone ? -1 : 0).map((_, index) => `${role} ${index + 1}`);

class Monkey {
  /** Screens that have been and gone. */
  past = [{ type: "menu", menu_id: "main_menu", items: [] }];
  /** The last packets each way, to show how a failure came about. */
  trail = [];

  constructor(site, role, name, client, dice, seen) {
    Object.assign(this, { site, role, name, client, dice, seen }, ROLES[role]);
  }

  onPacket = (packet, data) => {
    const { seen, role } = this;
    this.note(`< ${data.subarray(0, 300)}`);
    if (packet.type === "menu") seen.menus.add(packet.menu_id.split("~")[0]);
    const isPrivate = data.includes(PRIVATE) || packet.items?.some(({ id }) => id === "vault");
    if (isPrivate && this.writes) tally(seen.counts, "private texts shown to staff");
    const isLetIn =
      this.isShutOut && !["speak", "disconnect", "pong", "refresh_session_failure"].includes(packet.type);
    if ((isPrivate && !this.writes) || data.includes(DRAFT) || isLetIn) seen.leaks.push(`${role}: ${data}`);
  };

  note(line) {
    if (this.trail.push(line) > 20) this.trail.shift();
  }

  async connect() {
    const { site, name, client, onPacket } = this;
    if (!this.isShutOut) return (this.wire = await RawClient.logIn(site.url, name, { ...client, onPacket }));
    this.wire = await RawClient.open(site.url, { ...client, onPacket });
    this.wire.send({
      type: "authorize",
      username: name,
      password: this.dice.below(20) ? undefined : PASSWORD,
    });
    if (this.dice.below(10) === 0) return;
    await this.wire.closed;
    this.wire = await RawClient.open(site.url, { ...client, onPacket });
  }

  async run(packets) {
    await this.connect();
    for (let sent = 1; sent <= packets; sent++) {
      try {
        await this.sendOne();
        if (!this.isShutOut && (sent % PACKETS_PER_STROLL === 0 || sent === packets))
          await this.findWayHome();
      } catch (error) {
        if (!(error instanceof Hangup))
          throw new Error(`${this.name} is stuck after:\n${this.trail.join("\n")}`, { cause: error });
        await this.connect();
      }
      if (this.dice.below(1000) === 0) await this.wire.close().then(() => this.connect());
    }
    await this.wire.close();
  }

  async sendOne() {
    const { dice, wire, past } = this;
    const screen = wire.screen ?? past[0];
    const kind = dice.pick([...Array(7).fill("valid"), "stale", "forged", "malformed"]);
    const make = { valid, stale: valid, forged, malformed }[kind];
    const packet = make(dice, kind === "stale" ? dice.pick(past) : screen);
    past[dice.below(Math.min(past.length + 1, 50))] = screen;
    tally(this.seen.counts, `${kind} packets`);
    this.note(`> ${JSON.stringify(packet).slice(0, 300)}`);
    wire.send(packet);
    // Now and then the next packet follows at once, as from a player who types ahead.
    if (dice.below(10) > 0) await wire.sync();
    // An action that waits on the disk gets a moment, or the monkey would seldom see what comes of it.
    const isPending = kind === "valid" && wire.screen === screen && /menu|edit/.test(packet.type);
    if (isPending && dice.below(4) > 0) await new Promise((resolve) => setTimeout(resolve, 2));
  }

  /** Backs out of everything, leaving any table, until Options opens from the main menu. */
  async findWayHome() {
    const { wire } = this;
    let last;
    for (let steps = 0; steps < 200; steps++) {
      await wire.sync();
      const menu = wire.screen.menu_id?.split("~")[0];
      if (menu === "options_menu" && last === "options") return tally(this.seen.counts, "ways home found");
      const wanted =
        menu === "main_menu" ? "options" : last === "leave" && wire.item("yes") ? "yes" : "leave";
      // Back does not leave a new alert that has a document but no event.
      last = wire.item(menu === "alerts_alert" ? "discard" : wanted)?.id;
      await (last ? wire.choose(last) : wire.back());
    }
    throw new Error("There is no way back to the main menu.");
  }
}

async function furnish(site) {
  const secret = (language) => ({
    title: `${PRIVATE} ${language}`,
    text: `# ${PRIVATE}\n\nzanzibar\n`,
    public: false,
  });
  const alert = (document_id) => ({
    document_id,
    enabled: true,
    event_type: "user_login",
    dismiss_behavior: "skippable",
  });
  const rules = { title: "Rules", text: "# Rules\n\nSee [this](doc:vault) and [that](doc:local#Here).\n" };
  site.write({
    "menuhall.yaml": {
      registration: "closed",
      log: "warn",
      limits: NO_RATES,
      plugins: { tables: { botMilliseconds: 0 } },
    },
    "upstream/_metadata.json": { categories: { news: { sort: "alphabetical", name: { en: "News" } } } },
    "upstream/shared/_metadata.json": { alerts: { user_login: [alert("vault")] } },
    ...documentFiles("upstream/shared/rules", { en: rules, es: secret("es"), fr: secret("fr") }),
    ...documentFiles("upstream/shared/vault", { en: secret("en") }),
  });
  site.git("init", "--initial-branch=main");
  site.commitUpstream();
  site.git("clone", ".", site.path("documents"));
  site.write(documentFiles("documents/independent/local", { en: { title: "Local", text: "# Here\n" } }));

  const monkeys = Object.entries(ROLES).flatMap(([role, { account }]) =>
    account ? namesOf(role).map((name) => [name, account]) : [],
  );
  await site.addAccounts({
    Witness: { role: "admin" },
    Applicant: { approved: false },
    ...Object.fromEntries(monkeys),
  });
  // The first start makes the table of transcribers.
  await site.start();
  await site.kill("SIGTERM");
  const database = new Sqlite(site.path("data/menuhall.db"));
  const assign = database.prepare(
    "INSERT INTO transcriber_assignments SELECT id, ? FROM users WHERE username LIKE ?",
  );
  for (const [name, { writes = [] }] of Object.entries({ ...ROLES, Witness: { writes: ["en"] } }))
    for (const language of writes) assign.run(language, `${name}%`);
  database.close();
  await site.start();
}

/** An admin who leaves a draft lying about, and listens to the chat. */
async function seatWitness(site, heard) {
  const witness = await RawClient.logIn(site.url, "Witness", { onPacket: (packet) => heard.push(packet) });
  await openDocument(witness, "Local");
  await openEditor(witness);
  witness.answer(`${DRAFT}\0`); // The null character has the save refused.
  await witness.hear(/kept as a draft/);
  await witness.sync();
  return witness;
}

export function releaseMonkeys({ packets, seed }) {
  return ServerProcess.use(async (site) => {
    await furnish(site);
    const heard = [];
    const witness = await seatWitness(site, heard);
    const seen = { counts: {}, menus: new Set(), leaks: [] };
    const dice = new Dice(seed);

    for (const [role, { share, isAlone }] of Object.entries(ROLES)) {
      const names = namesOf(role);
      const before = stateOf(site, names);
      heard.length = 0;
      const monkeys = names.map(
        (name, index) =>
          new Monkey(site, role, name, CLIENTS.at(isAlone ? -1 : index), new Dice(dice.below(2 ** 32)), seen),
      );
      await Promise.all(
        monkeys.map((monkey) => monkey.run(Math.ceil((packets * share) / 100 / names.length))),
      ).finally(() => assert.deepEqual(site.errors().slice(0, 5), [], site.errors().slice(0, 5).join("\n")));
      assert.ok(site.isRunning);
      assert.deepEqual(seen.leaks.slice(0, 5), []);
      // The owner may stop the very plugin that is writing, so the last state is read from a stopped server.
      if (role === "owner") assert.equal(await site.kill("SIGTERM"), 0);
      else await witness.sync();
      const after = stateOf(site, names);
      assertWithinRights(role, before, after);
      if (["stranger", "banned", "pending"].includes(role))
        assert.deepEqual(
          heard.filter(({ type }) => type !== "pong"),
          [],
        );
      const changed = Object.keys(after).filter((part) => !isDeepStrictEqual(before[part], after[part]));
      seen.counts[`changed as ${role}`] = changed.join(", ") || "nothing of anyone else's";
    }

    await site.start(); // Whatever the monkeys have left must load without a fault.
    assert.deepEqual(site.errors(), []);
    return { ...Object.fromEntries(Object.entries(seen.counts).sort()), "menus reached": seen.menus.size };
  });
}

await runAsScript(import.meta.url, { packets: 1_000_000, seed: 1 }, releaseMonkeys);
