import type { Args } from "../api/entries.ts";
import type { Row } from "../api/rows.ts";
import type { Account } from "../accounts/account.ts";
import type { Text } from "../locale/text.ts";
import { MAIN_MENU, type MenuTree } from "../menus/menu.ts";
import { NO_ARGS } from "../menus/rows.ts";
import type { Client, ScreenInput, View } from "./client.ts";
import type { SessionContext } from "./context.ts";
import { viewOfScreens } from "./draw.ts";
import { Player, type Presence } from "./player.ts";
import { Screen, type Checkpoint } from "./screens.ts";

/** How long an action may keep the screen waiting before it goes on in the background. */
const PATIENCE_MILLISECONDS = 500;
/** After a question it is longer, because the menu beneath would be announced only to be replaced. */
const PATIENCE_AFTER_QUESTION_MILLISECONDS = 2500;
const MAX_WAITING_INPUTS = 16;
const MAX_DEPTH = 32;
const NONE: readonly never[] = [];

/** A question on top of the player's menus. */
export interface Dialog {
  /** Whether it came from a menu that has since gone, with its plugin. */
  isOrphaned?(): boolean;
  /** A box is never redrawn unasked: the desktop client would throw away what was typed. */
  readonly isBox: boolean;
  /** Of one that is a menu. */
  readonly rows?: readonly Row[];
  /** `arriving` is set when the client had something else on screen. */
  view(arriving: boolean): View;
  receive(input: ScreenInput): void;
  /** The plugin that the player is writing something long for. */
  readonly writingFor?: string;
  /** Told when it ends without the player having ended it. */
  interrupted?(): void;
  cancel(): void;
}

/** A run of plugin code that a player set off: an action, a command, the login hook. */
export class Flow {
  /** The guards to check again when one of its dialogs returns. */
  guards: readonly Checkpoint[] = [];
  /** The screen that it began on, and the guards from there, which any menu that it opens inherits. */
  origin: { screen: Screen; via: readonly Checkpoint[] } | undefined;
  /** How many dialogs were open when it began. While there are more, it is waiting on the player. */
  depth = 0;
  inBackground = false;
  /** The item's args and the ids of what the player has chosen since. They tell one use of an action from another. */
  args: Args | undefined;
  readonly choices: string[] = [];

  constructor(
    /** Names what is running, so that the same thing is not started twice. */
    readonly name: string,
    readonly patience = PATIENCE_MILLISECONDS,
  ) {}
}

const isTyped = (input: ScreenInput) => input.kind === "editor" || input.kind === "answer";

/** Gives a session its input and its turns to draw. */
export interface Driver {
  handle(session: Session, input: ScreenInput): void;
  /** Calls `settle` soon. */
  schedule(session: Session): void;
  end(session: Session, reason: "removed", farewell: Text): void;
}

/**
 * One player's place: their menus, the dialogs over them, and the flows under way. It outlives a connection.
 *
 * While a flow is working, nothing is drawn and input waits, so that the steps of a flow follow one another
 * without the menu flashing up between them.
 */
export class Session implements Presence {
  readonly user: Player;
  // These lists are replaced and never pushed to, since a list that has grown keeps spare room for every idle player.
  screens: readonly Screen[] = [new Screen(MAIN_MENU, NO_ARGS, NONE)];
  dialogs: readonly Dialog[] = NONE;
  flows: readonly Flow[] = NONE;
  client: Client | undefined;
  gone = false;
  /** What the client has now. Input is only ever applied to this. */
  onScreen: Screen | Dialog | undefined;
  private redraw: "no" | "if-changed" | "yes" = "yes";
  private waiting: { input: ScreenInput; aimedAt: Session["onScreen"] }[] | undefined;
  private impatience: NodeJS.Timeout | undefined;

  constructor(
    readonly context: SessionContext,
    account: Account,
    private readonly driver: Driver,
  ) {
    this.user = new Player(account, this);
  }

  get top(): Screen {
    return this.screens[this.screens.length - 1]!;
  }

  get menus(): MenuTree {
    return this.context.running.menus;
  }

  /** Whether plugin code is running that is not waiting on the player. */
  get working(): boolean {
    return this.flows.some((flow) => flow.depth >= this.dialogs.length);
  }

  attach(client: Client | undefined): void {
    const typed = this.waiting?.filter(({ input }) => isTyped(input)) ?? [];
    this.waiting = undefined;
    for (const { input } of typed) this.driver.handle(this, input);
    this.client = client;
    this.onScreen = undefined;
    this.redraw = "yes";
  }

  receive(input: ScreenInput): void {
    if (!this.holder() && !this.awaitsPlugins()) {
      this.driver.handle(this, input);
      this.settle();
    } else if ((this.waiting ??= []).length < MAX_WAITING_INPUTS) {
      this.waiting.push({ input, aimedAt: this.onScreen });
    } else if (isTyped(input)) this.driver.handle(this, input);
  }

  async run(flow: Flow, work: () => unknown): Promise<void> {
    flow.depth = this.dialogs.length;
    this.flows = [...this.flows, flow];
    try {
      await work();
    } catch (error) {
      this.context.blame("menuhall", flow.name, error, this.user);
    }
    this.flows = this.flows.length === 1 ? NONE : this.flows.toSpliced(this.flows.indexOf(flow), 1);
    this.invalidate("if-changed");
    try {
      this.settle();
    } catch (error) {
      this.context.blame("menuhall", "drawing a screen", error, this.user);
    }
  }

