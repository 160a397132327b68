import type { WebSocket } from "ws";
import type { Account } from "../accounts/account.ts";
import type { Grant } from "../accounts/tokens.ts";
import { diskRefusal } from "../files/disk.ts";
import { version } from "../files/folders.ts";
import type { Host } from "../kernel/host.ts";
import { Refusal } from "../locale/refusal.ts";
import type { Translator } from "../locale/catalog.ts";
import { msg, type Text, type Variables } from "../locale/text.ts";
import type { Client, Farewell, View } from "../session/client.ts";
import { handleAside } from "../session/input.ts";
import type { Session } from "../session/session.ts";
import type { ChatLine, SpeechBuffer } from "../session/user.ts";
import type { Dialect, Line } from "./dialects/dialect.ts";
import { dialectFor } from "./dialects/index.ts";
import type { Admission, Entrance } from "./entrance.ts";
import { hasTooManyValues, Meter } from "./meter.ts";
import { parsePacket, type Packet, type PacketOf } from "./packets.ts";

const TOO_MANY_VALUES = { type: "malformed", cause: "JSON" } as const;

type LoginPacket = PacketOf<"authorize" | "register" | "refresh_session">;

/** What a connection needs of the server that accepted it. */
export interface Listener {
  readonly host: Host;
  readonly entrance: Entrance;
  readonly isStopping: boolean;
  loggedIn(connection: Connection): void;
  release(connection: Connection): void;
}

/** One socket: its login, its limits, and its packets to and from a session. */
export class Connection implements Client, Line {
  /** Cleared at each heartbeat, and set by the pong. */
  alive = true;
  loggingIn = false;
  private dialect: Dialect;
  /** Set once the client has been sent away, though its socket may linger. */
  private isDismissed = false;
  private session: Session | undefined;
  private grantId = 0;
  private readonly meter = new Meter();

  constructor(
    readonly socket: WebSocket,
    readonly address: string,
    private readonly listener: Listener,
  ) {
    this.dialect = dialectFor(this, socket.protocol);
  }

