// How a form's fields read as the items of a menu.
import type { z } from "zod";
import type { Row } from "../../api/rows.ts";
import { listOf, msg, Phrase } from "../../locale/text.ts";
import { RESERVED_IDS } from "../../menus/menu.ts";
import { plainRow } from "../../menus/rows.ts";
import { fieldsOf, type Field, type Values } from "./fields.ts";
import { writeNumber } from "./numbers.ts";

const SUMMED_UP_FIELDS = 4;
export const SUBMIT = "submit";
/** An item reads this much of a long text. */
const MAX_READ = 200;

export const rowIdOf = (id: string) => (RESERVED_IDS.has(id) || id === SUBMIT ? `entry:${id}` : id);

export function rowOfField(field: Field, value: unknown): Row {
  const row = plainRow(rowIdOf(field.name), field.label);
  if (field.kind === "switch") return { ...row, checked: value === true };
  return { ...row, value: wordsFor(field, value), opens: field.kind === "group" || field.kind === "list" };
}

export function describeForm(id: string, schema: z.ZodType, values: object, messages: ReadonlySet<string>) {
  return fieldsOf(id, schema, messages).map((field) => ({
    id: field.name,
    text: field.label,
    value: wordsFor(field, (values as Values)[field.name]),
  }));
}

export function wordsFor(field: Field, value: unknown): string | Phrase {
  if (value === undefined || value === null || value === "") return msg("shell-form-unset");
  const all = (words: (string | Phrase)[]) => (words.length > 0 ? listOf(words) : msg("shell-form-none"));
  switch (field.kind) {
    case "text":
      return field.secret ? msg("shell-form-hidden") : shortened(String(value).replace(/\s+/g, " "));
    case "number":
      return new Phrase(({ locale }) => writeNumber(Number(value), locale));
    case "switch":
      return msg(value ? "yes" : "no");
    case "choice":
      return field.choices.find((choice) => choice.value === value)?.text ?? String(value);
    case "choices":
      return all(
        field.choices.flatMap((choice) => ((value as unknown[]).includes(choice.value) ? choice.text : [])),
      );
    case "list":
      return all((value as unknown[]).map((item) => wordsFor(field.item, item)));
    case "group":
      // A long run of bare values would tell a listener nothing.
      if (field.fields.length > SUMMED_UP_FIELDS)
        return msg("shell-form-fields", { count: field.fields.length });
      return all(
        field.fields.flatMap((inner) => {
          const own = (value as Values)[inner.name];
          return own === undefined || own === false
            ? []
            : inner.kind === "switch"
              ? inner.label
              : wordsFor(inner, own);
        }),
      );
  }
}

function shortened(text: string): string {
  return text.length > MAX_READ ? `${[...text].slice(0, MAX_READ).join("")}…` : text;
}
