import type { Duplex } from "node:stream";
import type { WebSocket } from "ws";
import type { Account } from "../accounts/account.ts";
import type { Grant } from "../accounts/tokens.ts";
import { version } from "../files/folders.ts";
import type { ErrorReporter } from "../host/errors.ts";
import type { RunningVersion } from "../host/running-version.ts";
import type { Translator } from "../locale/catalog.ts";
import { msg, type Text, type Variables } from "../locale/text.ts";
import type { Client, Farewell } from "../session/client.ts";
import type { Session } from "../session/session.ts";
import type { Sessions } from "../session/sessions.ts";
import type { Flusher } from "../storage/flusher.ts";
import { networkOf } from "./address.ts";
import type { Authenticator } from "./authenticator.ts";
import type { Dialect, Line } from "./dialects/dialect.ts";
import { dialectFor } from "./dialects/index.ts";
import { frameOf } from "./frame.ts";
import { Meter } from "./meter.ts";

/** What all connections share. */
export interface ConnectionContext {
  readonly running: Pick<RunningVersion, "config" | "catalog" | "locales">;
  readonly errors: ErrorReporter;
  readonly sessions: Pick<Sessions, "login" | "drop">;
  readonly authenticator: Authenticator;
  readonly flusher: Flusher;
}

/** One socket, and the ways to speak to it or to end it. */
export class Connection implements Client, Line {
  /** Cleared at each heartbeat, and set by the pong. */
  alive = true;
  loggingIn = false;
  dialect: Dialect;
  session: Session | undefined;
  readonly meter = new Meter();
  /** Set once the client has been sent away, though its socket may linger. */
  private isDismissed = false;
  private grantId = 0;
  /** How many packets are waiting for the disk. */
  private held = 0;

  constructor(
    readonly socket: WebSocket,
    /** What `socket` runs over. */
    private readonly stream: Duplex,
    readonly address: string,
    private readonly context: ConnectionContext,
  ) {
    this.dialect = dialectFor(this, socket.protocol);
  }

  get network(): string {
    return networkOf(this.address);
  }

  get translator(): Translator {
    return this.translatorFor(this.session?.user.locale);
  }

  /** Whether to close now could cost the player something that they wrote. */
  get isWriting(): boolean {
    return this.isOpen && !!this.session && this.dialect.holdsUnsentText;
  }

  get isWorking(): boolean {
    return this.isOpen && !!this.session?.working;
  }

  get isOpen(): boolean {
    return !this.isDismissed && this.socket.readyState === this.socket.OPEN;
  }

  /** A packet may tell of a write, so it waits until that is on the disk. */
  send(packet: object): void {
    if (this.isOpen) this.writeWhenFlushed(frameOf(packet));
  }

  /** A player who only moves between menus is told of no write, and so does not wait for other people's. */
  sendMenu(frame: Buffer): void {
    if (!this.isOpen) return;
    if (this.held === 0 && this.context.flusher.isOnlyReading(this)) this.write(frame);
    else this.writeWhenFlushed(frame);
  }

  tell(text: Text): void {
    this.dialect.speak(this.format(text));
  }

  renewTokens(): void {
    const { account, grant } = this.context.authenticator.admit(this.session!.user.id);
    this.sendTokens("refresh_session_success", account, grant);
  }

  dismiss(message: string, farewell: Farewell): void {
    if (farewell !== "sent-away") this.context.authenticator.revoke(this.grantId);
    const linger = this.dialect.dismiss(message, farewell);
    this.session = undefined;
    this.close(1000, linger);
  }

  refuse(why: Text, locale?: string): void {
    const message = this.format(why, locale);
    this.leaveSession();
    this.dismiss(message, "sent-away");
  }

  refuseOversized(max = this.context.running.config.limits.packetBytes): void {
    if (this.isOpen) this.expel("packet-too-large", { max });
  }

  /** Asks the client to come back. An unannounced close would quit the desktop client. */
  defer(why: Text, seconds: number): void {
    const message = this.format(why);
    this.dialect.speak(message);
    this.send({ type: "disconnect", reconnect: true, retry_after: seconds, message });
    this.close(1001);
  }

  leaveSession(): void {
    if (this.session) this.context.sessions.drop(this.session, this);
  }

  expel(reason: string, variables?: Variables): void {
    this.logDrop(reason);
    this.refuse(msg(reason, variables));
  }

  private writeWhenFlushed(frame: Buffer): void {
    this.held++;
    this.context.flusher.after(() => {
      this.held--;
      this.write(frame);
    });
  }

  /** With compression off, ws queues nothing, so its own frames cannot come between the parts of ours. */
  private write(frame: Buffer): void {
    if (this.socket.readyState !== this.socket.OPEN) return;
    if (this.stream.writableLength <= this.context.running.config.limits.unreadBytes)
      return void this.stream.write(frame);
    this.logDrop("unread");
    this.socket.terminate();
  }

  private close(code: number, lingerMilliseconds = 0): void {
    const close = () => this.socket.close(code);
    this.isDismissed = true;
    this.context.flusher.after(
      lingerMilliseconds ? () => setTimeout(close, lingerMilliseconds).unref() : close,
    );
  }

  private logDrop(reason: string): void {
    const { address, session } = this;
    this.context.errors.log.warn({ user: session?.user.name, address, reason }, "Connection dropped");
  }

  sendTokens(type: string, { name, locale }: Account, grant: Grant): void {
    this.grantId = grant.id;
    const packet = {
      type,
      username: name,
      version,
      session_token: grant.sessionToken,
      session_expires_at: grant.sessionExpiresAt,
      refresh_token: grant.refreshToken,
      refresh_expires_at: grant.refreshExpiresAt,
    };
    this.dialect.admit(packet, this.translatorFor(locale));
  }

  translatorFor(locale = this.context.running.locales.pick()): Translator {
    return this.context.running.catalog.translator(locale);
  }

  format(text: Text, locale = ""): string {
    const { locales } = this.context.running;
    return this.session ? this.session.user.format(text) : locales.format(locales.pick(locale), text);
  }
}
