import assert from "node:assert/strict";
import { boot } from "../support/server.js";

/** One of each kind of file that people edit. Every one has a letter beyond ASCII, and a say in what the player gets. */
const FILES = {
  "menuhall.yaml": `# Café\nlanguages: [en, fr]\nlimits: { packetsPerSecond: 100000 }\nplugins:\n  documents:\n    dir: bibliothèque\n`,
  "plugins/cafe/plugin.yaml": "name: cafe\nversion: 1.0.0\ndescription: |\n  Un café,\n  deux cafés\n",
  "plugins/cafe/menus/cafe.yaml":
    "extend:\n  main_menu:\n    - id: cafe\n      text: cafe-title\n      open: options_menu\n    - { id: the, label: Thé, open: options_menu }\n",
  "plugins/cafe/locales/en.ftl": "cafe-title =\n    Café\n    crème\n",
  "menus/own.yaml":
    "change:\n  main_menu:\n    documents:\n      label: >-\n        Règles\n        du jeu\n",
  "locales/en.ftl": "logout = À bientôt\n",
  "bibliothèque/_metadata.json": '{\n  "categories": { "news": { "name": { "en": "Actualités" } } }\n}\n',
  "bibliothèque/shared/rules/_metadata.json":
    '{\n  "categories": ["news"],\n  "titles": { "en": "Échecs" }\n}\n',
  "bibliothèque/shared/rules/en.md": "# Début\n\nLe roi est déjà mat.\nFin\n",
};

const utf16 = (text) => Buffer.from(text, "utf16le");
const crlf = (text) => text.replaceAll("\n", "\r\n");
const SAVED_AS = {
  "UTF-8 with a byte-order mark": (text) => `\ufeff${text}`,
  "CRLF line ends": crlf,
  "CR line ends": (text) => text.replaceAll("\n", "\r"),
  "mixed line ends": (text) => text.replace("\n", "\r\n"),
  "UTF-16LE, as Notepad does": (text) => utf16(`\ufeff${crlf(text)}`),
  "UTF-16BE": (text) => utf16(`\ufeff${text}`).swap16(),
  "UTF-16LE with no mark": utf16,
  "UTF-16BE with no mark": (text) => utf16(text).swap16(),
};

async function whatAPlayerGets(files) {
  const server = await boot({ files });
  const ana = await server.join("Ana");
  const main = ana.texts.filter((text) => /\P{ASCII}/u.test(text)).sort();
  await ana.choose("documents", "Actualités", "search");
  await ana.answer("deja mat");
  await ana.choose(/^Échecs/);
  const { description } = server.host.plugins.statuses().find(({ name }) => name === "cafe");
  return { main, description, text: ana.screen.text };
}

describe("every kind of file that people edit", () => {
  for (const [style, save] of Object.entries({ "plain UTF-8": String, ...SAVED_AS })) {
    it(`means the same when saved with ${style}`, async () => {
      const files = Object.fromEntries(Object.entries(FILES).map(([file, text]) => [file, save(text)]));
      assert.deepEqual(await whatAPlayerGets(files), {
        main: ["Café\ncrème", "Règles du jeu", "Thé", "À bientôt"],
        description: "Un café,\ndeux cafés\n",
        text: FILES["bibliothèque/shared/rules/en.md"],
      });
    });
  }

  for (const [file, text] of Object.entries(FILES)) {
    it(`is named, with its line and the cause, when saved as Windows-1252: ${file}`, async () => {
      const line = text.split("\n").findIndex((each) => /\P{ASCII}/u.test(each)) + 1;
      const files = { ...FILES, [file]: Buffer.from(text, "latin1") };
      const server = await boot({ files }).catch((refusal) => ({ takeErrors: () => [String(refusal)] }));
      if (file.endsWith(".md")) {
        const ana = await server.join("Ana");
        await ana.choose("documents", "all", /^Échecs/);
        return assert.match(ana.heard().join(), new RegExp(`Line ${line} of rules/en.md .* Windows-1252`));
      }
      const errors = server.takeErrors();
      assert.ok(
        errors.some((error) => error.includes(`${file}:${line}: `) && error.includes("Windows-1252")),
        errors.join("\n"),
      );
    });
  }
});
