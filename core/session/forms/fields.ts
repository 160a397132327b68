// Reads a zod schema as the fields of a form.
import { z } from "zod";
import { Fault } from "../../kernel/fault.ts";
import { literal, msg, type Phrase } from "../../locale/text.ts";

export type Values = Record<string, unknown>;

export interface Choice {
  id: string;
  value: unknown;
  text: Phrase;
}

/** What is asked for, with what there is to know of it. */
export type Shape =
  | { kind: "text"; maxLength: number | undefined; multiline: boolean; secret: boolean }
  | { kind: "number" }
  | { kind: "switch" }
  | { kind: "choice"; choices: Choice[] }
  | { kind: "choices"; choices: Choice[] }
  | { kind: "list"; item: Field; max: number | undefined }
  | { kind: "group"; fields: Field[] };

export type Field = Shape & {
  name: string;
  label: Phrase;
  schema: z.ZodType;
  /** What it holds before the player has touched it. */
  initial: unknown;
  /** What stands for no answer, if the schema allows that. */
  blank: { value: unknown } | undefined;
};

/** A text that may be longer than this gets a box of several lines. */
const ONE_LINE = 500;

type Json = z.core.JSONSchema.BaseSchema;

/** `id` is what its labels' ids begin with. */
export function fieldsOf(id: string, schema: z.ZodType, messages: ReadonlySet<string>): Field[] {
  const object = innermost(schema);
  if (!(object instanceof z.ZodObject))
    throw new Fault("form-field", `The form "${id}" needs a z.object({ ... }).`);
  return Object.entries(object.shape).map(([name, own]) =>
    fieldOf(`${id}-${name}`, name, own as z.ZodType, messages),
  );
}

function fieldOf(id: string, name: string, schema: z.ZodType, messages: ReadonlySet<string>): Field {
  const inner = innermost(schema);
  const bare = jsonOf(inner);
  const facts: Json = { ...bare, ...jsonOf(schema), type: bare.type };
  const wording = (message: string, otherwise: string) =>
    messages.has(message) ? msg(message) : literal(otherwise);
  const choicesIn = (json: Json) =>
    valuesIn(json)?.map((value) => ({
      id: String(value),
      value,
      text: wording(`${id}-${String(value)}`, String(value)),
    }));

  function shape(): Shape {
    const choices = facts.type !== "boolean" && choicesIn(facts);
    if (choices) return { kind: "choice", choices };
    if (facts.type === "boolean") return { kind: "switch" };
    if (facts.type === "number" || facts.type === "integer") return { kind: "number" };
    if (facts.type === "string") {
      const { maxLength, multiline = (maxLength ?? 0) > ONE_LINE, secret } = facts;
      return { kind: "text", maxLength, multiline: !!multiline, secret: !!secret };
    }
    if (inner instanceof z.ZodObject) return { kind: "group", fields: fieldsOf(id, inner, messages) };
    const item =
      inner instanceof z.ZodArray ? fieldOf(id, name, inner.element as z.ZodType, messages) : undefined;
    if (item?.kind === "choice") return { kind: "choices", choices: item.choices };
    const list = { kind: "list", max: facts.maxItems } as const;
    if (item?.kind === "text")
      return { ...list, item: { ...item, label, secret: item.secret || !!facts.secret } };
    if (item?.kind === "number") return { ...list, item: { ...item, label } };
    const kinds =
      "a string, a number, a boolean, an enum, an object, or a list of strings, numbers or an enum";
    throw new Fault("form-field", `A form cannot ask for "${id}". Make it ${kinds}.`);
  }

  const label = wording(id, facts.description ?? name);
  const own = shape();
  const wrappers = wrappersOf(schema);
  const hasDefault = facts.default !== undefined;
  const blank = wrappers.includes("nullable")
    ? { value: null }
    : !hasDefault && wrappers.includes("optional")
      ? { value: undefined }
      : facts.default === ""
        ? { value: "" }
        : undefined;
  const untouched = { switch: false, choices: [], list: [] }[own.kind as string];
  const initial = hasDefault
    ? facts.default
    : wrappers.includes("optional")
      ? undefined
      : blank
        ? blank.value
        : own.kind === "group"
          ? {}
          : untouched;
  return {
    ...own,
    name,
    label,
    schema,
    blank,
    initial: own.kind === "group" && initial ? withInitials(own.fields, initial as Values) : initial,
  };
}

export function withInitials(fields: readonly Field[], given: Values = {}): Values {
  return Object.fromEntries(
    fields.map((field) => {
      const own = given[field.name];
      const value =
        own === undefined
          ? structuredClone(field.initial)
          : own === null && field.blank
            ? field.blank.value
            : own;
      return [
        field.name,
        field.kind === "group" && value ? withInitials(field.fields, value as Values) : value,
      ];
    }),
  );
}

const jsonOf = (schema: z.ZodType): Json => z.toJSONSchema(schema, { io: "input", unrepresentable: "any" });

/** The values of an enum, or of a union of literals. */
function valuesIn(json: Json): unknown[] | undefined {
  if (json.enum || "const" in json) return json.enum ?? [json.const];
  const options = json.anyOf?.filter(({ type }) => type !== "null").map(valuesIn);
  return options?.length && options.every(Boolean) ? options.flat() : undefined;
}

/** Steps through `optional`, `default`, `transform` and their kin. */
function unwrapped(schema: z.ZodType): z.ZodType | undefined {
  const { innerType, in: input } = schema.def as { innerType?: z.ZodType; in?: z.ZodType };
  return innerType ?? input;
}

function innermost(schema: z.ZodType): z.ZodType {
  const inner = schema?.def && unwrapped(schema);
  return inner ? innermost(inner) : schema;
}

function wrappersOf(schema: z.ZodType): string[] {
  const inner = unwrapped(schema);
  return inner ? [schema.def.type, ...wrappersOf(inner)] : [];
}
