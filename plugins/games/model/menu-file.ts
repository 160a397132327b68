// A game's turn menu and keys, as they would be written in YAML.
import type { Text } from "menuhall";
import type { TurnItem, Rules } from "../api.ts";
import { turnMenuOf } from "./referee.ts";

/** A message's id, or its words in each language. */
export type Wording = string | { label: Record<string, string> };

/** `wordingOf` gives a text as YAML can hold it, and `nameOf` gives the name that a move or a line goes by. Games that share a plugin need their keys kept apart. */
export function menuFileOf(
  rules: Rules,
  wordingOf: (text: Text) => Wording,
  nameOf: (name: string, entryText: unknown) => Text,
  sharesPlugin: boolean,
): object {
  const turnMenu = turnMenuOf(rules);
  const inTurnMenu: object[] = [];
  const inActions: object[] = [];
  const keybinds: object[] = [];
  const under = (key: string, wording: Wording) =>
    typeof wording === "string" ? { [key]: wording } : wording;

  function add(kind: "move" | "line", name: string, { text, key, aside, each }: TurnItem<never>): void {
    const ownName = wordingOf(
      text === undefined || typeof text === "function" || (each && typeof text === "string")
        ? nameOf(name, text)
        : text,
    );
    const args = { rules: rules.id, [kind]: name };
    const common = { when: "games.offers", run: `games.${kind}`, args };
    const item = {
      ...common,
      ...(typeof text === "function" && !each ? { text: "games-words" } : under("text", ownName)),
      vars: "games.words",
      ...(kind === "move" && { disabled: { when: "games.refuses", reason: "games-reason" } }),
    };
    const isAside = aside || rules.menu !== undefined;
    if (each && !isAside) inTurnMenu.push({ id: name, each: "games.entries", ...common });
    // A key cannot reach an entry, so a list's key leads to an item of the table's actions.
    const place = each ? (key || aside ? inActions : undefined) : isAside ? inActions : inTurnMenu;
    const id = place === inActions ? `${rules.id}_${name}` : name;
    place?.push({ id, ...item, ...(place === inActions && { after: "people" }) });
    if (!key) return;
    keybinds.push({
      id: sharesPlugin ? `${rules.id}_${name}` : name,
      name: ownName,
      key,
      scope: "table",
      state: sharesPlugin ? `games.playing_${rules.id}` : "active",
      includeSpectators: kind === "line",
      actions: [`${place === inActions ? "tables_actions" : turnMenu}.${id}`],
    });
  }

  for (const [name, move] of Object.entries(rules.moves)) add("move", name, move);
  for (const [name, line] of Object.entries(rules.lines ?? {})) add("line", name, line);
  if (!rules.lines)
    inTurnMenu.push({
      id: "games_status",
      text: "tables-status",
      when: ["tables.isActive", { not: "tables.isPlayer" }],
      run: "tables.status",
    });
  const menu = {
    ...under("title", wordingOf(rules.name)),
    when: "tables.atTable",
    typeahead: false,
    escape: { text: "tables-actions", open: "tables_actions" },
    items: inTurnMenu,
  };
  return {
    ...(!rules.menu && { menus: { [turnMenu]: menu } }),
    extend: { tables_actions: inActions },
    keybinds,
  };
}
