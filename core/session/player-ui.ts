import type { Args, Entry } from "../api/entries.ts";
import type { MenuLayout, Row } from "../api/rows.ts";
import type {
  ChooseOptions,
  DialogOptions,
  EditOptions,
  FoundItem,
  InputOptions,
  LanguageOptions,
  Page,
  TogglesOptions,
  Ui,
} from "../api/ui.ts";
import type { User } from "../api/user.ts";
import { Fault, suggest } from "../kernel/fault.ts";
import type { Scope } from "../kernel/scope.ts";
import { literal, msg, nameOfLanguage, say, type Text } from "../locale/text.ts";
import { BACK, MAIN_MENU } from "../menus/menu.ts";
import { NO_ARGS, rowOf, withVariables } from "../menus/rows.ts";
import { editorBox, inputBox, pageBox } from "./boxes.ts";
import { announceRow, choice, confirmation, isPassive, switches, type Question } from "./dialogs.ts";
import { ask } from "./ask.ts";
import { layoutOf } from "./draw.ts";
import { findTarget, type Target } from "./find-item.ts";
import { keyOfBox } from "./late-text.ts";
import { Player } from "./player.ts";
import { rowAt, Screen } from "./screens.ts";
import { Flow, type Session } from "./session.ts";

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

  choose<E extends Entry>(prompt: Text, entries: readonly E[], options: ChooseOptions = {}) {
    return this.ask(choice("choose", prompt, entries, options), options);
  }

  toggles(prompt: Text, entries: readonly Entry[], options: TogglesOptions = {}) {
    return this.ask(switches(prompt, entries, options), options);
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
    screens[index] = Object.assign(new Screen(menu, args, screens[index]!.via, focus), { announce: true });
    this.refresh();
  }

  close(menu?: string): void {
    const { screens } = this.session;
    const index =
      menu === undefined ? screens.length - 1 : screens.findLastIndex((screen) => screen.menu === menu);
    if (index > 0) screens.length = index;
    this.refresh();
  }

  home(): void {
    this.session.screens.length = 1;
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
          await activate(session, target, true);
        },
      }
    );
  }

  private requireMenu(menu: string): void {
    const { declaredMenus } = this.session.context.running;
    if (!declaredMenus.has(menu))
      throw new Fault("unknown-menu", `Unknown menu "${menu}".${suggest(menu, declaredMenus.keys())}`);
  }

  private ask<T>(question: Question<T>, options: DialogOptions): Promise<T | undefined> {
    return ask(this.session, this.flow, this.scope, question, options);
  }
}

/** Does what an item does, once its guards have passed. `indirect` means by a key, not by choosing it on screen. */
export function activate(session: Session, target: Target, indirect: boolean): Promise<void> | undefined {
  const { screen, via, menu, item, row } = target;
  const open = () => {
    if (item.open === MAIN_MENU) session.screens.length = 1;
    else if (item.open && !(indirect && session.top.shows(item.open, row.args)))
      session.push(new Screen(item.open, row.args, via));
    session.top.announce = indirect;
  };
  if (isPassive(session, screen, item.run || item.open ? row : { ...row, kind: "note", text: textOf(row) }))
    return;
  const beneath = session.screens.slice(0, session.screens.indexOf(screen) + 1);
  const closedDoor = row.id === BACK ? undefined : disabledOnTheWay(session, beneath);
  if (closedDoor) return void session.user.speak(closedDoor);
  if (item.open && !item.confirm) return void open();

  const name = `${menu.id}.${row.id}`;
  if (session.flows.some((flow) => flow.name === name)) return void session.user.speak("still-working");
  const flow = new Flow(name);
  flow.origin = { screen, via };
  flow.args = row.args;
  flow.guards = [...beneath.flatMap((open) => [...open.via, open]), ...via];
  const ui = new PlayerUi(session, flow);
  return session.run(flow, async () => {
    if (item.confirm && !(await ui.confirm(withVariables(item.confirm, row)))) return;
    if (item.open) return open();
    await item.run?.({ user: session.user, args: row.args, ui });
    if (row.checked !== undefined || row.value !== undefined) announceChange(session, target);
  });
}

/** The reason of an item that opened one of these screens, if it has been disabled since. */
function disabledOnTheWay({ menus, user }: Session, screens: readonly Screen[]): Text | undefined {
  for (const { via } of screens) {
    for (const checkpoint of via) {
      const row = rowAt(checkpoint, menus, user);
      if (row?.disabled) return withVariables(row.disabled, row);
    }
  }
  return undefined;
}

/** A switch or a value that an action has changed is spoken, since the client only redraws it. */
function announceChange(session: Session, { menu, item, menuArgs, row: before }: Target): void {
  const { context, user } = session;
  const after = rowOf(context.running.menus, menu, item, user, menuArgs, before.id);
  const reader = context.running.catalog.translator(user.locale);
  const changed =
    after &&
    (after.checked !== before.checked || say(after.value ?? "", reader) !== say(before.value ?? "", reader));
  if (changed) announceRow(session, after);
}

function textOf(row: Row): Text {
  return row.label === undefined ? row.text : literal(row.label);
}
