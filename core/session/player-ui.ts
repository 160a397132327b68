import { z } from "zod";
import type { Args, Entry } from "../api/entries.ts";
import type { MenuLayout } from "../api/rows.ts";
import type {
  ChooseOptions,
  DialogOptions,
  EditOptions,
  FormOptions,
  FoundItem,
  InputOptions,
  LanguageOptions,
  NumberOptions,
  Page,
  TogglesOptions,
  Ui,
} from "../api/ui.ts";
import type { User } from "../api/user.ts";
import { Fault, suggest } from "../kernel/fault.ts";
import type { Scope } from "../kernel/scope.ts";
import { literal, msg, nameOfLanguage, type Text } from "../locale/text.ts";
import { MAIN_MENU } from "../menus/menu.ts";
import { NO_ARGS, withVariables } from "../menus/rows.ts";
import { editorBox, inputBox, pageBox } from "./boxes.ts";
import { choice, confirmation, entriesFrom, switches, type Question } from "./dialogs.ts";
import { activate } from "./activate.ts";
import { ask } from "./ask.ts";
import { layoutOf } from "./draw.ts";
import { findTarget } from "./find-item.ts";
import { askUntilRight, type Asking } from "./forms/asking.ts";
import type { Values } from "./forms/fields.ts";
import { fillIn } from "./forms/form.ts";
import { writeNumber } from "./forms/numbers.ts";
import { keyOfBox } from "./late-text.ts";
import { Player } from "./player.ts";
import { rowAt, Screen } from "./screens.ts";
import type { Flow, Session } from "./session.ts";

/** The `Ui` of one player, tied to the flow whose guards it checks and the plugin whose unloading ends its dialogs. */
export class PlayerUi implements Ui {
  /** An action that ends meanwhile has taken the promise for a yes. */
  isConfirming = false;

  constructor(
    private readonly session: Session,
    private readonly flow?: Flow,
    private readonly scope?: Scope,
  ) {}

  static of(user: User, scope: Scope): PlayerUi {
    return new PlayerUi(Player.presenceOf(user) as Session, undefined, scope);
  }

  within(scope: Scope): PlayerUi {
    return new PlayerUi(this.session, this.flow, scope);
  }

  input(prompt: Text, options: InputOptions = {}) {
    return this.ask(inputBox(prompt, options), options);
  }

  async confirm(question: Text, options: DialogOptions = {}) {
    this.isConfirming = true;
    return (
      (await this.ask(confirmation(question), options).finally(() => (this.isConfirming = false))) ?? false
    );
  }

  async number(
    prompt: Text,
    { min = -Infinity, max = Infinity, value, decimals, ...options }: NumberOptions = {},
  ) {
    const schema = (decimals ? z.number() : z.int()).min(min).max(max);
    const box = {
      isNumber: true,
      value: value === undefined ? "" : writeNumber(value, this.session.user.locale),
    };
    return (await askUntilRight(this.inSteps(options), prompt, schema, box)) as number | undefined;
  }

  async form<Schema extends z.ZodType>(
    id: string,
    schema: Schema,
    options: FormOptions<z.input<Schema>> = {},
  ) {
    if (typeof id !== "string")
      throw new TypeError('A form is named by a message id, as in ui.form("board-post", schema).');
    return (await fillIn(
      this.inSteps(options),
      id,
      schema,
      { values: options.values as Values, title: options.title },
      keyOfBox(`form ${id}`, this.flow),
    )) as z.output<Schema> | undefined;
  }

  choose<E extends Entry | string>(prompt: Text, offered: readonly E[], options: ChooseOptions = {}) {
    const entries = entriesFrom(offered);
    return this.ask(choice("choose", prompt, entries, options), options).then(
      (chosen) => chosen && offered[entries.indexOf(chosen)],
    );
  }

  toggles(prompt: Text, offered: readonly (Entry | string)[], options: TogglesOptions = {}) {
    return this.ask(switches(prompt, entriesFrom(offered), options), options);
  }

  async chooseLanguage(prompt: Text, options: LanguageOptions = {}) {
    const { user, context } = this.session;
    const { languages = context.running.config.languages, focus = user.locale, native = false } = options;
    const collator = new Intl.Collator(user.locale);
    const entries = languages
      .map((id) => ({ id, name: nameOfLanguage(id, native ? id : user.locale), note: options.note?.(id) }))
      .sort((a, b) => collator.compare(a.name, b.name))
      .map(({ id, name, note }) => {
        const text = literal({ [native ? id : user.locale]: name });
        if (!note) return { id, text, lang: native ? id : undefined };
        return {
          id,
          text: msg("item-with-note", { text, note: typeof note === "string" ? msg(note) : note }),
        };
      });
    return (await this.ask(choice("language", prompt, entries, { focus }), options))?.id;
  }

