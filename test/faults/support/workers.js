// The players who are at work when the server is killed. Each remembers what it was told is done (`sure`), and what
// it had asked for since (`asked`). After a restart the server must hold one of the two, whole.
import AdmZip from "adm-zip";
import { openSqlite } from "menuhall";
import { Chess } from "chess.js";
import assert from "node:assert/strict";
import fs from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { goHome, openDocument, openEditor, outcome } from "./author.js";
import { documentFiles } from "./server-process.js";

const UPSTREAM_DOCUMENTS = 30;

/** Long enough to take several blocks, and with its number at both ends. */
const textOf = (number) => `Version ${number}\n${`Line of ${number}.\n`.repeat(3000)}End of ${number}\n`;

export function versionIn(text) {
  const number = Number(/^Version (\d+)\n/.exec(text)?.[1]);
  assert.ok(text === textOf(number), `A torn text: ${text.slice(0, 40)}...${text.slice(-40)}`);
  return number;
}

class Worker {
  /** What is under way, if anything. */
  doing;
  acknowledged = {};

  constructor(site, sure) {
    this.site = site;
    this.sure = this.asked = sure;
  }

  async attempt(doing, asked, work) {
    Object.assign(this, { doing, asked });
    await work();
    this.acknowledged[doing] = (this.acknowledged[doing] ?? 0) + 1;
    Object.assign(this, { doing: undefined, sure: asked });
  }

  check() {
    const { sure, asked } = this;
    const found = this.find();
    const message = `${this.constructor.name}: ${JSON.stringify({ found, sure, asked })}`;
    assert.ok(
      [sure, asked].some((state) => isDeepStrictEqual(state, found)),
      message,
    );
    Object.assign(this, { doing: undefined, sure: found, asked: found });
  }

  async prepare() {}
}

/** Saves one shared document, over and over. */
export class Saver extends Worker {
  accounts = ["Saver"];

  constructor(site) {
    super(site, 0);
    site.write(documentFiles("upstream/shared/journal", { en: { title: "Journal", text: textOf(0) } }));
  }

  find() {
    return versionIn(this.site.read("documents/shared/journal/en.md"));
  }

  async prepare(wire) {
    await discardDrafts(wire);
    await openDocument(wire, "Journal");
  }

  async work(wire) {
    assert.equal(versionIn(await openEditor(wire)), this.sure);
    await this.attempt("saves", this.sure + 1, async () => {
      wire.answer(textOf(this.asked));
      await wire.hear(/^Saved Journal/);
    });
    await wire.nextScreen();
  }
}

/** Creates a private, independent document, promotes it, deletes it, and starts again. */
export class Promoter extends Worker {
  accounts = ["Promoter"];

  constructor(site) {
    super(site, []);
  }

  find() {
    return ["independent", "shared"].filter((scope) => {
      const folder = `documents/${scope}/proposal`;
      if (!fs.existsSync(this.site.path(folder))) return false;
      assert.equal(versionIn(this.site.read(`${folder}/en.md`)), 0);
      assert.equal(JSON.parse(this.site.read(`${folder}/_metadata.json`)).locales.en.public, false);
      return true;
    });
  }

  prepare(wire) {
    return discardDrafts(wire);
  }

  async work(wire) {
    if (this.sure.length === 0) return this.create(wire);
    const [item, doing, asked, done] =
      this.sure[0] === "independent"
        ? ["promote", "promotions", ["shared"], /is now shared/]
        : ["delete", "deletions", [], /^Deleted/];
    await openDocument(wire, "Proposal");
    await wire.choose("settings", item);
    await this.attempt(doing, asked, () => wire.select("yes").then(() => wire.hear(done)));
    await wire.nextScreen();
  }

  async create(wire) {
    await goHome(wire);
    await wire.choose("documents", "new_document", "independent", "done");
    wire.answer("Proposal");
    await wire.next("document_editor");
    await this.attempt("new documents", ["independent"], async () => {
      wire.answer(textOf(0));
      await wire.hear(/^Saved Proposal/);
    });
    await wire.choose("no");
  }
}

/** Changes many documents upstream in one commit, syncs them, and exports what is pending here. */
export class Sharer extends Worker {
  accounts = ["Sharer"];
  exported = [];
  isTimeToExport = false;

  constructor(site) {
    super(site, 0);
    site.git("init", "--initial-branch=main");
    this.commit(0);
    site.git("clone", ".", site.path("documents"));
  }

  /** Every commit edits most documents, adds one and deletes one. */
  commit(version) {
    fs.rmSync(this.site.path(`upstream/shared/page_${version - 1}`), { recursive: true, force: true });
    for (let page = version; page < version + UPSTREAM_DOCUMENTS; page++) {
      const en = { title: `Page ${page} of version ${version}`, text: textOf(version) };
      this.site.write(documentFiles(`upstream/shared/page_${page}`, { en }));
    }
    this.site.commitUpstream();
    this.upstream = version;
  }

