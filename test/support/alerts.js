import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { boot } from "./server.js";

/** The files of a public document whose title is its slug in capitals, and whose text names it. */
export function documentFiles(slug, scope = "independent") {
  return { [`documents/${scope}/${slug}/en.md`]: `# ${slug.toUpperCase()}\n\nText of ${slug}.\n` };
}

export function privateDocumentFiles(slug) {
  const metadata = { source_locale: "en", locales: { en: { title: slug.toUpperCase(), public: false } } };
  return {
    ...documentFiles(slug),
    [`documents/independent/${slug}/_metadata.json`]: JSON.stringify(metadata),
  };
}

export const metadataFile = (scope) => `documents/${scope}/_metadata.json`;

export const alert = (document_id, fields) => ({ document_id, ...fields });

export const alertFiles = (scope, alerts) => ({
  [metadataFile(scope)]: `${JSON.stringify({ alerts }, null, 2)}\n`,
});

/** Documents `a` and `b` are independent, and `s` and `t` shared. `independent` and `shared` are the alerts of each. */
export function bootAlerts({ independent, shared, plugins = [], files, ...options } = {}) {
  return boot({
    plugins: ["alerts", ...plugins],
    files: {
      ...documentFiles("a"),
      ...documentFiles("b"),
      ...documentFiles("s", "shared"),
      ...documentFiles("t", "shared"),
      ...(independent && alertFiles("independent", independent)),
      ...(shared && alertFiles("shared", shared)),
      ...files,
    },
    ...options,
  });
}

/** A scope's `_metadata.json` as it is on disk, or undefined if there is none. */
export function metadataOf(server, scope) {
  const file = path.join(server.dir, metadataFile(scope));
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : undefined;
}

/** Closes every alert that a player is shown, answering any question with `answer`. Gives back their titles. */
export async function readAlerts(player, answer = "continue") {
  const titles = [];
  while (player.screen.kind === "page") {
    titles.push(player.screen.title);
    await player.back();
    if (player.ids.includes("continue")) await player.choose(answer);
  }
  return titles;
}

/** An admin who has got past any login alerts, in the list of one event's alerts. */
export async function adminAt(server, event, name = "Boss") {
  const boss = await server.join(name, { role: "admin" });
  await readAlerts(boss);
  await boss.choose("documents", "alerts", event);
  boss.heard();
  return boss;
}
