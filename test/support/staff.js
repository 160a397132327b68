import { categories, document, go } from "./library.js";
import { boot } from "./server.js";

export const UNO = "# Uno\n\nPlay a card.\n\nDraw if you cannot.\n";

/** A small library with something of every kind. */
export const LIBRARY = {
  ...categories({ games: { sort: "alphabetical", name: { en: "Games", es: "Juegos" } } }),
  ...document(
    "shared/uno",
    { en: ["Uno", UNO], es: ["Uno en español", "Juega una carta.\n"] },
    { categories: ["games"] },
  ),
  ...document("shared/pig", { en: ["Pig", "Roll.\n"] }),
  ...document("independent/house", { en: ["House rules", "Be kind.\n", { public: false }] }),
};

/** Has an admin assign languages through the menus. */
export async function appoint(admin, name, ...languages) {
  for (const language of languages)
    await go(admin, "documents", "transcribers_by_language", language, "add_users", `${name}: off`);
  await go(admin);
}

/** A server with Ada, an admin who transcribes English and Spanish, and Tom, a transcriber of Spanish who plays in English. */
export async function staffed({ files, plugins = [], client, ...options } = {}) {
  const server = await boot({
    plugins: ["transcribers", ...plugins],
    files: { ...LIBRARY, ...files },
    ...options,
  });
  const ada = await server.join("Ada", { role: "admin", client, fluentLanguages: ["es"] });
  const tom = await server.join("Tom", { client, fluentLanguages: ["es", "fr"] });
  await appoint(ada, "Ada", "en", "es");
  await appoint(ada, "Tom", "es");
  tom.heard();
  return { server, ada, tom };
}

export const toSettings = (player, slug, ...items) =>
  go(player, "documents", "all", slug, "settings", ...items);
export const toEditor = (player, slug, locale) => go(player, "documents", "all", slug, "edit", locale);
