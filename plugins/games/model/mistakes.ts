import { Fault, type DeclaredItem } from "menuhall";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { Rules } from "../api.ts";

const TURN_ITEM = ["text", "key", "aside", "when", "each"];
const KEYS = {
  rules: "id name seats options start hide status moves lines bot timer version migrate rules menu".split(
    " ",
  ),
  move: [...TURN_ITEM, "refuse", "ask", "run"],
  line: [...TURN_ITEM, "say", "look"],
};

/** Plugins are compiled without a type check, so a slip in the rules would otherwise show only in mid-game. */
export function checkRules(rules: Rules): void {
  const check = (what: string, given: object, known: string[], needed: string[]) => {
    const missing = needed.find((key) => Reflect.get(Object(given), key) === undefined);
    const unknown = Object.keys(Object(given)).find((key) => !known.includes(key));
    if (unknown)
      throw new Fault("game-rules", `${what} cannot have "${unknown}". It takes ${known.join(", ")}.`);
    if (missing) throw new Fault("game-rules", `${what} needs "${missing}".`);
  };
  check(`The game "${rules.id}"`, rules, KEYS.rules, ["id", "name", "seats", "start", "status", "moves"]);
  for (const [name, move] of Object.entries(rules.moves))
    check(`The move "${name}" of "${rules.id}"`, move, KEYS.move, ["run"]);
  for (const [name, line] of Object.entries(rules.lines ?? {}))
    check(`The line "${name}" of "${rules.id}"`, line, KEYS.line, []);
  if (rules.rules instanceof URL && !existsSync(rules.rules))
    throw new Fault(
      "game-rules",
      `The game "${rules.id}" has its rules in ${fileURLToPath(rules.rules)}, but there is no such folder.`,
    );
}

/** Whether an item of a menu stands for a move or a line of this game. Only a player's table can say so for certain. */
export function isItemOf(rules: Rules, { run, menu, args }: DeclaredItem): boolean {
  if (run !== "games.move" && run !== "games.line") return false;
  return args.rules ? args.rules === rules.id : menu === rules.menu || menu.startsWith(`${rules.id}_`);
}

/** An item that names a move or a line which none of its games has. */
export function mistakeInItem(item: DeclaredItem, all: readonly Rules[]): Fault | undefined {
  const games = all.filter((rules) => isItemOf(rules, item));
  const kind = item.args.line ? "line" : "move";
  const name = item.args[kind];
  const names = games.flatMap((rules) => Object.keys(rules[`${kind}s`] ?? {}));
  if (games.length === 0 || name === undefined || names.includes(String(name))) return undefined;
  const message = `The game "${games[0]!.id}" has no ${kind} "${String(name)}". It has ${names.join(", ") || "none"}.`;
  return new Fault("game-rules", message, item.place);
}
