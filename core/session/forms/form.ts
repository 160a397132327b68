// A form: a menu of fields, which comes back after each of them until it is submitted or left.
import type { z } from "zod";
import type { Row } from "../../api/rows.ts";
import { literal, msg, type Text } from "../../locale/text.ts";
import { plainRow } from "../../menus/rows.ts";
import { keepText } from "../late-text.ts";
import { askChoice, askChoices, askText, editList, menuOf, messagesOf, type Asking } from "./asking.ts";
import { fieldsOf, withInitials, type Field, type Values } from "./fields.ts";
import { examine } from "./objections.ts";
import { rowIdOf, rowOfField, SUBMIT } from "./rows.ts";

/** `key` is what its answers are kept under, if it ends without the player having submitted it or left it. */
export async function fillIn<T>(
  asking: Asking,
  id: string,
  schema: z.ZodType<T>,
  { values: given, title: ownTitle }: { values: Values | undefined; title: Text | undefined },
  key: string,
): Promise<T | undefined> {
  const { session } = asking;
  const { user, context } = session;
  const messages = messagesOf(asking);
  const fields = fieldsOf(id, schema, messages);
  const untouched = withInitials(fields, structuredClone(given));
  const kept = context.keptTexts.newest(user.id, key);
  const values = withInitials(fields, {
    ...structuredClone(untouched),
    ...(kept && (await stillValid(fields, kept.text, messages))),
  });
  if (kept) user.speak("shell-form-back");

  const title = ownTitle ?? (messages.has(id) ? id : literal(id));
  const submit = messages.has(`${id}-${SUBMIT}`) ? `${id}-${SUBMIT}` : "shell-form-submit";
  let hasEnded = false;
  try {
    for (let focus: string | undefined; ;) {
      const ending = await editFields(asking, title, fields, values, focus, plainRow(SUBMIT, submit));
      const mayBeSlip = ending === "slipped" || (ending === "left" && kept !== undefined);
      if (mayBeSlip && JSON.stringify(values) !== JSON.stringify(untouched)) {
        const rows = ["stay", "discard"].map((choice) => plainRow(choice, `shell-form-${choice}`));
        const row = await asking.ask(menuOf("form_leave", "shell-form-ask-leave", rows, undefined));
        if (row === undefined) return undefined;
        if (row !== rows[1]) continue;
      }
      const verdict = ending === SUBMIT ? await examine(schema, withoutUnset(values), messages) : undefined;
      if (!verdict || "data" in verdict) {
        hasEnded = ending !== undefined;
        return verdict?.data;
      }
      const along = fieldsAlong(fields, verdict.path);
      user.speak(
        along.reduceRight((value, { label }) => msg("item-with-value", { text: label, value }), verdict.text),
      );
      focus = along[0] ? rowIdOf(along[0].name) : SUBMIT;
    }
  } finally {
    const [before, after] = [untouched, values].map((each) =>
      JSON.stringify(withoutSecrets(fields, each), (_, value: unknown) => value ?? null),
    );
    if (hasEnded && kept) context.keptTexts.remove(kept);
    else if (!hasEnded && after !== before) keepText(session, key, after!);
  }
}

/** Changes `values` in place. Gives how it ended: `SUBMIT` at the `last` row, and undefined if that was not the player's doing. */
async function editFields(
  asking: Asking,
  title: Text,
  fields: readonly Field[],
  values: Values,
  focus?: string,
  last?: Row,
): Promise<typeof SUBMIT | "left" | "slipped" | undefined> {
  // Lists and groups are left with Escape too, so the next Escape may be one too many.
  for (let hasJustEscaped = false; ;) {
    const rows = [...fields.map((field) => rowOfField(field, values[field.name])), ...(last ? [last] : [])];
    const row = await asking.ask(
      menuOf(
        "form",
        title,
        rows,
        focus,
        (flipped) => (values[fields[rows.indexOf(flipped)]!.name] = flipped.checked),
      ),
    );
    if (typeof row !== "object") return row && (hasJustEscaped ? "slipped" : row);
    const field = fields[rows.indexOf(row)];
    if (!field) return SUBMIT;
    focus = row.id;
    await editField(asking, field, values);
    hasJustEscaped = ["list", "choices", "group"].includes(field.kind);
  }
}

async function editField(asking: Asking, field: Field, values: Values): Promise<void> {
  const { name } = field;
  const before = values[name];
  if (field.kind === "text" || field.kind === "number") values[name] = await askText(asking, field, before);
  else if (field.kind === "choice") values[name] = await askChoice(asking, field, before);
  else if (field.kind === "choices") values[name] = await askChoices(asking, field, before);
  else if (field.kind === "list") await editList(asking, field, (values[name] ??= []) as unknown[]);
  else if (field.kind === "group") await editGroup(asking, field, values);
  // A list that may be left out is, while it is empty.
  if (
    field.blank &&
    Array.isArray(values[name]) &&
    values[name].length === 0 &&
    (!before || field.schema.safeParse([]).error)
  )
    values[name] = field.blank.value;
}

async function editGroup(asking: Asking, field: Field & { kind: "group" }, values: Values): Promise<void> {
  const wasBlank = !values[field.name];
  const inner = (values[field.name] ??= withInitials(field.fields)) as Values;
  const untouched = JSON.stringify(inner);
  const last = field.blank && plainRow("entry:clear", "shell-form-leave-out");
  const ending = await editFields(asking, field.label, field.fields, inner, undefined, last);
  // A group that was left out still is, if the player only looked into it.
  if (field.blank && (ending === SUBMIT || (wasBlank && JSON.stringify(inner) === untouched)))
    values[field.name] = field.blank.value;
}

function fieldsAlong(fields: readonly Field[], [name, ...rest]: PropertyKey[]): Field[] {
  const field = fields.find((each) => each.name === name);
  return field ? [field, ...fieldsAlong(field.kind === "group" ? field.fields : [], rest)] : [];
}

function withoutUnset(values: Values): Values {
  const isGroup = (value: unknown): value is Values => Object(value) === value && !Array.isArray(value);
  return Object.fromEntries(
    Object.entries(values).flatMap(([name, value]) =>
      value === undefined ? [] : [[name, isGroup(value) ? withoutUnset(value) : value]],
    ),
  );
}

function withoutSecrets(fields: readonly Field[], values: Values): Values {
  const isSecret = (field: Field): boolean =>
    (field.kind === "text" && field.secret) || (field.kind === "list" && isSecret(field.item));
  return Object.fromEntries(
    fields.flatMap((field) => {
      const value = values[field.name];
      return isSecret(field)
        ? []
        : [
            [
              field.name,
              field.kind === "group" && value ? withoutSecrets(field.fields, value as Values) : value,
            ],
          ];
    }),
  );
}

/** The plugin may have changed its form since the answers were kept. */
async function stillValid(
  fields: readonly Field[],
  json: string,
  messages: ReadonlySet<string>,
): Promise<Values> {
  const kept = JSON.parse(json) as Values;
  const valid: Values = {};
  for (const field of fields) {
    const value = kept[field.name];
    if (value === undefined) continue;
    if (value === null) {
      if (field.blank) valid[field.name] = null;
    } else if (field.kind === "list" && Array.isArray(value)) valid[field.name] = value;
    else if (field.kind === "group")
      valid[field.name] = await stillValid(field.fields, JSON.stringify(Object(value)), messages);
    else if ("data" in (await examine(field.schema, value, messages))) valid[field.name] = value;
  }
  return valid;
}
