import { writeFileSync } from "node:fs";
import { document, fileOf, go } from "./library.js";
import { staffed } from "./staff.js";

export const BOATS = `# Boats

Each player hides 5 boats on a grid that nobody else can see or touch.

- Fire at one square.
- Then wait for the [answer](doc:uno).
`;
export const BARCOS = `# Barcos

Cada jugador esconde 5 barcos en una cuadrícula que nadie más puede ver ni tocar.

- Dispara a una casilla.
- Luego espera la [respuesta](doc:uno).
`;

/** `staffed`, with translating by unit and one more document. `es` is its translation, if it has one. */
export function translating({ en = BOATS, es, files, plugins = [], ...options } = {}) {
  const languages = { en: ["Boats", en], ...(es && { es: ["Barcos", es] }) };
  return staffed({
    plugins: ["translations", ...plugins],
    client: "menuhall",
    files: { ...document("shared/boats", languages), ...files },
    ...options,
  });
}

export const toUnits = (player, slug = "boats") => go(player, "documents", "all", slug, "translate");
export const editByHand = (server, locale, text) =>
  writeFileSync(fileOf(server, `shared/boats/${locale}.md`), text);
/** The state of each unit in the list that a player is in. */
export const statesOf = (player) =>
  player.screen.items
    .filter(({ id }) => /^(title|unit_|extra_)/.test(id))
    .map(({ text }) => text.split(":")[0]);
export const isOutdated = (server, slug = "boats") =>
  server
    .service("documents")
    .get(slug)
    .translations.find(({ locale }) => locale === "es").outdated;

export async function restart(server, ...players) {
  await server.restart();
  for (const player of players) await player.connect();
}
