import type { Entry } from "../api/entries.ts";
import type { Row } from "../api/rows.ts";
import type { ChooseOptions, TogglesOptions } from "../api/ui.ts";
import type { Translator } from "../locale/catalog.ts";
import type { Text } from "../locale/text.ts";
import { Cursor } from "../menus/cursor.ts";
import { BACK, NEXT_PAGE, PREVIOUS_PAGE, RESERVED_IDS } from "../menus/menu.ts";
import { renderRow } from "../menus/render.ts";
import { entryRow, plainRow, variablesOf } from "../menus/rows.ts";
import type { ScreenInput } from "./client.ts";
import { BACK_ROW, viewOfRows } from "./draw.ts";
import { keepLateText } from "./late-text.ts";
import type { Ending, Premises } from "./premises.ts";
import { Flow, type Dialog, type Session } from "./session.ts";

const DONE = "done";

/** What a dialog is given by the `ui` that opens it. */
export interface Asker<T> {
  readonly session: Session;
  /** The plugin that is asking. */
  readonly plugin: string | undefined;
  readonly flow: Flow | undefined;
  readonly premises: Premises;
  /** Ends the dialog. Gives whether the answer was taken. */
  answer(value: T | undefined, ending?: Ending): boolean;
}

/** One kind of dialog, less what they all share: timeouts, cancelling and the guards. */
export type Question<T> = (asker: Asker<T>) => Omit<Dialog, "cancel">;

const translatorOf = ({ context, user }: Session): Translator =>
  context.running.catalog.translator(user.locale);

export function confirmation(question: Text): Question<boolean> {
  const rows = [plainRow("yes", "yes"), plainRow("no", "no")];
  return (asker) =>
    menuDialog(asker, "confirm", question, rows, "no", (row) => asker.answer(row.id === "yes"));
}

export function choice<E extends Entry>(
  id: string,
  prompt: Text,
  entries: readonly E[],
  { focus, back = "back" }: ChooseOptions,
): Question<E> {
  const rows = rowsOf(entries);
  return (asker) =>
    menuDialog(
      asker,
      id,
      prompt,
      back ? [...rows, plainRow(BACK, back)] : rows,
      focusAmong(rows, focus),
      (row) => {
        asker.flow?.choices.push(row.id);
        asker.answer(entries[rows.indexOf(row)]);
      },
    );
}

export function switches(
  prompt: Text,
  entries: readonly Entry[],
  options: TogglesOptions,
): Question<string[]> {
  const rows = rowsOf(entries.map((entry) => ({ ...entry, checked: entry.checked ?? false })));
  const idsOn = () => entries.filter((_, index) => rows[index]!.checked).map((entry) => entry.id);
  return (asker) => {
    const { session } = asker;
    const toggle = (row: Row) => {
      if (row.id === DONE || asker.premises.objection("answered")) return void asker.answer(idsOn());
      void session.run(new Flow("toggle"), async () => {
        await options.onToggle?.(entries[rows.indexOf(row)]!.id, !row.checked);
        row.checked = !row.checked;
        asker.premises.note();
        announceRow(session, row);
      });
    };
    const all = options.done ? [...rows, plainRow(DONE, "done"), BACK_ROW] : [...rows, BACK_ROW];
    const goBack = () => asker.answer(options.done ? undefined : idsOn());
    return menuDialog(asker, "toggles", prompt, all, focusAmong(rows, options.focus), toggle, goBack);
  };
}

/** Speaks an item's new state or value. */
export function announceRow(session: Session, row: Row): void {
  const { client } = session;
  if (row.checked !== undefined)
    session.user.play(row.checked ? "checkbox_list_on.wav" : "checkbox_list_off.wav");
  client?.dialect.speak(
    renderRow({ ...row, key: undefined, disabled: undefined }, translatorOf(session)).text,
    undefined,
  );
}

/** Deals with the rows that choose nothing: page turns, notes, disabled ones. Gives whether this was one. */
export function isPassive(session: Session, cursor: Cursor, row: Row): boolean {
  if (row.id === NEXT_PAGE || row.id === PREVIOUS_PAGE) {
    cursor.turnPage(row.id);
    session.user.speak("page-turned", { page: cursor.page + 1, pages: cursor.pages });
  } else if (row.disabled || row.kind === "note") {
    session.client?.dialect.speak(
      translatorOf(session).format(row.disabled ?? row.text, variablesOf(row)),
      undefined,
    );
  } else return false;
  return true;
}

export function isBack(input: ScreenInput): boolean {
  if (input.kind !== "key") return input.kind === "escape";
  const { key, control, alt, shift } = input.press;
  return (key === "backspace" || key === "escape") && !control && !alt && !shift;
}

const rowIdOf = (id: string) => (RESERVED_IDS.has(id) || id === DONE ? `entry:${id}` : id);

/** Plugins are compiled without a type check, so what they offer is checked here, where the error is still theirs. */
export function entriesFrom(offered: readonly (Entry | string)[]): Entry[] {
  if (!Array.isArray(offered)) throw new TypeError("The choices must be an array.");
  return offered.map((each: Entry | string) => {
    if (typeof each === "string" || typeof each === "number")
      return { id: String(each), label: String(each) };
    if (["string", "number"].includes(typeof each?.id))
      return typeof each.id === "string" ? each : { ...each, id: String(each.id) };
    throw new TypeError('Each choice must be a string, or have an id, as in { id: "red", label: "Red" }.');
  });
}

function rowsOf(entries: readonly Entry[]): Row[] {
  if (entries.length === 0) return [plainRow("empty", "list-empty", "note")];
  return entries.map((entry) => entryRow(rowIdOf(entry.id), entry));
}

function focusAmong(rows: readonly Row[], focus: string | undefined): string | undefined {
  return focus === undefined ? rows[0]?.id : rowIdOf(focus);
}

export function menuDialog(
  { session, answer }: Asker<never>,
  id: string,
  prompt: Text,
  rows: Row[],
  focus: string | undefined,
  choose: (row: Row) => void,
  goBack: () => void = () => answer(undefined),
): Omit<Dialog, "cancel"> {
  const cursor = new Cursor(focus);
  return {
    isBox: false,
    rows,
    view(arriving) {
      cursor.moved ||= arriving;
      const page = cursor.rowsOfPage((isOnPage) =>
        rows.filter((row) => row.kind !== "entry" || isOnPage(row.id)),
      );
      const view = viewOfRows(id, page, cursor, translatorOf(session));
      return { ...view, title: session.user.format(prompt), announce: arriving, isQuestion: true };
    },
    receive(input) {
      if (input.kind === "editor" || input.kind === "answer") keepLateText(session, input);
      if (input.kind === "editor") return;
      if (input.kind === "key" && !isBack(input)) return;
      session.touch();
      if (input.kind === "answer" || input.kind === "focus") return;
      const isForThis = (input.menu ?? id) === id;
      if (input.kind !== "select") return isForThis ? goBack() : undefined;
      const row = isForThis ? cursor.land(input.item) : undefined;
      if (!row) session.user.speak("item-gone");
      else if (row.id === BACK) goBack();
      else if (!isPassive(session, cursor, row)) choose(row);
    },
  };
}
