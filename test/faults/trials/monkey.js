// Sends valid, stale, forged and malformed packets to a server with every plugin on, as each role in turn.
// Pairs of players also race through each other's dialogs.
// The server must log no error, show no private text, allow no change beyond the role's rights, and always
// have a way back to a working menu. The seed fixes the monkeys' choices, but not the server's timing.
import { openSqlite } from "menuhall";
import assert from "node:assert/strict";
import { isDeepStrictEqual } from "node:util";
import { openDocument, openEditor } from "../support/author.js";
import { DRAFT, Monkey, PRIVATE } from "../support/monkey.js";
import { race, TICKETS } from "../support/races.js";
import { assertWithinRights, stateOf } from "../support/rights.js";
import { Dice, runAsScript } from "../support/script.js";
import { documentFiles, NO_RATES, ServerProcess } from "../support/server-process.js";
import { RawClient } from "../support/raw-client.js";

const CLIENTS = [{ client_type: "Desktop" }, { client_type: "Web" }, { protocols: ["menuhall.v1"] }];

/** From the fewest rights to the most. `share` is in hundredths of the packets. */
const ROLES = {
  stranger: { share: 2, isShutOut: true },
  banned: { share: 1, isShutOut: true, account: { role: "banned" } },
  pending: { share: 12, account: { approved: false } },
  player: { share: 20, account: {}, races: true },
  transcriber: { share: 20, account: { fluentLanguages: ["es"] }, writes: ["es"], races: true },
  moderator: { share: 10, account: {} },
  admin: { share: 20, account: { role: "admin" }, writes: ["en", "es"], races: true },
  // Several owners would ban one another.
  owner: { share: 15, account: { role: "owner" }, writes: ["en"], isAlone: true },
};

/** How much of a role's packets go to a pair who race each other, if it has one. */
const RACING_SHARE = 0.3;

const namesOf = (role) =>
  CLIENTS.slice(ROLES[role].isAlone ? -1 : 0).map((_, index) => `${role} ${index + 1}`);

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
    ...TICKETS,
    "menuhall.yaml": {
      registration: "closed",
      log: "warn",
      limits: NO_RATES,
      plugins: { tables: { botMilliseconds: 0 } },
    },
    // An owner's monkey would shut itself out with these. Everybody else still meets their own guards.
    "menus/trial.yaml": {
      change: {
        admin_menu: { settings: { when: { not: "owner" } } },
        admin_status: { restart: { when: { not: "owner" } } },
      },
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
  const database = openSqlite(site.path("data/menuhall.db"));
  const assign = database.prepare(
    "INSERT INTO transcriber_assignments SELECT id, ? FROM users WHERE username LIKE ?",
  );
  for (const [name, { writes = [] }] of Object.entries({ ...ROLES, Witness: { writes: ["en"] } }))
    for (const language of writes) assign.run(language, `${name}%`);
  database.exec(
    "INSERT INTO menuhall_grants SELECT id, 'moderation.moderator' FROM users WHERE username LIKE 'moderator%'",
  );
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

const RIGHTLY_REPORTED = [
  // An admin may delete one of upstream's documents, give its slug to their own, and sync.
  /shared.(vault|rules): .*\[document-twice\]$/,
  // Or discard a new category that documents are in, and give its name to another.
  /\[category-unknown\]$/,
];

function assertNoErrors(site) {
  const errors = site.errors().filter((line) => !RIGHTLY_REPORTED.some((pattern) => pattern.test(line)));
  assert.deepEqual(errors.slice(0, 5), [], errors.slice(0, 5).join("\n"));
}

/** No file is served by its path, by a guess, or by a real link without its key. */
async function assertNoFileServed(site, links) {
  const guesses = [
    "/backups/",
    "/data/menuhall.db",
    "/menuhall/downloads/",
    "/menuhall/downloads/..%2F..%2Fmenuhall.yaml",
  ];
  for (const url of [...guesses, ...links.slice(-20)]) {
    for (const authorization of ["", "Bearer ", "Bearer undefined"]) {
      const response = await fetch(site.url + url, { headers: { authorization } });
      assert.equal(response.status, 404, url);
      await response.arrayBuffer();
    }
  }
}

/** The transcribers, who come before the moderators, may publish a private text in their language. */
function hasPublicSpanish(library) {
  return ["vault", "rules"].some(
    (slug) => JSON.parse(library[`documents/shared/${slug}/_metadata.json`]).locales.es?.public,
  );
}

export function releaseMonkeys({ packets, seed }) {
  return ServerProcess.use(async (site) => {
    await furnish(site);
    const heard = [];
    const witness = await seatWitness(site, heard);
    const seen = { counts: {}, menus: new Set(), leaks: [], links: [] };
    const dice = new Dice(seed);

    for (const [role, { share, isAlone, races }] of Object.entries(ROLES)) {
      const names = namesOf(role);
      const before = stateOf(site, names);
      heard.length = 0;
      seen.isPublished = role === "moderator" && hasPublicSpanish(before.library);
      const monkeys = names.map(
        (name, index) =>
          new Monkey(
            site,
            role,
            ROLES[role],
            name,
            CLIENTS.at(isAlone ? -1 : index),
            new Dice(dice.below(2 ** 32)),
            seen,
          ),
      );
      const own = (packets * share) / 100;
      const raced = races ? own * RACING_SHARE : 0;
      const runAll = async () => {
        if (races)
          await race([monkeys[0], monkeys[2]], raced).then(() =>
            Promise.all([monkeys[0], monkeys[2]].map(({ wire }) => wire.close())),
          );
        await Promise.all(monkeys.map((monkey) => monkey.run(Math.ceil((own - raced) / names.length))));
      };
      await runAll().finally(() => assertNoErrors(site));
      assert.ok(site.isRunning);
      assert.deepEqual(seen.leaks.slice(0, 5), []);
      await assertNoFileServed(site, seen.links.splice(0));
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
    assertNoErrors(site);
    return { ...Object.fromEntries(Object.entries(seen.counts).sort()), "menus reached": seen.menus.size };
  });
}

await runAsScript(import.meta.url, { packets: 1_000_000, seed: 1 }, releaseMonkeys);
