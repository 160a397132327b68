import assert from "node:assert/strict";
import { cpSync, renameSync, rmSync } from "node:fs";
import path from "node:path";
import { menuhall } from "../support/cli.js";
import { document, fileOf, fingerprint, go, search, textOf } from "../support/library.js";
import { boot } from "../support/server.js";

/** A running server, with `pages` in a folder named `in` beside its library. */
async function serverWith(pages, files = {}) {
  const inFolder = Object.entries(pages).map(([name, text]) => [`in/${name}`, text]);
  const server = await boot({ plugins: ["documents"], files: { ...Object.fromEntries(inFolder), ...files } });
  const run = (flags = "", folder = "in") =>
    menuhall(server.dir, `documents import ${path.join(server.dir, folder)} ${flags}`.trim());
  return { server, run };
}

/** Each document as `slug languages [categories]`. */
const summaryOf = (server) =>
  server
    .service("documents")
    .all()
    .map(({ slug, translations, categories }) =>
      [
        slug,
        translations.map(({ locale }) => locale).sort(),
        ...(categories.length ? [`[${categories}]`] : []),
      ].join(" "),
    )
    .sort();

describe("menuhall documents import", () => {
  const layouts = {
    "loose files": [
      "kites.md Boats.MARKDOWN go.md no.md node.js.md",
      "boats en; go en; kites en; no en; node_js en",
    ],
    "LANG/…/NAME.md": [
      "en/toys/kites.md vi/toys/kites.md fa/boats.md zh_Hant/boats.md",
      "boats fa,zh-Hant; kites en,vi [toys]",
    ],
    "a folder of drafts": ["_drafts/kites.md _drafts/toys/tops.md", "kites en; tops en [toys]"],
    "NAME.LANG.md": ["kites.md kites.es.md kites.pt-BR.md boats.fr.md", "boats fr; kites en,es,pt-BR"],
    "NAME_LANG.md": ["kites.md kites_es.md kites-zh-CN.md do_it.md", "do_it en; kites en,es,zh-CN"],
    "NAME/index.md": [
      "toys/kites/index.md toys/kites/index.de.md toys/README.md",
      "kites de,en [toys]; toys en [toys]",
    ],
    "NAME/LANG.md": ["toys/kites/en.md toys/kites/fil.md boats/es.md", "boats es; kites en,fil [toys]"],
    "languages beneath topics": ["toys/en/kites.md toys/es/kites.md", "kites en,es [toys]"],
    "languages by name": ["English/kites.md Español/kites.md", "kites en,es"],
    "a site's scaffolding": [
      "docs/toys/kites.md i18n/fr/docusaurus-plugin-content-docs/current/toys/kites.md",
      "kites en,fr [toys]",
    ],
    "one name in two folders": ["a/rules.md b/c/rules.md", "c_rules en [b,b_c]; rules en [a]"],
    "departments that look like languages": [
      "it/laptops.md hr/leave.md sales/prices.md",
      "laptops en [it]; leave en [hr]; prices en [sales]",
    ],
    "words that only look like languages": [
      "a/index.md a/hr/index.md a/hr/leave.md a/sales/x.md about.md about-it.md",
      "a en [a]; about en; about-it en; hr en [a,a_hr]; leave en [a,a_hr]; x en [a,a_sales]",
    ],
    "names that no slug can have": ["con.md 规则.md ♞.md", "con_2 en; document en; gui_ze en"],
  };
  for (const [what, [names, expected]] of Object.entries(layouts)) {
    it(`reads ${what}, and names every file`, async () => {
      const { server, run } = await serverWith(
        Object.fromEntries(names.split(" ").map((name) => [name, `Text of ${name}`])),
      );
      const { out, err } = await run();
      assert.deepEqual([summaryOf(server).join("; "), err], [expected, ""]);
      for (const name of names.split(" ")) assert.ok(out.includes(`${name}: is now`), name);
    });
  }

  it("takes an owner from a folder to a player who finds the right paragraph", async () => {
    const { server, run } = await serverWith({
      "en/toys/kites.md":
        "---\ntitle: All about kites\n---\n# Other\n\nSee [boats](../my%20boats.md#steering), [b][r], `[c](../my%20boats.md)` and [d](gone.md).\n\n[r]: </en/my boats>\n",
      "en/my boats.md": Buffer.from(
        "\ufeff# Boats\r\n\r\n## Steering\r\n\r\nPull the rudder.\r\n",
        "utf16le",
      ),
      "es/my boats.md": "Tira del [[kites|timón]].\n\n## Una sección",
      "en/logo.png": "x",
    });
    const ana = await server.join("Ana");
    const { out } = await run();
    assert.match(
      out,
      /logo\.png: left out, since it is not Markdown[^]*its link to gone\.md leads to no file/,
    );
    assert.deepEqual(await search(ana, "rudder pull"), ["my_boats"]);
    await ana.choose("my_boats");
    assert.equal(ana.screen.text, "Pull the rudder.\n");
    await go(ana, "documents", "Toys", "All about kites");
    await ana.back();
    await ana.choose("Boats: steering");
    assert.match(ana.screen.text, /^## Steering/);
    assert.match(
      textOf(server, "independent/kites/en.md"),
      /`\[c\]\(\.\.\/my%20boats\.md\)`[^]*\[r\]: doc:my_boats\n/,
    );
    assert.match(textOf(server, "independent/my_boats/es.md"), /\[timón\]\(doc:kites\)/);
    const { title, outdated } = server.service("documents").get("my_boats").translations[1];
    assert.deepEqual([title, outdated], ["My boats", false]);
  });

  it("overwrites nothing, brings nothing back, and adds only what is new", async () => {
    const pages = {
      "kites.md": "Kites",
      "boats.md": "[x](kites.md)",
      "toys/uno.md": "Mine",
      "dice.md": "Dice",
    };
    const { server, run } = await serverWith(pages, document("shared/uno", { en: ["Uno", "Theirs"] }));
    const empty = fingerprint(fileOf(server, ""));
    assert.match((await run("--dry-run")).out, /Files: 4 to import/);
    assert.deepEqual(fingerprint(fileOf(server, "")), empty);
    await run();
    server.write("documents/independent/kites/en.md", "Edited here");
    rmSync(fileOf(server, "independent/dice"), { recursive: true });
    const before = fingerprint(fileOf(server, ""));
    cpSync(path.join(server.dir, "in"), path.join(server.dir, "moved"), { recursive: true });
    for (const folder of ["in", "moved"])
      assert.match((await run("", folder)).out, /Files: 0 imported, 3 already here, 1 left out/);
    assert.deepEqual(fingerprint(fileOf(server, "")), before);

    server.write("in/kites.md", "Edited there");
    server.write("in/kites.es.md", "Cometas");
    assert.match((await run("--again")).out, /kites\.md: left out, .*Nothing is overwritten/);
    assert.deepEqual(summaryOf(server), [
      "boats en",
      "dice en",
      "kites en,es",
      "toys_uno en [toys]",
      "uno en",
    ]);
    assert.deepEqual(
      [textOf(server, "independent/kites/en.md"), textOf(server, "shared/uno/en.md")],
      ["Edited here", "Theirs"],
    );
  });

  it("doubles nothing after a run that was cut short before it kept its record", async () => {
    const { server, run } = await serverWith({ "kites.md": "[[boats]]", "boats.md": "[x](kites.md)" });
    await run();
    server.host.storage.sqlite.exec("DELETE FROM documents_imported_files");
    assert.match((await run()).out, /Files: 0 imported, 2 already here/);
  });

  it("keeps drafts and another library's private translations private", async () => {
    const theirs = document("x", { en: ["Plans", "A"], es: ["Planes", "B", { public: false }] });
    const pages = Object.entries(theirs).map(([file, text]) => [file.replace("documents/x", "plans"), text]);
    const { server, run } = await serverWith({
      ...Object.fromEntries(pages),
      "soon.md": "---\ndraft: true\n---\nC",
    });
    await run("--shared");
    const all = server.service("documents").all();
    assert.deepEqual(
      all.flatMap(({ scope, translations }) =>
        translations.map((each) => `${scope} ${each.title} ${each.public}`),
      ),
      ["shared Plans true", "shared Planes false", "shared Soon false"],
    );
  });

  it("knows a draft however it is marked", async () => {
    const drafts = {
      "a.md": "+++\ndraft = true # not yet\n+++\nA",
      "b.md": "---\ndraft: yes\n---\nB",
      "c.md": "---\npublish: false\n---\nC",
      "_drafts/d.md": "D",
    };
    assert.equal((await (await serverWith(drafts)).run()).out.match(/and private/g).length, 4);
  });

  it("knows a file that has been renamed, or is reached from a folder above", async () => {
    const { server, run } = await serverWith({ "docs/a.md": "A", "docs/b.md": "B" });
    await run("", "in/docs");
    renameSync(path.join(server.dir, "in/docs/b.md"), path.join(server.dir, "in/docs/c.md"));
    server.write("in/docs/a.md", "Changed");
    for (const folder of ["in/docs", "in"]) await run("", folder);
    assert.deepEqual(summaryOf(server), ["a en", "b en"]);
  });

  it("rewrites the links of wikis and sites, and gives none to a namesake", async () => {
    const links =
      '[[words|Getting-Started]] [[#Here]] [a]({{< ref "x/02-make.md" >}}) [b](/docs/x/make) [c](make.md) [d](/in/x/02-make.md) [e](/out/home.md) \\[[make]]';
    const { server, run } = await serverWith({
      "home.md": links,
      "Getting-Started.md": "A",
      "x/02-make.md": "B",
    });
    await run();
    assert.equal(
      textOf(server, "independent/home/en.md"),
      "[words](doc:getting-started) [Here](#Here) [a](doc:02-make) [b](doc:02-make) [c](make.md) [d](doc:02-make) [e](/out/home.md) \\[[make]]",
    );
  });

  it("names what it cannot read or will not guess, and imports the rest", async () => {
    const { server, run } = await serverWith({
      "kites.md": "A",
      "kites.jp.md": "B",
      "old.md": Buffer.from("caf\xe9", "latin1"),
      "empty.md": "\n",
    });
    const { out, err, code } = await run("--language es");
    assert.match(err, /kites\.jp\.md: .*Did you mean "ja"[^]*old\.md:1.*file-encoding/);
    assert.match(out, /empty\.md: left out[^]*Files: 1 imported, 0 already here, 3 left out/);
    assert.deepEqual([code, summaryOf(server)], [1, ["kites es"]]);
    assert.match((await run("", "nowhere")).err, /There is no such folder/);
  });

  it("shows its progress through a large folder", async () => {
    const { run } = await serverWith(
      Object.fromEntries(Array.from({ length: 120 }, (_, n) => [`page${n}.md`, "x"])),
    );
    assert.match((await run("--dry-run")).out, /Read 100 of 120 files[^]*Done 100 of 120 files/);
  });

  it("is the cure for texts that lie in the library where they are not read", async () => {
    const strays = ["kites.md", "en/boats.md", "toys/dice/en.md"];
    const files = Object.fromEntries(strays.map((name) => [`documents/shared/${name}`, name]));
    const { server, run } = await serverWith(
      {},
      { ...files, ...document("shared/uno", { en: ["Uno", "."] }) },
    );
    const [atStart, { err }] = [server.takeErrors().join("\n"), await menuhall(server.dir, "check")];
    for (const said of [atStart, err])
      assert.equal(said.match(/is not read\..*documents import.*file-misplaced/g).length, 3);
    await run("", "documents/shared");
    assert.deepEqual(summaryOf(server), ["boats en", "dice en [toys]", "kites en", "uno en"]);
  });
});
