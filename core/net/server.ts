import type { Socket } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { WebSocketServer } from "ws";
import { loadArgon2 } from "../accounts/passwords.ts";
import { Host, type HostOptions } from "../host/host.ts";
import { msg } from "../locale/text.ts";
import { lockFolder } from "../storage/lock.ts";
import { ConnectionCounts } from "./address.ts";
import { Authenticator } from "./authenticator.ts";
import { Connection, type ConnectionContext } from "./connection.ts";
import { clientsThatKeep, SUBPROTOCOL } from "./dialects/index.ts";
import { readTls } from "./http.ts";
import { packetWithin, watchAnonymous } from "./limits.ts";
import { Listener } from "./listener.ts";
import { Logins } from "./login.ts";
import { PlayerSocket, type SocketOwner } from "./player-socket.ts";
import { route } from "./routing.ts";

const RETRY_SECONDS = 5;
/** How long a client has to answer a goodbye. It does not get to hold its socket by ignoring one. */
const GOODBYE_MILLISECONDS = 1000;
const SIGHTINGS_MILLISECONDS = 2000;
const SIGHTINGS_AT_ONCE = 100;
/** The heartbeat goes round in this many steps, so that thousands of pings never leave at once. */
const HEARTBEAT_STEPS = 100;

export interface ServerOptions extends Omit<HostOptions, "mode" | "clientsThatKeep"> {
  /** In place of those in the settings. */
  host?: string;
  port?: number;
}

/** A host with its one port, for HTTP and WebSocket alike. */
export class Server implements SocketOwner {
  private readonly context: ConnectionContext;
  private readonly logins: Logins;
  private readonly listener: Listener;
  private readonly connections = new Set<Connection>();
  /** Connections that have yet to log in, each with the way to stop watching it. */
  private readonly anonymous = new Map<Connection, () => void>();
  private readonly perAddress = new ConnectionCounts();
  private heartbeat: NodeJS.Timeout | undefined;
  private sightings: NodeJS.Timeout | undefined;
  private stopFollowing: (() => void) | undefined;
  private saveDeadline = Infinity;
  private stopping: Promise<void> | undefined;

  static async start(options: ServerOptions): Promise<Server> {
    loadArgon2(); // Now, and not at the first login.
    const unlock = lockFolder(options.dir);
    let host: Host | undefined;
    try {
      host = await Host.boot({ ...options, mode: "serve", clientsThatKeep });
      const server = new Server(host, unlock);
      await server.listener.listen(
        options.host ?? host.running.config.host,
        options.port ?? host.running.config.port,
      );
      server.startChores();
      return server;
    } catch (error) {
      await host?.close();
      unlock();
      throw error;
    }
  }

  private constructor(
    readonly host: Host,
    private readonly unlock: () => void,
  ) {
    const { dir, running, errors, sessions, accounts, registries } = host;
    this.context = {
      running,
      errors,
      sessions,
      flusher: host.storage.flusher,
      authenticator: new Authenticator(accounts, running, errors, host.hooks, (account) =>
        sessions.banNoticeFor(account),
      ),
    };
    this.logins = new Logins(this.context, (connection) => this.stopWatching(connection));
    const options = {
      WebSocket: PlayerSocket,
      noServer: true,
      clientTracking: false,
      maxPayload: running.config.limits.packetBytes,
      closeTimeout: GOODBYE_MILLISECONDS,
      handleProtocols: (offered: Set<string>) => offered.has(SUBPROTOCOL) && SUBPROTOCOL,
    };
    const sockets = new WebSocketServer(options);
    this.listener = new Listener(dir, running, registries.routes, errors, (request, stream, head, address) =>
      sockets.handleUpgrade(request, stream, head, (socket) =>
        this.accept(socket as PlayerSocket, request.socket, address),
      ),
    );
    host.reloader.vet = (config) => void readTls(dir, config);
    host.onChange = () => {
      sockets.options.maxPayload = running.config.limits.packetBytes;
      this.context.authenticator.followLimits();
      this.listener.followSettings();
    };
  }

  get url(): string {
    return this.listener.url;
  }

  /** Opens the web client to create the owner. The code is in the fragment, which reaches no proxy's log. */
  get ownerLink(): string | undefined {
    const code = this.context.authenticator.ownerCode;
    return code && `${this.listener.localUrl}/#owner=${code}`;
  }

  /** Whether there is nothing left to do until a client acts. */
  get idle(): boolean {
    return (
      this.host.sessions.idle &&
      this.context.flusher.isClean &&
      ![...this.connections].some((connection) => connection.loggingIn)
    );
  }

