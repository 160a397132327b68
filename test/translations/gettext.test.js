import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { folder, menuhall, write } from "../support/cli.js";
import { document } from "../support/library.js";
import { BARCOS, BOATS } from "../support/translating.js";

const hasGettext = !spawnSync("msgfmt", ["--version"]).error;
const ODD = 'Say "hi" \\\\ there,\nand __proto__.';

describe("translations export and import", () => {
  let dir, po, exported;
  const read = (file) => readFileSync(path.join(dir, file), "utf8");
  async function run(command, ...flags) {
    const { code, out, err } = await menuhall(dir, ["translations", command, "es", po, ...flags]);
    return { code, output: out + err };
  }
  const importAll = (...flags) => run("import", ...flags);
  const edit = (change) => write(dir, { "po/documents/boats.po": change(read("po/documents/boats.po")) });

  beforeEach(async () => {
    dir = folder(document("shared/boats", { en: ["Boats", BOATS], es: ["Barcos", BARCOS] }));
    po = path.join(dir, "po");
    await menuhall(dir, "users add Olga", "test password\n");
    await run("export");
    write(dir, {
      "documents/shared/boats/en.md": `${BOATS.replace("one square", 'any "square"')}\n${ODD}\n`,
    });
    exported = await run("export", "--force");
  });

  it("keeps a copy of work that the import left out, and of nothing else", async () => {
    assert.doesNotMatch(exported.output, /kept as/);
    edit((text) => text.replace('msgstr "Barcos"', 'msgstr "Naves"'));
    await importAll();
    assert.doesNotMatch((await run("export", "--force")).output, /kept as/);
    edit((text) => text.replace("Dispara a una casilla.", "Dispara a cualquier"));
    await importAll();
    const [, copy] = /^boats\.po had .* kept as (.+)$/m.exec((await run("export", "--force")).output);
    assert.match(read(copy), /Dispara a cualquier/);
  });

  it("writes files that gettext accepts, with a changed unit fuzzy and its previous source", async function () {
    assert.equal(exported.code, 0, exported.output);
    assert.match(
      read("po/documents/boats.po"),
      /#, fuzzy\n#\| msgid "Fire at one square\."\nmsgid "Fire at any \\"square\\"\."/,
    );
    if (!hasGettext) this.skip();
    const gettext = (program, ...args) =>
      execFileSync(program, args, { cwd: po, encoding: "utf8", stdio: "pipe" });
    for (const file of ["documents/boats.po", "menus/shell.po", "menus/translations.po"])
      gettext("msgfmt", "--check", "-o", "checked.mo", file);

    // As an editor would: it wraps the lines its own way, and the translator clears the fuzzy mark.
    gettext("msgattrib", "--clear-fuzzy", "--width=30", "-o", "documents/boats.po", "documents/boats.po");
    gettext("msgen", "-o", "documents/boats.po", "documents/boats.po");
    gettext("msgconv", "--to-code=ISO-8859-1", "-o", "documents/boats.po", "documents/boats.po");
    const { code, output } = await importAll();
    assert.equal(code, 0, output);
    assert.match(output, /boats\.po: took in 2\. It is current\./);
    assert.equal(read("documents/shared/boats/es.md"), `${BARCOS}\n${ODD}\n`);
  });

  it("takes indented code that comes back as it went for no edit", async () => {
    write(
      dir,
      document("shared/tight", { en: ["Tight", "1. Type:\n    ```sh\n    fire\n    ```\n2. Wait.\n"] }),
    );
    await run("export", "--force");
    assert.deepEqual(await importAll(), { code: 0, output: "Units taken in: 0.\n" });
  });

  it("names a unit that cannot be saved, and takes in the rest of its file", async () => {
    write(dir, document("shared/table", { en: ["Table", "One.\n\n```\nfire\n```\n\nTwo.\n"] }));
    await run("export", "--force");
    const filled = read("po/documents/table.po")
      .replace('"One."\nmsgstr ""', '"One."\nmsgstr "Uno."')
      .replace('"Two."\nmsgstr ""', '"Two."\nmsgstr "Dos."')
      .replace(/(msgstr ""\n"```\\n"\n"fire\\n"\n)"```"/, '$1"never closed"');
    write(dir, { "po/documents/table.po": filled });
    const { output } = await importAll();
    assert.match(output, /fire.*" was left out\. Those marks/s);
    assert.equal(read("documents/shared/table/es.md"), "Uno.\n\n```\nfire\n```\n\nDos.\n");
  });

  it("changes nothing when nothing was edited, and does not write over work", async () => {
    assert.match((await importAll()).output, /Units taken in: 0/);
    assert.match((await run("export")).output, /may hold somebody's work/);
    edit((text) => text.replace("Cada jugador", "Cada persona"));
    write(dir, { "documents/shared/boats/es.md": BARCOS.replace("Cada jugador", "Cada rival") });
    assert.match((await importAll()).output, /on the server is newer/);
    assert.match(read("documents/shared/boats/es.md"), /Cada rival/);
    await importAll("--force");
    assert.match(read("documents/shared/boats/es.md"), /Cada persona/);
  });

  it("names a broken file and a broken message, and takes in the rest", async () => {
    edit(() => 'msgid "never closed');
    const menus = read("po/menus/shell.po")
      .replace('msgstr "Opciones"', 'msgstr "Ajustes"')
      .replace('msgstr "Idioma"', 'msgstr "{ $x"');
    write(dir, { "po/menus/shell.po": menus });
    const { code, output } = await importAll();
    assert.equal(code, 1);
    assert.match(output, /boats\.po.*left out[^]*"Language" was left out.*not valid Fluent/);
    assert.match(read("locales/es.ftl"), /^[\w-]+ = Ajustes\n$/);
  });

  it("knows an old translation after msgmerge", async function () {
    if (!hasGettext) this.skip();
    write(dir, {
      "old.po": read("po/documents/boats.po"),
      "documents/shared/boats/es.md": BARCOS.replace("Cada jugador", "Cada rival"),
    });
    await run("export", "--force");
    const merged = execFileSync("msgmerge", ["-q", "old.po", "po/documents/boats.po"], {
      cwd: dir,
      encoding: "utf8",
    });
    edit(() => merged);
    await importAll();
    assert.match(read("documents/shared/boats/es.md"), /Cada rival/);
  });

  it("tells repeated words apart by their headings, which may move", async () => {
    const [door, shop] = ["# Door\n\nOpen\n", "# Shop\n\nOpen\n"];
    write(dir, document("shared/signs", { en: ["Signs", `${door}\n${shop}`] }));
    await run("export", "--force");
    const words = ["Abrir", "Abierta"];
    write(dir, {
      "po/documents/signs.po": read("po/documents/signs.po").replace(/(?<=msgid "Open"\nmsgstr ")/g, () =>
        words.shift(),
      ),
      "documents/shared/signs/en.md": `${shop}\n${door}`,
    });
    await importAll();
    assert.equal(read("documents/shared/signs/es.md"), "# Shop\n\nAbierta\n\n# Door\n\nAbrir\n");
  });
});
