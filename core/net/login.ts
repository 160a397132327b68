import { diskRefusal } from "../locale/disk-refusal.ts";
import { Refusal } from "../locale/refusal.ts";
import type { Admission } from "./authenticator.ts";
import type { Connection, ConnectionContext } from "./connection.ts";
import { dialectFor } from "./dialects/index.ts";
import type { PacketOf } from "./packets.ts";

export type LoginPacket = PacketOf<"authorize" | "register" | "refresh_session">;

/** Takes a connection from its login packet to its session. */
export class Logins {
  /** While the server stops, a login that fails does so because the database has closed. */
  isStopping = false;

  constructor(
    private readonly context: ConnectionContext,
    private readonly onLoggedIn: (connection: Connection) => void,
  ) {}

  async handle(connection: Connection, packet: LoginPacket): Promise<void> {
    const { session, socket } = connection;
    if (connection.loggingIn || (session && packet.type !== "refresh_session")) return;
    if (!session && packet.type !== "register")
      connection.dialect = dialectFor(connection, socket.protocol, packet);
    connection.loggingIn = true;
    try {
      const admission = await this.check(connection, packet);
      const reply = packet.type === "refresh_session" ? "refresh_session_success" : "authorize_success";
      if (admission && connection.isOpen) this.enter(connection, reply, admission);
    } catch (error) {
      if (!this.isStopping) this.refuse(connection, packet, error);
    } finally {
      connection.loggingIn = false;
    }
  }

  /** Undefined after a registration that does not log in. */
  private async check(connection: Connection, packet: LoginPacket): Promise<Admission | undefined> {
    const { authenticator } = this.context;
    const { address, dialect, session } = connection;
    if (packet.type === "authorize")
      return authenticator.authorize(packet, address, !dialect.abilities.hasRegistration);
    if (packet.type === "refresh_session")
      return authenticator.refresh(packet.refresh_token, address, session?.user.id);
    const account = await authenticator.register(packet, address);
    if (dialect.abilities.hasRegistration) return authenticator.admit(account.id);
    return void dialect.confirmRegistration(account, connection.translatorFor(account.locale));
  }

  private enter(connection: Connection, reply: string, { account, grant }: Admission): void {
    const { errors, running, sessions } = this.context;
    const { address, dialect } = connection;
    connection.sendTokens(reply, account, grant);
    if (connection.session) return; // A refresh on a live socket is not a new login.
    this.onLoggedIn(connection);
    errors.log.info({ user: account.name, address, client: dialect.abilities.name }, "Logged in");
    dialect.greet(running.config.languages);
    connection.session = sessions.login(account, connection);
  }

  private refuse(connection: Connection, packet: LoginPacket, error: unknown): void {
    const { log, blame } = this.context.errors;
    if (error instanceof Refusal)
      log.info({ address: connection.address, reason: error.id }, "Login refused");
    else blame("menuhall", "login", error);
    const why = (error instanceof Refusal ? error : diskRefusal(error))?.text ?? "error-apology";
    // After a failed refresh the socket stays open, because a password follows on it.
    if (packet.type !== "refresh_session") connection.refuse(why, packet.locale ?? undefined);
    else connection.send({ type: "refresh_session_failure", message: connection.format(why) });
  }
}
