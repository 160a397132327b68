import assert from "node:assert/strict";
import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { cleanUp, folder, menuhall, write } from "../support/cli.js";
import { document, fileOf, go, metadataOf, textOf } from "../support/library.js";
import { needSamples, samples } from "../support/server.js";
import { toEditor, toSettings } from "../support/staff.js";
import {
  BARCOS,
  BOATS,
  editByHand,
  isOutdated,
  restart,
  statesOf,
  toUnits,
  translating,
} from "../support/translating.js";

const ES = "shared/boats/es.md";

describe("translating a paragraph at a time", () => {
  it("goes from each unit to the next, can stop anywhere, and writes ordinary Markdown", async () => {
    const { server, tom } = await translating();
    await toUnits(tom);
    assert.deepEqual(statesOf(tom), ["new", "new", "new", "new", "new"]);
    await tom.choose("next");
    assert.equal(tom.screen.title, "Title, new. Boats");
    await tom.answer("Barcos");
    assert.match(tom.screen.title, /^Heading 1, new\. Boats\. The box has/);
    await tom.answer("Barcos");
    assert.match(tom.screen.title, /^Paragraph 1, new\. Each player hides/);
    await tom.back();
    assert.deepEqual(statesOf(tom), ["done", "done", "new", "new", "new"]);
    assert.equal(tom.screen.focus, "unit_2");
    assert.equal(textOf(server, ES), BOATS.replace("Boats", "Barcos"));

    await restart(server, tom);
    await toUnits(tom);
    await tom.choose("next");
    for (const line of BARCOS.split("\n").slice(2).filter(Boolean)) await tom.answer(line.replace("- ", ""));
    assert.equal(textOf(server, ES), BARCOS);
    assert.ok(isOutdated(server), "It is current only when its transcriber says so");
    await tom.choose("publish");
    assert.ok(!isOutdated(server));
    assert.equal(metadataOf(server, "shared/boats").locales.es.public, true);
  });

  it("costs under 10 keys and 60 words for one changed word in the longest sample", async function () {
    needSamples(this);
    const en = readFileSync(`${samples}documents/shared/blackjack_rules/en.md`, "utf8");
    const { server, ada, tom } = await translating({ en, es: en.replaceAll("the ", "el ") });
    const longest = en.split("\n").reduce((a, b) => (b.length > a.length ? b : a));
    await toEditor(ada, "boats", "en");
    await ada.answer(en.replace(longest, longest.replace(" the ", " the very ")));
    if (ada.menu !== "documents_document") await ada.back();

    await go(tom, "documents", "pending_work");
    let keys = 0;
    const said = [];
    const listen = () =>
      said.push(
        ...tom.heard(),
        tom.screen.title,
        tom.screen.items.find(({ id }) => id === tom.screen.focus)?.text ?? "",
      );
    async function arrowTo(wanted) {
      const [from, to] = [
        Math.max(0, tom.ids.indexOf(tom.screen.focus)),
        tom.texts.findIndex((text) => wanted.test(text)),
      ];
      keys += Math.abs(to - from) + 1;
      said.push(...tom.texts.slice(from + 1, to + 1));
      await tom.choose(wanted);
      listen();
    }
    tom.heard();
    await arrowTo(/^Boats/);
    await arrowTo(/^Go on/);
    assert.match(tom.screen.title, /changed\. After ".*the", added "very"\.$/);
    assert.match(tom.screen.text, / el /);
    await tom.answer(`${tom.screen.text} Mucho.`);
    keys += 2;
    listen();
    await arrowTo(/^Mark as current/);
    assert.ok(!isOutdated(server));
    const words = said.join(" ").trim().split(/\s+/);
    assert.ok(keys < 10 && words.length < 60, `${keys} keys, ${words.length} words: ${words.join(" ")}`);
  });

  it("lines up again after either file is edited by hand", async () => {
    const { server, tom } = await translating({ es: BARCOS });
    editByHand(
      server,
      "en",
      BOATS.replace("# Boats\n", "# Boats\n\nA game for two.\n").replace("one square", "any square"),
    );
    await toUnits(tom);
    assert.deepEqual(statesOf(tom), ["done", "done", "new", "done", "changed", "done"]);
    await tom.choose("next");
    await tom.answer("Un juego para dos.");
    assert.match(tom.screen.title, /"one" is now "any"/);
    assert.equal(tom.screen.text, "Dispara a una casilla.");
    await tom.back();
    editByHand(
      server,
      "es",
      textOf(server, ES).replace("Cada jugador", "Cada persona").concat("\nNota mía.\n"),
    );
    await toUnits(tom);
    assert.deepEqual(statesOf(tom), ["done", "done", "done", "done", "changed", "done", "not in the source"]);
    assert.match(tom.heard().join(), /could not be lined up.*: 1\./);
    await tom.choose("next");
    await tom.answer("Dispara a cualquier casilla.");
    await tom.choose("keep", "current");
    assert.match(
      textOf(server, ES),
      /Un juego para dos\.\n\nCada persona[^]*- Dispara a cualquier casilla\.\n[^]*Nota mía/,
    );
  });

  it("keeps what was typed when another transcriber saved that unit first", async () => {
    const { server, ada, tom } = await translating({ es: BARCOS });
    await toUnits(tom);
    await tom.choose("unit_3");
    await toUnits(ada);
    await ada.choose("unit_3");
    await ada.answer("Apunta a una casilla.");
    await tom.answer("Tira a una casilla.");
    assert.match(tom.heard().join(" "), /changed while you typed.*Apunta a una casilla/);
    assert.equal(tom.screen.text, "Tira a una casilla.");
    await tom.answer(tom.screen.text);
    assert.match(textOf(server, ES), /^- Tira a una casilla\.$/m);
  });

  for (const unit of ["title", "unit_2"])
    it(`saves nothing into another unit that has the same words as its ${unit}`, async () => {
      const { server, ada, tom } = await translating({ en: "# Boats\n\nFire.\n\nFire.\n" });
      for (const player of [tom, ada]) {
        await toUnits(player);
        await player.choose(unit);
      }
      await ada.answer("Primero.");
      await tom.answer("Segundo.");
      assert.match(tom.heard().join(" "), /changed while you typed.*Primero/);
      assert.doesNotMatch(textOf(server, ES), /Segundo/);
    });

  it("finds the second of two same paragraphs again, when an edit has put the first in its place", async () => {
    const en = "Fire.\n\nWait.\n\nFire.\n";
    const { server, tom } = await translating({ en });
    await toUnits(tom);
    await tom.choose("unit_1");
    await tom.answer("Primero.");
    await toUnits(tom);
    await tom.choose("unit_3");
    editByHand(server, "en", `One.\n\nTwo.\n\n${en}`);
    await tom.answer("Segundo.");
    assert.match(textOf(server, ES), /Primero\.\n\nWait\.\n\nSegundo\./);
  });

  it("keeps a paragraph whole, though its source has an indented line that starts like a list", async () => {
    const { server, tom } = await translating({ en: "The score is\n    - 5 for a miss\n" });
    await toUnits(tom);
    await tom.choose("unit_1");
    await tom.answer("Vale\n- 5 por fallo");
    assert.equal(textOf(server, ES), "Vale\n\\- 5 por fallo\n");
  });

  it("keeps code inside its list, though a box drops the first line's indent", async () => {
    const en = "1. Type:\n    ```sh\n    fire # one\n    ```\n2. Wait.\n";
    const { server, tom } = await translating({ en });
    await toUnits(tom);
    await tom.choose("unit_2");
    await tom.answer(tom.screen.text.replace("one", "uno"));
    assert.equal(textOf(server, ES), en.replace("one", "uno"));
  });

  it("is refused, with the way round, for a text of too many units", async () => {
    const { tom } = await translating({ en: "- Fire.\n".repeat(5001) });
    await toUnits(tom);
    assert.match(tom.heard().at(-1), /more than 5,000 paragraphs.*whole text/);
  });

  it("keeps words that look like Markdown inside their unit", async () => {
    const { server, tom } = await translating({ es: BARCOS });
    await toUnits(tom);
    await tom.choose("unit_2");
    await tom.answer("# 5 barcos\n\n```");
    await toUnits(tom);
    assert.deepEqual(statesOf(tom), ["done", "done", "done", "done", "done"]);
    assert.match(textOf(server, ES), /^\\# 5 barcos$/m);
  });

  it("suggests from the library, reads the glossary, and warns of what is lost", async () => {
    const files = document("shared/subs", {
      en: ["Subs", "Fire at one square twice.\n"],
      es: ["Submarinos", "Dispara dos veces a una casilla.\n"],
    });
    const { tom } = await translating({ files });
    await go(tom, "documents", "translate", "glossary", "add");
    await tom.answer("grid");
    await tom.answer("cuadrícula");
    await tom.choose("add");
    await tom.answer("Grid");
    assert.equal(tom.screen.text, "cuadrícula");
    await tom.back();
    await toUnits(tom);
    await tom.choose("unit_2");
    assert.match(tom.screen.title, /see or touch\. Glossary: grid: cuadrícula\.$/);
    await tom.answer("Cada jugador esconde barcos.");
    assert.equal(tom.screen.title, "Your translation lacks 5.");
    await tom.choose("mend");
    assert.equal(tom.screen.text, "Cada jugador esconde barcos.");
    await tom.answer("Cada jugador esconde ٥ barcos.");
    assert.match(tom.screen.title, /similar words, from Submarinos/);
    assert.equal(tom.screen.text, "Dispara dos veces a una casilla.");
    await tom.answer("Dispara a una casilla.");
    await tom.answer("Luego espera.");
    assert.equal(tom.screen.title, "Your translation lacks doc:uno.");
  });

  it("offers what changed in the source only once the translation has been finished", async () => {
    const { server, tom } = await translating();
    await go(tom, "documents", "pending_work", "boats:es", "next_unit");
    await tom.answer("Barcos");
    await tom.back();
    assert.deepEqual(tom.ids, ["next_unit", "units", "edit", "mark_current", "visibility", "back"]);
    await toSettings(tom, "boats");
    assert.ok(!tom.ids.includes("source_changes"));

    await tom.choose("mark_current", "es");
    editByHand(server, "en", BOATS.replace("5", "6"));
    await restart(server, tom);
    await toSettings(tom, "boats");
    assert.ok(tom.ids.includes("source_changes"));
    await go(tom, "documents", "pending_work", "boats:es");
    assert.ok(tom.ids.includes("source_changes"));
  });

  it("is not offered to a player, nor for a language that is not the transcriber's", async () => {
    const { server, tom } = await translating({ es: BARCOS });
    const pat = await server.join("Pat");
    await go(pat, "documents");
    assert.ok(!pat.ids.includes("translate"));
    await go(tom, "documents", "translate");
    assert.equal(tom.screen.title, "Menus and glossary in Spanish");
  });
});

describe("whether a translation is current", () => {
  afterEach(cleanUp);

  it("goes by the source's words and title, and not by its date", async () => {
    const { server, ada } = await translating({ es: BARCOS });
    editByHand(server, "en", BOATS.replace("5", "6"));
    await server.restart();
    assert.ok(isOutdated(server));
    editByHand(server, "en", BOATS);
    const metadata = metadataOf(server, "shared/boats");
    metadata.locales.en.modified_contents = "2025-01-01T00:00:00Z";
    writeFileSync(fileOf(server, "shared/boats/_metadata.json"), JSON.stringify(metadata));
    await restart(server, ada);
    assert.ok(!isOutdated(server));

    await toSettings(ada, "boats", /title/i, "en");
    await ada.answer("Big boats");
    assert.ok(isOutdated(server));
    await toUnits(ada);
    assert.deepEqual(statesOf(ada), ["changed", "done", "done", "done", "done"]);
  });

  it("knows the starter documents as they came, though one is edited before the first start", async () => {
    const dir = folder();
    await menuhall(dir, "init");
    appendFileSync(`${dir}/documents/shared/welcome/en.md`, "\nOne more thing.\n");
    await menuhall(dir, ["translations", "export", "es", `${dir}/po`]);
    const po = readFileSync(`${dir}/po/documents/welcome.po`, "utf8");
    assert.doesNotMatch(po, /fuzzy/);
    assert.match(po, /msgid "One more thing\."\nmsgstr ""/);
  });

  it("goes by the date that touch gives a source which the server never saw unedited", async () => {
    const { server } = await translating();
    write(
      server.dir,
      document("shared/subs", { en: ["Subs", "Dive.\n\nFire.\n"], es: ["Subs", "Bucea.\n"] }),
    );
    assert.equal((await menuhall(server.dir, "documents touch subs/en")).code, 0);
    assert.ok(isOutdated(server, "subs"));
  });

  it("is not settled by saving the whole text", async () => {
    const { server, tom } = await translating({ es: BARCOS });
    editByHand(server, "en", BOATS.replace("5", "6"));
    await restart(server, tom);
    for (const [word, answer] of [
      ["lanchas", "no"],
      ["naves", "yes"],
    ]) {
      await toEditor(tom, "boats", "es");
      await tom.answer(BARCOS.replace("barcos", word));
      assert.match(tom.screen.title, /Is it current now/);
      await tom.choose(answer);
      assert.equal(isOutdated(server), answer === "no");
    }
  });

  it("is told to a reader, who gets new units in the source's language, and the original", async () => {
    const { server } = await translating({ es: BARCOS });
    editByHand(server, "en", `${BOATS}\nThe last boat afloat wins.\n`);
    const eva = await server.join("Eva", { locale: "es" });
    await go(eva, "documents", "all", "boats");
    assert.match(eva.heard().join(), /desactualizada|no está al día/);
    assert.match(eva.screen.text, /Cada jugador[^]*The last boat afloat wins/);
    assert.equal(textOf(server, ES), BARCOS);
    await eva.back();
    await eva.choose(/original/);
    assert.match(eva.screen.text, /Each player hides/);
  });

  it("never lets a private source reach a reader through its translation", async () => {
    const files = document("shared/plan", {
      en: ["Plan", "One.\n", { public: false }],
      es: ["Plan", "Uno.\n"],
    });
    const { server, ada } = await translating({ files });
    writeFileSync(fileOf(server, "shared/plan/en.md"), "One more.\n\nSecret.\n");
    await toUnits(ada, "plan");
    await ada.choose("next");
    await ada.answer("Uno más.");
    const eva = await server.join("Eva", { locale: "es" });
    await go(eva, "documents", "all", "plan");
    assert.equal(eva.screen.text.trim(), "Uno más.");
    assert.doesNotMatch(JSON.stringify(eva.packets), /Secret|original/);
  });
});

describe("what goes with translating", () => {
  it("names the authors in the history", async () => {
    const { ada, tom } = await translating({ es: BARCOS });
    for (const [player, word] of [
      [tom, "lanchas"],
      [ada, "naves"],
    ]) {
      await toEditor(player, "boats", "es");
      await player.answer(BARCOS.replace("barcos", word));
    }
    await toSettings(tom, "boats", /history/i);
    if (tom.ids.includes("es")) await tom.choose("es");
    assert.match(tom.heard().join(), /The present text is by Ada/);
    assert.match(tom.texts[0], /^1\. By Tom, replaced on/);
  });

  it("lets an admin with no language take a translation down, and offers the assignment for more", async () => {
    const { server } = await translating({ es: BARCOS });
    const bo = await server.join("Bo", { role: "admin", client: "menuhall" });
    await toSettings(bo, "boats", /visib/i, "es");
    assert.equal(metadataOf(server, "shared/boats").locales.es.public, false);
    await toEditor(bo, "boats", "es");
    assert.equal(bo.screen.title, "You are not a transcriber for Spanish. Make yourself one?");
    await bo.choose("no");
    await toSettings(bo, "boats", "remove_translation", "es", "yes");
    assert.deepEqual(Object.keys(metadataOf(server, "shared/boats").locales), ["en"]);
    await toEditor(bo, "boats", "en");
    await bo.choose("yes");
    assert.equal(bo.screen.kind, "editor");
  });
});

describe("units keep their own translations", () => {
  const { shop, door, end } = {
    shop: "## Shop\n\nBuy things here.\n",
    door: "## Door\n\nKnock twice.\n",
    end: "## End\n\nGoodbye all.\n",
  };
  const es = "## Tienda\n\nCompra aquí.\n\n## Puerta\n\nLlama dos veces.\n\n## Fin\n\nAdiós.\n";

  for (const isByUnit of [false, true])
    it(`through a minor edit that moves a section, ${isByUnit ? "after" : "with no"} work by unit`, async () => {
      const { server, ada, tom } = await translating({ en: [shop, door, end].join("\n"), es });
      if (isByUnit) {
        await toUnits(tom);
        await tom.choose("unit_2");
        await tom.answer("Compra cosas aquí.");
      }
      await toEditor(ada, "boats", "en");
      await ada.answer([end, shop.replace("things", "stuff"), door].join("\n"));
      await ada.choose("yes");
      assert.ok(!isOutdated(server));
      editByHand(server, "en", [shop.replace("things", "stuff"), door].join("\n"));
      await toUnits(tom);
      await tom.choose("next", "remove", "remove", "current");
      assert.match(textOf(server, ES), /^## Tienda\n\nCompra.*\n\n## Puerta\n\nLlama dos veces\.\n$/);
    });

  it("and take their source's numbers, in a list that was reordered", async () => {
    const { server, tom } = await translating({ en: "1. Draw\n2. Roll\n", es: "1. Roba\n2. Tira\n" });
    editByHand(server, "en", "1. Roll\n2. Draw\n");
    await toUnits(tom);
    await tom.choose("next", "current");
    assert.equal(textOf(server, ES), "1. Tira\n2. Roba\n");
  });

  it("and their cells, in a table", async () => {
    const { tom } = await translating({ en: "<!-- note -->\n\n| Item | Price |\n|---|---|\n" });
    await toUnits(tom);
    assert.deepEqual(statesOf(tom), ["new", "done", "new"]);
    await tom.choose("unit_2");
    await tom.answer("| Cosa | Precio | Más |");
    assert.match(tom.heard().join(), /number of cells must be 2/);
  });

  it("and their code, but never a copy of a private source", async () => {
    const code = "\n```\nx = 1\n```\n";
    const files = {
      ...document("shared/plan", {
        en: ["Plan", `One.\n${code}`, { public: false }],
        es: ["Plan", `Uno.\n${code}`],
      }),
      ...document("shared/plot", { en: ["Plot", "One.\n\nSecret.\n", { public: false }] }),
    };
    const { server, tom } = await translating({ files });
    for (const slug of ["plan", "plot"]) {
      await toUnits(tom, slug);
      await tom.choose("unit_1");
      await tom.answer("Una.");
    }
    assert.equal(textOf(server, "shared/plan/es.md"), `Una.\n${code}`);
    assert.equal(textOf(server, "shared/plot/es.md"), "Una.\n");
  });

  it("and stay out of date when a hand edit is dated", async () => {
    const { server, tom } = await translating({ es: BARCOS });
    editByHand(server, "en", BOATS.replace("5", "6"));
    editByHand(server, "es", BARCOS.replace("Dispara", "Tira"));
    assert.equal((await menuhall(server.dir, "documents touch boats")).code, 0);
    await toUnits(tom);
    assert.deepEqual(statesOf(tom), ["done", "done", "changed", "done", "done"]);
    assert.ok(isOutdated(server));
  });
});
