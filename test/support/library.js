import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";

export const LONG_AGO = "2020-01-01T00:00:00Z";

/**
 * The files of one document, for `boot({ files })`. Each language is `[title, text, settings]`, and the first is the source.
 * @example document("shared/uno", { en: ["Uno", "Play a card."], es: ["Uno", "Juega.", { public: false }] })
 */
export function document(folder, languages, extra = {}) {
  const metadata = { categories: [], source_locale: Object.keys(languages)[0], locales: {}, ...extra };
  const files = {};
  for (const [code, [title, text, settings]] of Object.entries(languages)) {
    metadata.locales[code] = {
      created: LONG_AGO,
      modified_contents: LONG_AGO,
      title,
      public: true,
      ...settings,
    };
    files[`documents/${folder}/${code}.md`] = text;
  }
  return { ...files, [`documents/${folder}/_metadata.json`]: JSON.stringify(metadata, null, 2) };
}

/** The root metadata, with categories given as `{ slug: { sort, name } }`. */
export function categories(declared) {
  return { "documents/_metadata.json": JSON.stringify({ categories: declared }, null, 2) };
}

export const fileOf = (server, file) => path.join(server.dir, "documents", file);
export const textOf = (server, file) => readFileSync(fileOf(server, file), "utf8");
export const metadataOf = (server, folder) => JSON.parse(textOf(server, `${folder}/_metadata.json`));

/** The hash of every file beneath a folder, by relative path. */
export function fingerprint(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  return Object.fromEntries(
    files.map((entry) => {
      const file = path.join(entry.parentPath, entry.name);
      return [path.relative(folder, file), createHash("sha1").update(readFileSync(file)).digest("hex")];
    }),
  );
}

/** Leaves whatever is open, and walks from the main menu. */
export async function go(player, ...items) {
  for (let steps = 0; player.menu !== "main_menu" && steps < 40; steps++) await player.back();
  player.heard();
  await player.choose(...items);
}

/** The ids of the results, in order. The player is left among them. */
export async function search(player, query, section = "all") {
  await go(player, "documents", section, "search");
  await player.answer(query);
  return player.menu === "documents_results" ? player.ids.slice(0, -1) : [];
}
