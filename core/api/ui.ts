import type { z } from "zod";
import type { Text } from "../locale/text.ts";
import type { Args, Entry } from "./entries.ts";
import type { MenuLayout } from "./rows.ts";

/** Every dialog takes these. One that times out or is aborted ends as if the player had cancelled. */
export interface DialogOptions {
  /** In milliseconds. */
  timeout?: number;
  signal?: AbortSignal;
  /**
   * Says which thing the question is about. If it gives something else when the answer comes, that is refused.
   * @example ui.confirm("shop-ask-buy", { about: () => stock.get(item)?.price })
   */
  about?(): unknown;
}

/** Options of `ui.input`. */
export interface InputOptions extends DialogOptions {
  /** The text that the box starts with. */
  value?: string;
  multiline?: boolean;
  /** Hides what is typed, in clients that can. */
  secret?: boolean;
  /** A longer answer is handed back to be shortened. The default is 200 characters, or 10,000 if multiline. */
  maxLength?: number;
  /** The language of what is typed, if that may not be the player's. */
  lang?: string;
  /** Text to refer to, beside the box. Only the web client shows it. */
  source?: { text: string; label: Text; lang?: string };
}

/** Options of `ui.number`. */
export interface NumberOptions extends DialogOptions {
  min?: number;
  max?: number;
  /** The number that the box starts with. */
  value?: number;
  /** Takes fractions too. */
  decimals?: boolean;
}

/** Options of `ui.form`. Its `timeout` is for the whole form. */
export interface FormOptions<Values> extends DialogOptions {
  /** What the fields start with, in place of their defaults. */
  values?: Partial<Values>;
  /** In place of the message that has the form's id. */
  title?: Text;
}

/** Options of `ui.choose`. */
export interface ChooseOptions extends DialogOptions {
  /** The id of the entry to start on. */
  focus?: string;
  /** Other words for the Back item, or false for none. Escape cancels either way. */
  back?: Text | false;
}

/** Options of `ui.toggles`. */
export interface TogglesOptions extends Omit<ChooseOptions, "back"> {
  /** Called at each switch, before the new state is spoken. Throw a `Refusal` to leave it as it was. */
  onToggle?(id: string, on: boolean): unknown;
  /** Ends the list with "Done". Going back instead then cancels it. */
  done?: boolean;
}

/** Options of `ui.chooseLanguage`. */
export interface LanguageOptions extends Omit<ChooseOptions, "back"> {
  /** The default is every language of the server. */
  languages?: readonly string[];
  /** Words that follow a language's name in brackets. */
  note?(code: string): Text | undefined;
  /** Gives each name in its own language instead of the player's. */
  native?: boolean;
}

/** Text to read in `ui.view`. */
export interface Page {
  text: string;
  lang?: string;
  /** The text is Markdown. Its marks are not read out, and a client that can show real headings offers that too. */
  markdown?: boolean;
  /** The line of `text` at which reading begins, counting from 0. A client that cannot move there shows only the rest. */
  line?: number;
  /** The player did not ask for it, so they are told how to go on. */
  notice?: boolean;
  /** Where the player may go from here. `target` is as written in the text. v11 clients get them as a menu, after the page. */
  links?: readonly { target: string; label: string }[];
  /** Pictures served by this server, for clients that show them. */
  images?: readonly { src: string; alt: string }[];
}

/** Options of `ui.edit`. */
export interface EditOptions extends DialogOptions {
  text: string;
  /** Names the text field. */
  label: Text;
  lang?: string;
  /** Shown read-only beside the text. */
  source?: { text: string; label: Text; lang?: string };
  /** Names what is being edited, as `plugin:thing`. Text that arrives after the editor has closed goes to `client:lateText` with it. */
  id?: string;
  /** Given all text that arrives, as it is typed and at Save, even if the save is then refused. Keep drafts here. */
  onText?(text: string): void;
  /** Called if the player chooses Cancel, and not if the editor ends in any other way. */
  onCancel?(): void;
}

/** An item that a player could choose now, from `ui.find`. */
export interface FoundItem {
  /** The reason why choosing it would be refused, if it is disabled. */
  readonly disabled: Text | undefined;
  /** Does what choosing it does, confirmation included. */
  choose(): Promise<void>;
}

/**
 * One plugin's way to ask a player things and to move them between menus.
 *
 * A dialog resolves to undefined (or false) when the player cancels or leaves for good, or the plugin unloads.
 * It throws a `Refusal` instead if the action would no longer be allowed, or what it is about has changed.
 */
export interface Ui {
  /** Asks for text. The answer is trimmed, and never empty. */
  input(prompt: Text, options?: InputOptions): Promise<string | undefined>;
  /** Asks a yes or no question, starting on No. */
  confirm(question: Text, options?: DialogOptions): Promise<boolean>;
  /** Asks for a whole number, in any script's digits, until it is one within the limits. */
  number(prompt: Text, options?: NumberOptions): Promise<number | undefined>;
  /**
   * Shows a menu with an item for each field of a `z.object`, and gives back what the schema makes of the answers.
   * `id` is the message of its title. A field's label is the message `ID-FIELD`, and a choice's is `ID-FIELD-VALUE`.
   * @example const notice = await ui.form("board-post", z.object({ title: z.string().max(80) }));
   */
  form<Schema extends z.ZodType>(
    id: string,
    schema: Schema,
    options?: FormOptions<z.input<Schema>>,
  ): Promise<z.output<Schema> | undefined>;
  /** Offers entries, or plain strings, and gives back the one chosen. */
  choose<E extends Entry | string>(
    prompt: Text,
    entries: readonly E[],
    options?: ChooseOptions,
  ): Promise<E | undefined>;
  /** Shows on/off switches, and gives back the ids of those left on. */
  toggles(
    prompt: Text,
    entries: readonly (Entry | string)[],
    options?: TogglesOptions,
  ): Promise<string[] | undefined>;
  /** Offers languages by name, starting on the player's, and gives back a code. */
  chooseLanguage(prompt: Text, options?: LanguageOptions): Promise<string | undefined>;
  /** Shows read-only text. Resolves to an object once the player closes it, with `link` if they followed one. */
  view(title: Text, page: Page | string, options?: DialogOptions): Promise<{ link?: string } | undefined>;
  /** Opens the document editor, and gives back the text at Save. */
  edit(prompt: Text, options: EditOptions): Promise<string | undefined>;

  /** Opens a menu over the current one. It waits beneath any dialog. */
  open(menu: string, args?: Args, options?: { focus?: string }): void;
  /** Puts another menu in the place of one that is open, keeping whatever is above it. */
  replace(open: string, menu: string, args?: Args, options?: { focus?: string }): void;
  /** Closes a menu with all that is above it. With no name, closes the one on top. */
  close(menu?: string): void;
  /** Closes every menu but `main_menu`. What the action opens next no longer depends on the closed menus' guards. */
  home(): void;
  /** Moves focus to an item of the top menu, or of a named one that is open. */
  focus(item: string, menu?: string): void;
  /** An open menu as it would be drawn now, after `menu:render`. With no name, the one on top. */
  layout(menu?: string): MenuLayout | undefined;
  /** Redraws this player's menu, keeping their place. */
  refresh(): void;
  /**
   * Looks for `menu.item` on the open menus, or down a declared path from them whose guards all pass.
   * With `focused`, the path must start at the item that has focus.
   */
  find(item: string, options?: { focused?: boolean }): FoundItem | undefined;
}
