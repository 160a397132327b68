// What a game's author can get wrong, found before it costs anybody a game.
import { Fault, z } from "menuhall";
import type { Game } from "../api.ts";

export function mistakeInGame({ id, seats, options, timer, timeUp, bot }: Game): Fault | undefined {
  const { min, max } = seats ?? {};
  if (!Number.isInteger(min) || !Number.isInteger(max) || min < 1 || max < min)
    return new Fault("game-seats", `The seats of "${id}" need whole numbers, with 1 <= min <= max.`);
  const [issue] = options instanceof z.ZodType ? (options.safeParse({}).error?.issues ?? []) : [];
  if (issue)
    return new Fault(
      "game-options",
      `The option "${issue.path.join(".")}" of "${id}" needs a valid default.`,
    );
  if (timer && !timeUp && !bot)
    return new Fault(
      "game-timer",
      `"${id}" has a timer, so it needs a bot or timeUp for when that runs out.`,
    );
  return undefined;
}

export function mistakeInTurn(
  { id }: Game,
  movers: readonly unknown[],
  seats: number,
  what = "the turn",
): Fault | undefined {
  const index = movers.findIndex(
    (seat) => !Number.isInteger(seat) || Number(seat) < 0 || Number(seat) >= seats,
  );
  if (index < 0) return undefined;
  const given = typeof movers[index] === "string" ? `"${movers[index]}"` : String(movers[index]);
  return new Fault("game-turn", `"${id}" gives ${what} to ${given}, but its seats are 0 to ${seats - 1}.`);
}

export function mistakeInState({ id }: Game, state: unknown): Fault | undefined {
  const found = lostInJson(state);
  const cure = "Use only plain objects, arrays, strings, finite numbers, booleans and null.";
  return (
    found &&
    new Fault(
      "game-state",
      `In "${id}", state${found.path} is ${found.what}, which cannot be stored. ${cure}`,
    )
  );
}

export function idleBot({ id }: Game): Fault {
  return new Fault(
    "game-bot",
    `The bot of "${id}" changed nothing. Its play must call update, end or finish.`,
  );
}

function lostInJson(value: unknown, depth = 0): { path: string; what: string } | undefined {
  const here = (what: string) => ({ path: "", what });
  if (typeof value === "number") return Number.isFinite(value) ? undefined : here(String(value));
  if (["function", "bigint", "symbol"].includes(typeof value)) return here(`a ${typeof value}`);
  if (typeof value !== "object" || value === null) return undefined;
  const kind = Object.getPrototypeOf(value)?.constructor?.name ?? "Object";
  if (kind !== "Object" && kind !== "Array") return here(`a ${kind}`);
  if (depth > 200) return { path: "", what: "a circle" };
  for (const [key, inner] of Object.entries(value)) {
    const found = lostInJson(inner, depth + 1);
    if (found) return found.what === "a circle" ? found : { ...found, path: `.${key}${found.path}` };
  }
  return undefined;
}