  receive(connection: Connection, data: Buffer): void {
    const packet = connection.isOpen && packetWithin(this.host.running.config.limits, connection, data);
    if (!packet) return;
    const { flusher } = this.context;
    // An action that is under way may have written already, and this input may let its screen be drawn.
    flusher.handling(connection.session?.flows.length === 0 ? connection : undefined);
    try {
      route(connection, packet, this.logins);
    } catch (error) {
      this.host.errors.blame("menuhall", `packet ${packet.type}`, error, connection.session?.user);
    }
    flusher.handling(undefined);
  }

  release(connection: Connection): void {
    this.perAddress.add(connection.address, -1);
    this.connections.delete(connection);
    this.stopWatching(connection);
    connection.leaveSession();
  }

  afterFlush(work: () => void): void {
    this.context.flusher.after(work);
  }

  /** How many players may have text that the server has not been sent. */
  get writers(): number {
    return [...this.connections].filter(({ isWriting }) => isWriting).length;
  }

  /**
   * Gives writers time to save, tells every client to come back, lets work under way finish, and unloads the plugins.
   * A second call can cut the wait for writers short.
   */
  stop(saveSeconds = this.host.running.config.limits.saveSeconds): Promise<void> {
    this.saveDeadline = Math.min(this.saveDeadline, performance.now() + saveSeconds * 1000);
    return (this.stopping ??= this.shutDown(saveSeconds));
  }

  /** A v11 client sends its text only at Save, and throws it away if the server has gone by then. */
  private async waitForWriters(seconds: number): Promise<void> {
    const writers = [...this.connections].filter(({ isWriting }) => isWriting);
    if (seconds > 0) for (const writer of writers) writer.tell(msg("shell-save-now", { seconds }));
    while (
      performance.now() < this.saveDeadline &&
      writers.some((writer) => writer.isWriting || writer.isWorking)
    )
      await sleep(50);
    for (const writer of writers) if (writer.isWriting) writer.tell("shell-save-later");
  }

  private async shutDown(saveSeconds: number): Promise<void> {
    this.logins.isStopping = true;
    this.host.onChange = () => undefined;
    const closed = this.listener.close();
    if (this.writers > 0) await this.waitForWriters(saveSeconds);
    clearTimeout(this.heartbeat);
    clearInterval(this.sightings);
    this.stopFollowing?.();
    for (const connection of this.connections) connection.defer("server-stopping", RETRY_SECONDS);
    const impatience = setTimeout(() => this.listener.cutSockets(), GOODBYE_MILLISECONDS);
    try {
      await Promise.all([this.host.close(), closed]);
      clearTimeout(impatience);
    } finally {
      this.unlock();
    }
  }

  private accept(socket: PlayerSocket, stream: Socket, address: string): void {
    const { limits } = this.host.running.config;
    const connection = (socket.connection = new Connection(socket, stream, address, this.context));
    socket.owner = this;
    this.connections.add(connection);
    const isFull = this.anonymous.size >= limits.anonymousConnections;
    const stopWatching = watchAnonymous(connection, stream, limits.loginSeconds);

    if (this.perAddress.add(address, 1) > limits.connectionsPerAddress)
      connection.refuse("too-many-connections");
    else if (this.stopping || isFull) connection.defer("server-busy", RETRY_SECONDS);
    else return void this.anonymous.set(connection, stopWatching);
    socket.once("close", stopWatching);
  }

  private stopWatching(connection: Connection): void {
    this.anonymous.get(connection)?.();
    this.anonymous.delete(connection);
  }

  private startChores(): void {
    const { accounts, errors, storage } = this.host;
    const logAs = (message: string) => (err: unknown) => errors.log.error({ err }, message);
    accounts.names.complete();
    storage.startServing(logAs("Cannot flush the database"));
    this.stopFollowing = accounts.followOthers(logAs("Cannot read the command line's changes to accounts"));
    this.sightings = setInterval(() => this.host.saveSightings(SIGHTINGS_AT_ONCE), SIGHTINGS_MILLISECONDS);
    this.startHeartbeat();
  }

  /** Clients send no heartbeat of their own, so a dead line shows only by a ping that goes unanswered. */
  private startHeartbeat(): void {
    let round: Connection[] = [];
    let step = 0;
    const beat = () => {
      if (step === 0) round = [...this.connections];
      for (let index = step; index < round.length; index += HEARTBEAT_STEPS) {
        const connection = round[index]!;
        if (connection.alive) connection.socket.ping();
        else connection.socket.terminate();
        connection.alive = false;
      }
      step = (step + 1) % HEARTBEAT_STEPS;
      this.heartbeat = setTimeout(
        beat,
        (this.host.running.config.limits.heartbeatSeconds * 1000) / HEARTBEAT_STEPS,
      );
    };
    beat();
  }
}
