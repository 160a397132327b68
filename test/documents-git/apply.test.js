import AdmZip from "adm-zip";
import assert from "node:assert/strict";
import { readdirSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { menuhall } from "../support/cli.js";
import { documentFiles, newFolder, STARTING_FILES, Upstream } from "../support/git.js";

const CHESS = "shared/chess/en.md";
const chessWith = (word, replacement) => ({ [CHESS]: STARTING_FILES[CHESS].replace(word, replacement) });
const credit = (editor, change_type, folder_name, locale = "en") => ({
  folder_name,
  locale,
  editor,
  change_type,
  timestamp: "2026-03-31T14:22:00+00:00",
});

/** An archive made by hand. adm-zip tidies the names that it is given, so each is set afterwards. */
function archive(files, alter = () => {}) {
  const zip = new AdmZip();
  for (const [index, [name, content]] of Object.entries({ "attribution.json": [], ...files }).entries()) {
    if (content === null) continue;
    const entry = zip.addFile(`${index}`, typeof content === "string" ? content : JSON.stringify(content));
    entry.entryName = name;
    if (name.startsWith("shared/")) alter(entry);
  }
  const file = path.join(newFolder(), "export.zip");
  writeFileSync(file, zip.toBuffer());
  return file;
}

describe("menuhall documents apply", () => {
  let upstream;
  beforeEach(() => (upstream = new Upstream()));

  const exportOf = (files) => upstream.clone().write(files).export();
  async function accept(zip, ...flags) {
    const { code, out, err } = await upstream.apply(zip, ...flags);
    assert.equal(code, 0, err);
    return out;
  }
  async function refuse(zip, pattern, ...flags) {
    const before = upstream.snapshot(/./);
    const { code, out, err } = await upstream.apply(zip, ...flags);
    assert.match(err, pattern);
    assert.deepEqual([code, out], [1, ""]);
    assert.deepEqual(upstream.snapshot(/./), before);
  }

  it("keeps two servers' changes to one text, one metadata file and the categories", async () => {
    const changes = (word, category, locale) => ({
      ...chessWith(word, word.toUpperCase()),
      "_metadata.json": ({ categories }) => (categories[category] = { name: { en: category } }),
      "shared/chess/_metadata.json": ({ titles }) => (titles[locale] = category),
    });
    const zips = [
      await exportOf(changes("Kings", "news", "en")),
      await exportOf(changes("Pawns", "faq", "es")),
    ];
    upstream.publish({}, await accept(zips[0]));
    await accept(zips[1]);
    assert.equal(upstream.read(CHESS), "KINGS\n\none\n\ntwo\n\nthree\n\nPAWNS\n");
    assert.deepEqual(upstream.json("shared/chess/_metadata.json").titles, { en: "news", es: "faq" });
    assert.deepEqual(Object.keys(upstream.json("_metadata.json").categories).sort(), [
      "faq",
      "news",
      "rules",
    ]);
  });

  it("reports a conflict with an export that is not yet committed, and applies the rest only when asked", async () => {
    const second = await exportOf({ ...chessWith("two", "deux"), "shared/uno/en.md": "More cards\n" });
    await accept(await exportOf(chessWith("two", "dos")));
    await refuse(second, /shared\/chess\/en\.md: .*both changed.*--skip-conflicts/);

    const { code, out, err } = await upstream.apply(second, "--skip-conflicts");
    assert.deepEqual([code, out], [1, "Update uno\n\n- Change shared/uno/en.md\n"]);
    assert.match(err, /chess\/en\.md: .*left out/);
    assert.match(upstream.read(CHESS), /dos/);
    assert.equal(upstream.read("shared/uno/en.md"), "More cards\n");
  });

  it("names the metadata entry that both sides changed", async () => {
    const titled = (title) => ({ "shared/uno/_metadata.json": ({ titles }) => (titles.en = title) });
    const zip = await exportOf(titled("Ours"));
    upstream.publish(titled("Theirs"));
    await refuse(zip, /uno\/_metadata\.json: .*both changed titles\.en/);
  });

  it("takes a server's second export of a line that its first one changed", async () => {
    const server = upstream.clone();
    upstream.publish({}, await accept(await server.write(chessWith("two", "2")).export()));
    await accept(await server.write(chessWith("two", "II")).export());
    assert.equal(upstream.read(CHESS), server.read(CHESS));
  });

  it("deletes a document and a translation, and finds nothing to do a second time", async () => {
    const zip = await exportOf({
      "shared/uno": null,
      "shared/chess/es.md": null,
      "shared/chess/_metadata.json": ({ titles, locales }) => delete titles.es && delete locales.es,
    });
    assert.match(await accept(zip), /^- Delete shared\/chess\/es\.md\n- Delete shared\/uno\/$/m);
    assert.deepEqual([upstream.has("shared/uno"), upstream.has("shared/chess/es.md")], [false, false]);
    assert.equal(await accept(zip), "This clone already has everything in the export.\n");
  });

  it("neither deletes a document that upstream has changed, nor revives one that it has deleted", async () => {
    const deletion = await exportOf({ "shared/uno": null });
    const translation = await upstream.clone().translate("chess", "fr", "Rois\n").export();
    upstream.translate("uno", "de", "Karten\n").publish({ "shared/chess": null });
    await refuse(deletion, /shared\/uno\/?: .*export deletes this document, and this clone has changed it/);
    await refuse(
      translation,
      /shared\/chess\/?: .*export changes this document, and this clone has deleted it/,
    );
  });

  it("prints a message that credits each editor once, and changes only the library", async () => {
    const zip = await exportOf({
      ...documentFiles("go", { en: "Stones\n" }),
      "shared/chess/es.md": "Damas\n",
      "_attribution.json": [
        credit("Ana", "create", "go"),
        credit("Bo\nSigned-off-by: Eve", "edit", "chess", "es"),
        credit("Ana", "edit", "go"),
        credit("Ana", "edit", "go"),
        credit("Undone", "edit", "uno"),
      ],
    });
    const rehearsal = await accept(zip, "--dry-run");
    assert.equal(upstream.git("status", "--porcelain"), "");
    assert.equal(await accept(zip), rehearsal);
    assert.deepEqual(rehearsal.split("\n"), [
      "Update chess and go",
      "",
      "- Change shared/chess/es.md",
      "- Add shared/go/_metadata.json",
      "- Add shared/go/en.md",
      "",
      "Contributed by:",
      "- Ana: created go (en), edited go (en)",
      "- Bo Signed-off-by: Eve: edited chess (es)",
      "",
    ]);
    assert.deepEqual(readdirSync(upstream.top).sort(), [".git", "_metadata.json", "shared"]);
    assert.equal(upstream.git("diff", "--cached", "--name-only"), "");
  });

  it("takes a PlayPalace export, which names no base", async () => {
    await accept(archive({ "shared/uno/en.md": "From PlayPalace\n" }));
    assert.equal(upstream.read("shared/uno/en.md"), "From PlayPalace\n");
  });

  it("keeps the line ends of a clone with core.autocrlf on", async () => {
    const clone = upstream.clone("--config", "core.autocrlf=true");
    const zip = await exportOf({ "shared/uno/en.md": "One\nTwo\n", ...documentFiles("go", { en: "Go\n" }) });
    assert.equal((await clone.apply(zip)).code, 0);
    assert.deepEqual(
      [clone.read("shared/uno/en.md"), clone.read("shared/go/en.md")],
      ["One\r\nTwo\r\n", "Go\r\n"],
    );
  });

  it("says what to do when the clone is behind the export's base, before and after a fetch", async () => {
    const maintainer = upstream.clone();
    upstream.publish(documentFiles("go", { en: "Stones\n" }));
    const zip = await exportOf({ "shared/go/en.md": "Black stones\n" });
    assert.match((await maintainer.apply(zip)).err, /which this clone lacks\. Run git pull/);
    maintainer.git("fetch");
    assert.match((await maintainer.apply(zip)).err, /which is ahead of this clone\. Run git pull/);
    maintainer.git("pull", "--ff-only");
    assert.equal((await maintainer.apply(zip)).code, 0);
  });

  it("refuses paths outside the shared library, and links", async () => {
    const outside = /not a shared file inside the library/;
    for (const name of [
      "../stray.md",
      "shared/../stray.md",
      "shared\\..\\stray.md",
      path.join(upstream.top, "stray.md"),
      "shared/uno/.git/config",
      "shared/uno/_history/en.md",
      "independent/house/en.md",
    ]) {
      await refuse(archive({ "shared/uno/en.md": "Fine\n", [name]: "Stray\n" }), outside);
      await refuse(archive({ "deleted.json": [name] }), outside);
    }
    const asLink = (entry) => (entry.attr = (0o120777 << 16) >>> 0);
    await refuse(archive({ "shared/uno/fr.md": "en.md" }, asLink), outside);
  });

  it("does not write through a link in the clone", async () => {
    const elsewhere = newFolder();
    symlinkSync(elsewhere, upstream.path("shared/go"));
    await refuse(archive({ "shared/go/en.md": "Stones\n" }), /in the way at shared\/go/);
    assert.deepEqual(readdirSync(elsewhere), []);
  });

  it("refuses a file, or a sum of files, that would unpack too large", async () => {
    const ofMegabytes = (size) => (entry) => (entry.header.size = size * 1024 * 1024);
    const nine = Object.fromEntries([..."abcdefghi"].map((slug) => [`shared/${slug}/en.md`, "Text"]));
    await refuse(archive({ "shared/uno/en.md": "Text" }, ofMegabytes(17)), /too large/);
    await refuse(archive(nine, ofMegabytes(15)), /too large/);
  });

  it("names what is wrong with a file that is not a sound export", async () => {
    await refuse(upstream.path(CHESS), /cannot be read as an export/);
    await refuse(upstream.path("none.zip"), /none\.zip: .*no such file/i);
    await refuse(archive({ "attribution.json": null, "shared/uno/en.md": "Text" }), /no attribution\.json/);
    await refuse(archive({ "base.json": { commit: "main" } }), /base\.json is malformed/);
    await refuse(archive({ "shared/uno/_metadata.json": "{,}" }), /uno\/_metadata\.json:1:2: /);
  });

  it("asks which library is meant when the clone has two", async () => {
    const [one, two] = ["one", "two"].map((name) => `${name}/shared/uno/en.md`);
    upstream = new Upstream({ files: { [one]: "One\n", [two]: "Two\n" } });
    const zip = archive({ "shared/uno/en.md": "New\n" });
    await refuse(zip, /several: one\/, two\/.*--library/);
    await accept(zip, "--library", "two");
    assert.deepEqual([upstream.read(one), upstream.read(two)], ["One\n", "New\n"]);
  });

  it("works from any folder of a clone, and says so outside one", async () => {
    const files = { "one/shared/uno/en.md": "One\n", "two/shared/uno/en.md": "Two\n" };
    upstream = new Upstream({ files });
    const args = ["documents", "apply", archive({ "shared/uno/en.md": "New\n" })];
    assert.equal((await menuhall(upstream.path("two/shared/uno"), args)).code, 0);
    assert.deepEqual(upstream.snapshot(/\.md$/), { ...files, "two/shared/uno/en.md": "New\n" });
    assert.match((await menuhall(newFolder(), args)).err, /Run the command in a clone/);
  });
});
