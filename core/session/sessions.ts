import type { Account } from "../accounts/account.ts";
import type { AccountWatcher } from "../accounts/store.ts";
import type { Args } from "../api/entries.ts";
import type { Events } from "../api/hooks.ts";
import type { User } from "../api/user.ts";
import type { Undo } from "../kernel/scope.ts";
import type { Text } from "../locale/text.ts";
import type { Client } from "./client.ts";
import type { SessionContext } from "./context.ts";
import { handleInput } from "./input.ts";
import { handOverKeptTexts } from "./late-text.ts";
import { PlayerUi } from "./player-ui.ts";
import { Flow, Session, type Driver } from "./session.ts";

const LOGIN = "user:login";
const LOGIN_PATIENCE_MILLISECONDS = 10_000;
/** A refresh for thousands is drawn in slices this long, so that nobody's input waits on it. */
const SLICE_MILLISECONDS = 1;
const SHUTDOWN_MILLISECONDS = 5000;

/** Everybody who is logged in: one session to an account, held for a while after its connection drops. */
export class Sessions implements Driver, AccountWatcher {
  private readonly byAccount = new Map<number, Session>();
  private readonly expiries = new Map<Session, Undo>();
  private readonly due = new Set<Session>();
  private drawing: NodeJS.Immediate | undefined;
  readonly handle = handleInput;

  constructor(readonly context: SessionContext) {}

  get(accountId: number): Session | undefined {
    return this.byAccount.get(accountId);
  }

  users(): User[] {
    return Array.from(this.byAccount.values(), (session) => session.user);
  }

  /** Whether there is nothing left to do until a player acts. */
  get idle(): boolean {
    return this.due.size === 0 && ![...this.byAccount.values()].some((session) => session.working);
  }

  /** Seats a client in its account's session, making one if need be. Any earlier client is sent away. */
  login(account: Account, client: Client): Session {
    const held = this.byAccount.get(account.id);
    const session = held ?? new Session(this.context, account, this);
    const { user } = session;
    const earlier = session.client;
    this.byAccount.set(account.id, session);
    this.cancelExpiry(session);
    session.attach(client);
    earlier?.dismiss(user.format("login-elsewhere"), "sent-away");
    user.catchUp(client);
    this.handOverTexts(session);
    if (!user.approved) user.speak("account-pending");
    // A login that was cut off in a dialog goes on from there.
    if (session.flows.some((flow) => flow.name === LOGIN)) session.invalidate("yes");
    else {
      const flow = new Flow(LOGIN, LOGIN_PATIENCE_MILLISECONDS);
      void session.run(flow, () =>
        this.context.hooks.emit(LOGIN, {
          user,
          ui: new PlayerUi(session, flow),
          resumed: held !== undefined,
        }),
      );
      session.settle();
    }
    return session;
  }

  /** A client's socket has closed. If the session has a newer client, that is no concern of it. */
  drop(session: Session, client: Client): void {
    if (session.client !== client) return;
    session.attach(undefined);
    const milliseconds = this.context.running.config.limits.reconnectSeconds * 1000;
    this.expiries.set(
      session,
      this.context.clock.start(milliseconds, () => this.end(session, "timeout")),
    );
    void this.context.hooks.emit("user:disconnect", { user: session.user });
  }

  end(session: Session, reason: Events["user:logout"]["reason"], farewell: Text = "logged-out"): void {
    const { client, user } = session;
    if (session.gone) return;
    this.forget(session);
    client?.dismiss(user.format(farewell), reason === "logout" ? reason : "removed");
    void this.context.hooks.emit("user:logout", { user, reason });
  }

  refresh(menu?: string, where?: (user: User, args: Args) => boolean): void {
    for (const session of this.byAccount.values()) {
      const { top } = session;
      if (menu !== undefined && top.menu !== menu) continue;
      if (!where || where(session.user, top.args)) session.invalidate("if-changed");
    }
  }

  /** Redraws every menu, and hands plugins that are back what was typed for them meanwhile. */
  pluginsChanged(): void {
    this.refresh();
    for (const session of this.byAccount.values()) {
      // Its words may have gone too. A box stays, since it may hold text.
      for (const dialog of session.dialogs) if (!dialog.isBox && dialog.isOrphaned?.()) dialog.cancel();
      this.handOverTexts(session);
    }
  }

  /** The players who are writing something long for a plugin. */
  writersFor(plugin: string): User[] {
    const sessions = [...this.byAccount.values()];
    return sessions.flatMap(({ dialogs, user }) =>
      dialogs.some(({ writingFor }) => writingFor === plugin) ? user : [],
    );
  }

  schedule(session: Session): void {
    this.due.add(session);
    this.drawing ??= setImmediate(() => this.drawDue());
  }

  changed(before: Account | undefined, after: Account | undefined): void {
    const session = before && this.byAccount.get(before.id);
    if (session && (!after || after.role === "banned")) {
      session.user.role = "banned"; // An action that is under way must not finish with its old rights.
      this.end(session, "removed", after ? this.banNoticeFor(after) : "account-removed");
    } else if (session && after) {
      const { name, role, approved, locale, fluentLanguages } = after;
      const isNewLocale = locale !== session.user.locale;
      Object.assign(session.user, { name, role, approved, locale, fluentLanguages });
      if (isNewLocale) session.client?.dialect.localeChanged();
      session.invalidate("if-changed");
    }
    void this.context.hooks.emit("account:changed", { before, after });
  }

  banNoticeFor(account: Account): Text {
    return this.context.hooks.transform("account:banNotice", { account, text: "login-banned" }).text;
  }

  roleChanged(account: Account | undefined, role: string, granted: boolean): void {
    if (!account) return;
    this.byAccount.get(account.id)?.invalidate("if-changed");
    void this.context.hooks.emit("account:roleChanged", { account, role, granted });
  }

  passwordChanged(accountId: number, stayOnline: boolean): void {
    const session = this.byAccount.get(accountId);
    if (stayOnline) session?.client?.renewTokens();
    else if (session) this.end(session, "removed", "account-password-changed");
  }

  /** Ends every dialog, and gives actions that are under way a moment to finish their writes. */
  async close(): Promise<void> {
    const sessions = [...this.byAccount.values()];
    for (const session of sessions) this.forget(session);
    const deadline = Date.now() + SHUTDOWN_MILLISECONDS;
    while (sessions.some((session) => session.working) && Date.now() < deadline) {
      await new Promise((resolve) => setTimeout(resolve, 5));
    }
  }

  private handOverTexts(session: Session): void {
    handOverKeptTexts(session).catch((error) =>
      this.context.blame("menuhall", "handing over of text", error),
    );
  }

  private forget(session: Session): void {
    this.byAccount.delete(session.user.id);
    this.context.preferences.forget(session.user.id);
    this.cancelExpiry(session);
    session.end();
  }

  private cancelExpiry(session: Session): void {
    this.expiries.get(session)?.();
    this.expiries.delete(session);
  }

  private drawDue(): void {
    const deadline = performance.now() + SLICE_MILLISECONDS;
    for (const session of this.due) {
      this.due.delete(session);
      try {
        session.settle();
      } catch (error) {
        this.context.blame("menuhall", "redraw", error, session.user);
      }
      if (performance.now() > deadline) break;
    }
    this.drawing = this.due.size > 0 ? setImmediate(() => this.drawDue()) : undefined;
  }
}
