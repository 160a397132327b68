import { Fault } from "menuhall";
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
}
