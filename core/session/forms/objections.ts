// Puts what a schema has against an answer into the player's language.
import type { z } from "zod";
import { literal, msg, Phrase } from "../../locale/text.ts";
import { writeNumber } from "./numbers.ts";

/** Stands where the schema's author gave no message of their own. */
const UNWORDED = "\0";

export interface Objection {
  path: PropertyKey[];
  text: Phrase;
}

export async function examine<T>(
  schema: z.ZodType<T>,
  value: unknown,
  messages: ReadonlySet<string>,
): Promise<{ data: T } | Objection> {
  const result = await schema.safeParseAsync(value, { error: () => UNWORDED, reportInput: true });
  if (result.success) return { data: result.data };
  const [issue] = result.error.issues as [z.core.$ZodIssue];
  const { path, message } = issue;
  return {
    path,
    text: message === UNWORDED ? explain(issue) : messages.has(message) ? msg(message) : literal(message),
  };
}

const written = (number: number) => new Phrase(({ locale }) => writeNumber(number, locale));

function explain(issue: z.core.$ZodIssue): Phrase {
  if (issue.input === undefined) return msg("shell-form-needed");
  switch (issue.code) {
    case "too_small":
      return beyond(issue.origin, issue.inclusive === false ? "above" : "least", Number(issue.minimum));
    case "too_big":
      return beyond(issue.origin, issue.inclusive === false ? "below" : "most", Number(issue.maximum));
    case "not_multiple_of":
      return msg("shell-form-multiple", { limit: written(issue.divisor) });
    case "invalid_format":
      return msg("shell-form-format", { format: issue.format });
    default:
      return msg(
        issue.code === "invalid_type" && issue.expected === "int" ? "shell-form-whole" : "shell-form-wrong",
      );
  }
}

function beyond(origin: string, bound: "least" | "most" | "above" | "below", limit: number): Phrase {
  if (origin === "string" || origin === "array")
    return msg(`shell-form-${origin === "string" ? "characters" : "entries"}`, { bound, limit });
  return msg("shell-form-number", { bound, limit: written(limit) });
}