  get abilities(): Dialect {
    return this.dialect;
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

  private get isOpen(): boolean {
    return !this.isDismissed && this.socket.readyState === this.socket.OPEN;
  }

  receive(data: Buffer): void {
    if (!this.isOpen) return;
    const pace = this.meter.count(data.length, this.listener.host.config.limits);
    if (pace === "flood") return this.expel("too-fast");
    if (pace === "first-over") this.tell("too-fast");
    const packet = hasTooManyValues(data) ? TOO_MANY_VALUES : parsePacket(data.toString());
    if (packet === "ignored") return;
    // Over the limit, typed text is still taken: a refusal must not cost anyone their work.
    if (pace !== "within" && packet.type !== "editbox" && packet.type !== "document_editor") return;
    if (packet.type === "malformed") return this.tell(msg("packet-malformed", { cause: packet.cause }));
    if (this.dialect.isEcho(packet)) return;
    try {
      this.dispatch(packet);
    } catch (error) {
      this.listener.host.blame("menuhall", `packet ${packet.type}`, error, this.session?.user);
    }
  }

  closed(): void {
    this.listener.release(this);
    this.leaveSession();
  }

  send(packet: object | string): void {
    if (!this.isOpen) return;
    if (this.socket.bufferedAmount <= this.listener.host.config.limits.unreadBytes)
      return this.socket.send(typeof packet === "string" ? packet : JSON.stringify(packet));
    this.logDrop("unread");
    this.socket.terminate();
  }

  show(view: View, onlyIfChanged: boolean): boolean {
    return this.dialect.show(view, onlyIfChanged);
  }

  speak(text: string, buffer?: SpeechBuffer): void {
    this.dialect.speak(text, buffer);
  }

  tell(text: Text): void {
    this.speak(this.format(text));
  }

  play(name: string): void {
    this.send({ type: "play_sound", name });
  }

  chat(line: ChatLine): void {
    this.dialect.chat(line);
  }

  localeChanged(): void {
    this.dialect.localeChanged();
  }

  renewTokens(): void {
    const { account, grant } = this.listener.entrance.admit(this.session!.user.id);
    this.sendTokens("refresh_session_success", account, grant);
  }

  dismiss(message: string, farewell: Farewell): void {
    const { host } = this.listener;
    try {
      if (farewell !== "sent-away") host.accounts.tokens.revoke(this.grantId);
    } catch (error) {
      host.blame("menuhall", "logout", error); // A full disk must not keep anyone from leaving.
    }
    const linger = this.dialect.dismiss(message, farewell);
    this.session = undefined;
    this.isDismissed = true;
    if (linger) setTimeout(() => this.socket.close(1000), linger).unref();
    else this.socket.close(1000);
  }

  refuse(why: Text, locale?: string): void {
    const message = this.format(why, locale);
    this.leaveSession();
    this.dismiss(message, "sent-away");
  }

  refuseOversized(max = this.listener.host.config.limits.packetBytes): void {
    if (this.isOpen) this.expel("packet-too-large", { max });
  }

  /** Asks the client to come back. An unannounced close would quit the desktop client. */
  defer(why: Text, seconds: number): void {
    const message = this.format(why);
    this.speak(message);
    this.send({ type: "disconnect", reconnect: true, retry_after: seconds, message });
    this.socket.close(1001);
  }

  private leaveSession(): void {
    if (this.session) this.listener.host.sessions.drop(this.session, this);
  }

  private expel(reason: string, variables?: Variables): void {
    this.logDrop(reason);
    this.refuse(msg(reason, variables));
  }

  private logDrop(reason: string): void {
    const { address, session, listener } = this;
    listener.host.log.warn({ user: session?.user.name, address, reason }, "Connection dropped");
  }

  private dispatch(packet: Packet): void {
    const { session } = this;
    if (packet.type === "ping") return this.send({ type: "pong" });
    if (packet.type === "authorize" || packet.type === "register" || packet.type === "refresh_session")
      return void this.logIn(packet);
    if (!session) return;
    switch (packet.type) {
      case "chat": {
        // The v11 web client sends commands as chat.
        const [, name, text] = /^\/(\S{1,100})\s*(.*)$/s.exec(packet.message.trim()) ?? [];
        if (name)
          return handleAside(session, { kind: "command", name: name.toLowerCase(), text: text ?? "" });
        return handleAside(session, {
          kind: "chat",
          convo: packet.convo ?? "local",
          message: packet.message,
        });
      }
      case "slash_command":
        return handleAside(session, {
          kind: "command",
          name: packet.command.replace(/^\//, "").toLowerCase(),
          text: packet.args?.trim() ?? "",
        });
      case "list_online":
      case "list_online_with_games":
        return handleAside(session, { kind: "online", detailed: packet.type === "list_online_with_games" });
      default: {
        const input = this.dialect.read(packet);
        if (input) session.receive(input);
      }
    }
  }

  private async logIn(packet: LoginPacket): Promise<void> {
    if (this.loggingIn || (this.session && packet.type !== "refresh_session")) return;
    const { entrance, host } = this.listener;
    const locale = packet.type === "refresh_session" ? undefined : (packet.locale ?? undefined);
    if (!this.session && packet.type !== "register")
      this.dialect = dialectFor(this, this.socket.protocol, packet);
    const { hasRegistration } = this.dialect;
    this.loggingIn = true;
    try {
      if (packet.type === "authorize")
        this.enter("authorize_success", await entrance.authorize(packet, this.address, !hasRegistration));
      else if (packet.type === "refresh_session")
        this.enter(
          "refresh_session_success",
          await entrance.refresh(packet.refresh_token, this.address, this.session?.user.id),
        );
      else {
        const account = await entrance.register(packet, this.address);
        if (hasRegistration) this.enter("authorize_success", entrance.admit(account.id));
        else this.dialect.confirmRegistration(account, this.translatorFor(account.locale));
      }
    } catch (error) {
      if (this.listener.isStopping) return; // The database closed while the password was being checked.
      if (error instanceof Refusal)
        host.log.info({ address: this.address, reason: error.id }, "Login refused");
      else host.blame("menuhall", "login", error);
      const why = (error instanceof Refusal ? error : diskRefusal(error))?.text ?? "error-apology";
      // After a failed refresh the socket stays open, because a password follows on it.
      if (packet.type === "refresh_session")
        this.send({ type: "refresh_session_failure", message: this.format(why) });
      else this.refuse(why, locale);
    } finally {
      this.loggingIn = false;
    }
  }

  private enter(type: string, { account, grant }: Admission): void {
    if (!this.isOpen) return;
    this.sendTokens(type, account, grant);
    if (this.session) return; // A refresh on a live socket is not a new login.
    const { host } = this.listener;
    this.listener.loggedIn(this);
    host.log.info({ user: account.name, address: this.address, client: this.dialect.name }, "Logged in");
    this.dialect.greet(host.config.languages);
    this.session = host.sessions.login(account, this);
  }

  private sendTokens(type: string, { name, locale }: Account, grant: Grant): void {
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

  private translatorFor(locale = this.listener.host.locales.pick()): Translator {
    return this.listener.host.catalog.translator(locale);
  }

  private format(text: Text, locale = ""): string {
    const { locales } = this.listener.host;
    return this.session ? this.session.user.format(text) : locales.format(locales.pick(locale), text);
  }
}