  /** Asks for the screen to be drawn again, soon. */
  invalidate(how: "if-changed" | "yes"): void {
    if (this.gone) return;
    if (this.redraw !== "yes") this.redraw = how;
    this.driver.schedule(this);
  }

  /** Like `invalidate`, for input handlers, which `settle` follows at once. */
  touch(): void {
    this.redraw = "yes";
  }

  push(screen: Screen): void {
    if (this.screens.length >= MAX_DEPTH) this.user.speak("menu-too-deep");
    else this.screens = this.screens.toSpliced(this.screens.length, 0, screen);
  }

  /** Leaves open only so many screens, from the bottom. */
  closeTo(depth: number): void {
    this.screens = this.screens.slice(0, depth);
  }

  addDialog(dialog: Dialog): void {
    const top = this.dialogs.at(-1);
    const waitsForBox = top?.isBox && top === this.onScreen;
    this.dialogs = this.dialogs.toSpliced(this.dialogs.length - (waitsForBox ? 1 : 0), 0, dialog);
    this.invalidate("if-changed");
  }

  removeDialog(dialog: Dialog): void {
    const index = this.dialogs.indexOf(dialog);
    for (const flow of this.flows) if (flow.depth > index) flow.depth--;
    this.dialogs = this.dialogs.toSpliced(index, 1);
    this.invalidate("if-changed");
  }

  /** How many screens, from the bottom, the player may still have open. */
  allowedDepth(): number {
    let depth = 1;
    while (this.screens[depth]?.isAllowed(this.menus, this.user)) depth++;
    return depth;
  }

  /** Closes the first screen that is no longer allowed, with all above it. Gives whether there was one. */
  closeForbidden(): boolean {
    const depth = this.allowedDepth();
    if (depth === this.screens.length) return false;
    this.closeTo(depth);
    this.top.announce = true;
    this.user.speak("menu-gone");
    return true;
  }

  /** Draws what is due and takes up waiting input, unless a flow still holds the screen. */
  settle(): void {
    while (this.client && !this.awaitsPlugins()) {
      const holder = this.holder();
      if (holder) return this.wait(holder);
      if (this.impatience) clearTimeout(this.impatience);
      this.impatience = undefined;
      if (this.redraw !== "no") this.draw(this.client);
      const next = this.waiting?.shift();
      if (!next) return;
      // A second Enter meant for the old screen must not land on the new one. Typed text is never dropped.
      if (next.aimedAt === this.onScreen || (isTyped(next.input) && next.input.id))
        this.driver.handle(this, next.input);
    }
  }

  logOut(why: Text): void {
    this.driver.end(this, "removed", why);
  }

  end(): void {
    this.user.fallSilent();
    this.gone = true;
    this.attach(undefined);
    clearTimeout(this.impatience);
    for (const dialog of this.dialogs) dialog.cancel();
  }

  /** Until a restarting plugin is back, its menus would seem to be shut, and its old code would take the input. */
  private awaitsPlugins(): boolean {
    const { stopped } = this.context.running;
    if (stopped.size === 0) return false;
    const isStopped = ({ menu }: Screen) => stopped.has(this.menus.get(menu)?.origin.plugin ?? "");
    return this.screens.some(isStopped) || this.allowedDepth() < this.screens.length;
  }

  private holder(): Flow | undefined {
    for (const flow of this.flows) if (!flow.inBackground && flow.depth >= this.dialogs.length) return flow;
    return undefined;
  }

  private wait(holder: Flow): void {
    const wasAsking = this.onScreen !== undefined && !(this.onScreen instanceof Screen);
    const patience = Math.max(holder.patience, wasAsking ? PATIENCE_AFTER_QUESTION_MILLISECONDS : 0);
    this.impatience ??= setTimeout(() => {
      this.impatience = undefined;
      holder.inBackground = true;
      this.driver.schedule(this);
    }, patience);
  }

  private draw(client: Client): void {
    const dialog = this.dialogs.at(-1);
    if (!dialog) this.closeForbidden();
    const frame = dialog ?? this.top;
    const arriving = frame !== this.onScreen;
    const onlyIfChanged = !arriving && this.redraw === "if-changed";
    this.redraw = "no";
    if (onlyIfChanged && dialog?.isBox) return;
    // A menu that is covered by another is drawn afresh on return, so its rows need not be kept.
    if (arriving && !dialog && this.onScreen instanceof Screen) this.onScreen.shown = NONE;
    if (arriving && !dialog) this.top.moved = true;
    this.onScreen = frame;
    const { showsTitles } = client.dialect.abilities;
    const view = dialog?.view(arriving) ?? viewOfScreens(this.context, this.user, this.screens, showsTitles);
    if (view.kind === "menu")
      for (const item of view.items)
        if (item.sound) client.dialect.giveSound(item, this.context.sounds.find(item.sound));
    if (!client.dialect.show(view, onlyIfChanged)) dialog?.cancel();
  }
}
