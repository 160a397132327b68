// Asking for one field's value. Each gives back the value that the field has afterwards.
import type { z } from "zod";
import type { Row } from "../../api/rows.ts";
import type { InputOptions } from "../../api/ui.ts";
import { literal, msg, type Text } from "../../locale/text.ts";
import { plainRow } from "../../menus/rows.ts";
import { inputBox } from "../boxes.ts";
import { announceRow, menuDialog, type Question } from "../dialogs.ts";
import { BACK_ROW } from "../draw.ts";
import type { Session } from "../session.ts";
import type { Field } from "./fields.ts";
import { parseNumber, writeNumber } from "./numbers.ts";
import { examine } from "./objections.ts";
import { rowIdOf, wordsFor } from "./rows.ts";

/** A box that is emptied is taken as cancelled, so this stands for "nothing". */
const CLEAR = "-";
const MAX_LIST = 200;

export interface Asking {
  readonly session: Session;
  ask<T>(question: Question<T>): Promise<T | undefined>;
}

type Of<Kind> = Field & { kind: Kind };

export const messagesOf = ({ session }: Asking) => session.context.running.catalog.ids;

/** A menu of rows. A switch among them is flipped in place, through `flip`. Gives the row that was chosen, or "left". */
export function menuOf(
  id: string,
  title: Text,
  rows: Row[],
  focus: string | undefined,
  flip?: (row: Row) => void,
): Question<Row | "left"> {
  return (asker) => {
    const choose = (row: Row) => {
      if (row.checked === undefined || asker.premises.objection("answered")) return void asker.answer(row);
      row.checked = !row.checked;
      flip?.(row);
      announceRow(asker.session, row);
    };
    return menuDialog(asker, id, title, [...rows, BACK_ROW], focus ?? rows[0]?.id, choose, () =>
      asker.answer("left", "cancelled"),
    );
  };
}

/** Asks until the schema takes the answer. What was typed stays in the box. */
export async function askUntilRight(
  asking: Asking,
  prompt: Text,
  schema: z.ZodType,
  {
    isNumber = false,
    mayClear = false,
    ...options
  }: InputOptions & { isNumber?: boolean; mayClear?: boolean },
): Promise<string | number | null | undefined> {
  const { user } = asking.session;
  const question = mayClear
    ? msg("shell-form-clear", { prompt: typeof prompt === "string" ? msg(prompt) : prompt, mark: CLEAR })
    : prompt;
  for (
    let typed = options.value;
    (typed = await asking.ask(inputBox(question, { ...options, value: options.secret ? "" : typed }))) !==
    undefined;
  ) {
    if (mayClear && typed === CLEAR) return null;
    const answer = isNumber ? parseNumber(typed, user.locale) : typed;
    const verdict =
      answer === undefined
        ? { text: msg("shell-form-no-number") }
        : await examine(schema, answer, messagesOf(asking));
    if ("data" in verdict) return answer;
    user.speak(verdict.text);
  }
  return undefined;
}

export async function askText(
  asking: Asking,
  field: Of<"text" | "number">,
  before: unknown,
): Promise<unknown> {
  const has = before !== undefined && before !== null && before !== "";
  const value = !has
    ? ""
    : typeof before === "number"
      ? writeNumber(before, asking.session.user.locale)
      : String(before);
  const box =
    field.kind === "text"
      ? { multiline: field.multiline, secret: field.secret, maxLength: field.maxLength }
      : { isNumber: true };
  const answer = await askUntilRight(asking, field.label, field.schema, {
    ...box,
    value,
    mayClear: has && !!field.blank,
  });
  return answer === null ? field.blank!.value : (answer ?? before);
}

export async function askChoice(asking: Asking, field: Of<"choice">, before: unknown): Promise<unknown> {
  const choices = [
    ...field.choices,
    ...(field.blank ? [{ id: "entry:none", text: msg("shell-form-unset"), value: field.blank.value }] : []),
  ];
  const rows = choices.map(({ id, text }) => plainRow(rowIdOf(id), text, "entry"));
  const row = await asking.ask(
    menuOf("choose", field.label, rows, rows[choices.findIndex(({ value }) => value === before)]?.id),
  );
  return typeof row === "object" ? choices[rows.indexOf(row)]!.value : before;
}

export async function askChoices(
  asking: Asking,
  { label, choices }: Of<"choices">,
  before: unknown,
): Promise<unknown[]> {
  const isOn = (value: unknown) => Array.isArray(before) && before.includes(value);
  const rows = choices.map(({ id, text, value }) => ({
    ...plainRow(rowIdOf(id), text, "entry"),
    checked: isOn(value),
  }));
  await asking.ask(menuOf("toggles", label, rows, undefined));
  return choices.flatMap(({ value }, index) => (rows[index]!.checked ? [value] : []));
}

/** `list` is changed in place, so that what was added is there however the asking ends. */
export async function editList(
  asking: Asking,
  { label, item, max = MAX_LIST }: Of<"list">,
  list: unknown[],
): Promise<void> {
  for (let focus: string | undefined; ;) {
    const entries = list.map((value, index) => {
      const words = wordsFor(item, value);
      return plainRow(`item_${index + 1}`, typeof words === "string" ? literal(words) : words, "entry");
    });
    const commands = [
      ...(list.length < Math.min(max, MAX_LIST) ? ["add"] : []),
      ...(list.length > 0 ? ["remove"] : []),
    ];
    const row = await asking.ask(
      menuOf(
        "form_list",
        label,
        [...entries, ...commands.map((id) => plainRow(id, `shell-form-${id}`))],
        focus,
      ),
    );
    if (typeof row !== "object") return;
    focus = row.id;
    if (row.id === "remove") {
      const chosen = await asking.ask(menuOf("choose", "shell-form-remove-which", entries, undefined));
      if (typeof chosen === "object") list.splice(entries.indexOf(chosen), 1);
    } else {
      const index = row.id === "add" ? list.length : entries.indexOf(row);
      const value = await askText(asking, item as Of<"text">, list[index]);
      if (value !== undefined) list[index] = value;
    }
  }
}