  async view(title: Text, content: Page | string, options: DialogOptions = {}) {
    const page = typeof content === "string" ? { text: content } : content;
    const article = page.markdown ? this.session.context.markdown.read(page.text) : undefined;
    const closed = await this.ask(
      pageBox(title, page, article instanceof Promise ? await article : article),
      options,
    );
    if (!closed || closed.link || !page.links?.length || this.session.client?.dialect.abilities.followsLinks)
      return closed;
    const links = page.links.map((link, index) => ({ ...link, id: `link_${index + 1}` }));
    const link = await this.ask(choice("links", "page-links", links, {}), options);
    return link ? { link: link.target } : closed;
  }

  edit(prompt: Text, options: EditOptions): Promise<string | undefined> {
    const { keptTexts } = this.session.context;
    const { user } = this.session;
    const key = options.id ?? keyOfBox(user.format(prompt), this.flow);
    const kept = keptTexts.newest(user.id, key);
    if (!kept || kept.text === options.text) return this.ask(editorBox(prompt, options, key), options);
    return this.ask(confirmation("shell-ask-kept"), options).then((wantsIt) => {
      if (wantsIt === false) keptTexts.remove(kept);
      return wantsIt === undefined
        ? undefined
        : this.ask(editorBox(prompt, options, key, wantsIt ? kept : undefined), options);
    });
  }

  open(menu: string, args: Args = NO_ARGS, { focus }: { focus?: string } = {}): void {
    const { session } = this;
    this.requireMenu(menu);
    const origin = this.flow?.origin;
    const via =
      origin && session.screens.includes(origin.screen) ? origin.via.map((step) => ({ ...step })) : [];
    // An action may disable its own item, and still open a menu that works.
    queueMicrotask(() => {
      for (const step of via) if (rowAt(step, session.menus, session.user)?.disabled) step.row = undefined;
    });
    if (menu === MAIN_MENU) this.home();
    else if (!session.top.shows(menu, args)) session.push(new Screen(menu, args, via));
    if (focus) session.top.moveTo(focus);
    session.top.announce = true;
    session.invalidate("yes");
  }

  replace(open: string, menu: string, args: Args = NO_ARGS, { focus }: { focus?: string } = {}): void {
    this.requireMenu(menu);
    const { screens } = this.session;
    const index = screens.findLastIndex((screen) => screen.menu === open);
    if (index < 1) return;
    const screen = Object.assign(new Screen(menu, args, screens[index]!.via, focus), { announce: true });
    this.session.screens = screens.with(index, screen);
    this.refresh();
  }

  close(menu?: string): void {
    const { screens } = this.session;
    const index =
      menu === undefined ? screens.length - 1 : screens.findLastIndex((screen) => screen.menu === menu);
    if (index > 0) this.session.closeTo(index);
    this.refresh();
  }

  home(): void {
    this.session.closeTo(1);
    if (this.flow) Object.assign(this.flow, { origin: undefined, guards: [] });
    this.refresh();
  }

  focus(item: string, menu?: string): void {
    this.session.screens.findLast((screen) => menu === undefined || screen.menu === menu)?.moveTo(item);
    this.refresh();
  }

  layout(menu?: string): MenuLayout | undefined {
    const { context, user, screens } = this.session;
    const screen = screens.findLast((open) => menu === undefined || open.menu === menu);
    return screen && context.running.menus.has(screen.menu) ? layoutOf(context, user, screen) : undefined;
  }

  refresh(): void {
    this.session.invalidate("if-changed");
  }

  find(reference: string, { focused = false } = {}): FoundItem | undefined {
    const { session } = this;
    const locate = () => {
      if (session.gone || session.allowedDepth() < session.screens.length) return undefined;
      return findTarget(session.menus, session.user, session.screens, reference, focused);
    };
    const row = locate()?.row;
    return (
      row && {
        disabled: row.disabled && withVariables(row.disabled, row),
        async choose() {
          // Looked for again, since the caller may have waited on a dialog since.
          const target = locate();
          if (!target) return session.user.speak("item-gone");
          session.invalidate("if-changed");
          await activate(session, target, true, (flow) => new PlayerUi(session, flow));
        },
      }
    );
  }

  private requireMenu(menu: string): void {
    const { declaredMenus } = this.session.context.running;
    if (!declaredMenus.has(menu))
      throw new Fault("unknown-menu", `Unknown menu "${menu}".${suggest(menu, declaredMenus.keys())}`);
  }

  /** For a dialog of several steps, which share one time limit. Once a step has been cut short, so are the rest. */
  private inSteps({ timeout, ...options }: DialogOptions): Asking {
    const { clock } = this.session.context;
    const deadline = clock.now() + (timeout ?? Infinity);
    let isOver = false;
    return {
      session: this.session,
      ask: async (question) => {
        const step: typeof question = (asker) => {
          const dialog = question(asker);
          const interrupted = () => {
            isOver = true;
            dialog.interrupted?.();
          };
          return { ...dialog, interrupted };
        };
        return isOver
          ? undefined
          : this.ask(step, {
              ...options,
              timeout: timeout === undefined ? undefined : deadline - clock.now(),
            });
      },
    };
  }

  private ask<T>(question: Question<T>, options: DialogOptions): Promise<T | undefined> {
    return ask(this.session, this.flow, this.scope, question, options);
  }
}