  find() {
    for (const zip of this.exported.splice(0))
      assert.ok(fs.existsSync(this.site.path("documents", zip)), zip);
    const exports = this.site.path("documents/_exports");
    for (const name of fs.existsSync(exports) ? fs.readdirSync(exports) : []) {
      if (!name.endsWith(".zip")) continue;
      for (const entry of new AdmZip(`${exports}/${name}`).getEntries()) {
        assert.doesNotMatch(entry.entryName, /(^|\/)\./, "A scrap of a killed write was exported");
        (entry.name.endsWith(".md") ? versionIn : JSON.parse)(entry.getData().toString());
      }
      fs.rmSync(`${exports}/${name}`);
    }
    const pages = fs
      .readdirSync(this.site.path("documents/shared"))
      .filter((name) => name.startsWith("page_"));
    const versions = pages.flatMap((page) => [
      versionIn(this.site.read(`documents/shared/${page}/en.md`)),
      Number(/of version (\d+)/.exec(this.site.read(`documents/shared/${page}/_metadata.json`))[1]),
    ]);
    assert.deepEqual(
      [pages.length, new Set(versions).size],
      [UPSTREAM_DOCUMENTS, 1],
      "A sync was left half done",
    );
    return versions[0];
  }

  async prepare(wire) {
    if (this.upstream === this.sure) this.commit(this.sure + 1);
    await goHome(wire);
    await wire.choose("documents");
  }

  /** Once upstream's one new commit is in, there is only exporting left to do. */
  async work(wire) {
    this.isTimeToExport = !this.isTimeToExport || this.sure === this.upstream;
    if (this.isTimeToExport) {
      return this.attempt("exports", this.sure, async () => {
        await wire.select("export");
        const [zip] = /_exports\/\S+\.zip/.exec(await wire.hear(/^Exported|no pending/)) ?? [];
        if (zip) this.exported.push(zip);
      });
    }
    await this.attempt("syncs", this.upstream, async () => {
      await wire.select("sync");
      while (/Sync now\?/.test(await wire.hear(/Sync now\?|sync is complete/))) await wire.select("yes");
    });
  }
}

/** Two people at a chess table, who avoid any move that would end the game. */
export class Opponents extends Worker {
  accounts = ["Ana", "Bob"];

  constructor(site, dice) {
    super(site, []);
    this.dice = dice;
  }

  table() {
    const database = openSqlite(this.site.path("data/menuhall.db"), { readonly: true });
    const data = database.prepare("SELECT data FROM tables_open").pluck().get();
    database.close();
    return data && JSON.parse(data);
  }

  find() {
    return (this.table()?.match?.state.history ?? []).map(({ from, to }) => from + to);
  }

  async prepare(ana, bob) {
    if (!this.table()) {
      await ana.choose("play", /^Chess/, "create");
      await bob.choose("play", /Ana's table/, "Join");
    } else if (this.sure.length > 120 || this.isStuck) {
      await ana.back();
      await ana.choose("chess_resign", "yes");
    }
    if (!this.table().match) {
      await ana.select("start");
      for (const wire of [ana, bob]) await wire.hear(/The game begins/);
      Object.assign(this, { sure: [], asked: [], isStuck: false });
    }
    this.seats = this.table().seats.map(({ name }) => (name === "Ana" ? ana : bob));
    this.board = new Chess();
    for (const move of this.sure) this.board.move({ from: move.slice(0, 2), to: move.slice(2) });
  }

  async work() {
    const { board, dice, sure } = this;
    const mover = this.seats[sure.length % 2];
    const { from, to, promotion } = dice.pick(board.moves({ verbose: true }));
    board.move({ from, to, promotion });
    if (promotion || board.isGameOver()) {
      board.undo();
      this.isStuck = true;
      return new Promise((resolve) => setTimeout(resolve, 5));
    }
    // What either has heard so far must not be taken for news of this move.
    for (const wire of this.seats) await wire.sync();
    await mover.choose(from);
    await this.attempt("moves", [...sure, from + to], async () => {
      await mover.select(to);
      await Promise.any(this.seats.map((wire) => wire.hear(new RegExp(`${from}.*${to}|castles`)))).catch(
        ({ errors }) => {
          throw errors[0];
        },
      );
    });
  }
}

/** A save that was cut short leaves a draft, which stands between its author and the editor. */
async function discardDrafts(wire) {
  await goHome(wire);
  await wire.choose("documents");
  if (!wire.item("drafts")) return;
  await wire.choose("drafts", /English/, "discard");
  await wire.select("yes");
  await outcome(wire, /discarded/);
}
