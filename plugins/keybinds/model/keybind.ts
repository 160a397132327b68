import { z, type Declaration, type Query, type Text } from "menuhall";
import type { Situation } from "../api.ts";
import { isReserved, parseKey, type Key } from "./keys.ts";

const STATES = ["never", "idle", "active", "always"];
const oneOrMore = <T>(schema: z.ZodType<T>, error: string) =>
  z.union([schema, z.array(schema).min(1)], error);

const keybindSchema = z.strictObject({
  id: z.string().regex(/^[\p{L}\p{N}_-]+$/u, "An id holds only letters, digits, _ and -"),
  name: z
    .union(
      [z.string(), z.strictObject({ label: z.union([z.string(), z.record(z.string(), z.string())]) })],
      "Expected a message id, or { label: ... }",
    )
    .describe("What the key does, as Options and F1 list it."),
  key: oneOrMore(z.union([z.string(), z.int()]), "Expected a key such as ctrl+m, or a list of them").describe(
    "The default key, or several that do the same.",
  ),
  actions: z
    .array(z.string().regex(/^[^.]+\..+/, "Expected menu.item"))
    .min(1)
    .describe("Items, as menu.item. The first that the player could choose is chosen."),
  requiresFocus: z
    .boolean()
    .default(false)
    .describe("The item must be in focus, or beneath the one that is."),
  state: z.string().default("always").describe("never, idle, active, always, or a condition's name."),
  scope: z.enum(["global", "table"]).default("global"),
  players: z.string().optional().describe("A condition that a player at the table must pass."),
  includeSpectators: z.boolean().optional().describe("The default is false for a game's keys, else true."),
});

/** What stands under `keybinds:` in a file of menus. */
export const keybindsSchema = z.array(keybindSchema);

export type KeybindsSource = z.infer<typeof keybindsSchema>;

/** A keybind with every name in it resolved. */
export interface Keybind {
  /** `plugin.id`, which a player's own keys are stored under. */
  id: string;
  name: Text;
  keys: readonly Key[];
  actions: readonly string[];
  requiresFocus: boolean;
  /** One of the four states, or a condition's name. */
  state: string;
  atTable: boolean;
  /** Set if it works only at the tables of this plugin's games. */
  gamePlugin: string | undefined;
  includeSpectators: boolean;
  /** Its own state, and `players`. */
  conditions: readonly ((query: Query) => boolean)[];
  /** `file:line:column` of its key. */
  where: string;
}

/** Undefined if it has a mistake, which is reported, or if it names something in a plugin that is off. */
export function resolveKeybind(
  file: Declaration<KeybindsSource>,
  index: number,
  gamePlugins: ReadonlySet<string>,
): Keybind | undefined {
  const source = file.value[index]!;
  const atTable = source.scope === "table";
  const misplaced = (["players", "includeSpectators"] as const).filter((key) => !atTable && key in source);
  for (const key of misplaced) file.report("keybind-scope", `${key} needs "scope: table".`, index, key);

  const name = file.text(index, "name");
  const keys = [source.key].flat().map((written, position) => {
    const key = parseKey(String(written));
    if (key && !isReserved(key)) return key;
    const message = key
      ? `Clients need "${written}" to work a menu. Add a modifier, or use another key.`
      : `"${written}" is not a key. Write one such as ctrl+m, shift+f5 or space.`;
    file.report("keybind-key", message, index, "key", ...(Array.isArray(source.key) ? [position] : []));
    return undefined;
  });
  const actions = source.actions.map((_, position) => file.itemReference(index, "actions", position));
  const conditions = [
    ...(STATES.includes(source.state) ? [] : [file.condition(index, "state")]),
    ...(source.players === undefined ? [] : [file.condition(index, "players")]),
  ];
  if (!name || misplaced.length > 0 || !isWhole(keys) || !isWhole(actions) || !isWhole(conditions))
    return undefined;

  const gamePlugin = atTable && gamePlugins.has(file.plugin) ? file.plugin : undefined;
  return {
    id: `${file.plugin}.${source.id}`,
    name,
    keys: [...new Set(keys)],
    actions,
    requiresFocus: source.requiresFocus,
    state: source.state,
    atTable,
    gamePlugin,
    includeSpectators: source.includeSpectators ?? !gamePlugin,
    conditions,
    where: file.where(index, "key"),
  };
}

function isWhole<T>(list: (T | undefined)[]): list is T[] {
  return !list.includes(undefined);
}

/** Whether a keybind's scope and state let it fire. Its item has the last word. */
export function isLive(keybind: Keybind, { user, active, table }: Situation): boolean {
  const { state, gamePlugin } = keybind;
  if (state === "never" || state === (active ? "idle" : "active")) return false;
  if (keybind.atTable) {
    if (!table || (gamePlugin && gamePlugin !== table.plugin)) return false;
    if (table.spectator && !keybind.includeSpectators) return false;
  }
  const query = { user, args: user.screens.at(-1)!.args };
  try {
    return keybind.conditions.every((condition) => condition(query));
  } catch {
    return false; // It is already in the log, under its own plugin.
  }
}

/** Whether two keybinds can be live at once, and so may not share a key. */
export function canMeet(a: Keybind, b: Keybind): boolean {
  const states = [a.state, b.state];
  if (states.includes("never") || (states.includes("idle") && states.includes("active"))) return false;
  // Code cannot be compared, so two different conditions are taken as their author's way to keep keys apart.
  if (a.state !== b.state && !states.some((state) => STATES.includes(state))) return false;
  if (a.gamePlugin && b.gamePlugin && a.gamePlugin !== b.gamePlugin) return false;
  return !(a.requiresFocus && b.requiresFocus) || a.actions.some((action) => b.actions.includes(action));
}
