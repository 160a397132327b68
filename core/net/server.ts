import type http from "node:http";
import { isIPv6, type AddressInfo, type Socket } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { WebSocket, WebSocketServer } from "ws";
import { Host, type HostOptions } from "../kernel/host.ts";
import { msg } from "../locale/text.ts";
import { lockFolder } from "../storage/lock.ts";
import { Proxies, Tally } from "./address.ts";
import { Connection, type Listener } from "./connection.ts";
import { clientsThatKeep, SUBPROTOCOL } from "./dialects/index.ts";
import { Entrance } from "./entrance.ts";
import { createHttpServer, listen } from "./http.ts";
import { guardSockets } from "./sockets.ts";

const RETRY_SECONDS = 5;
/** How long a client has to answer a goodbye. It does not get to hold its socket by ignoring one. */
const GOODBYE_MILLISECONDS = 1000;
/** All that a client may send before it has logged in. */
const ANONYMOUS_BYTES = 65_536;
const TOO_LARGE = 1009;
/** The heartbeat goes round in this many steps, so that thousands of pings never leave at once. */
const HEARTBEAT_STEPS = 100;

/** At an oversized packet ws closes without a word. This gives the player one first. */
class PlayerSocket extends WebSocket {
  connection: Connection | undefined;

  override close(code?: number, data?: string | Buffer): void {
    if (code === TOO_LARGE) this.connection?.refuseOversized();
    super.close(code, data);
  }
}

export interface ServerOptions extends Omit<HostOptions, "mode" | "clientsThatKeep"> {
  /** In place of the one in the settings. */
  port?: number;
}

/** A host with its one port, for HTTP and WebSocket alike. */
export class Server implements Listener {
  readonly entrance: Entrance;
  private readonly http: http.Server;
  private readonly connections = new Set<Connection>();
  /** Connections that have yet to log in, each with the way to stop watching it. */
  private readonly anonymous = new Map<Connection, () => void>();
  private readonly perAddress = new Tally();
  private readonly cutSockets: () => void;
  private heartbeat: NodeJS.Timeout | undefined;
  private stopFollowing: (() => void) | undefined;
  private stopping: Promise<void> | undefined;

  static async start(options: ServerOptions): Promise<Server> {
    const unlock = lockFolder(options.dir);
    let host: Host | undefined;
    try {
      host = await Host.boot({ ...options, mode: "serve", clientsThatKeep });
      const server = new Server(host, unlock);
      await listen(server.http, options.port ?? host.config.port, host.config.host);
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
    this.entrance = new Entrance(host);
    this.http = createHttpServer(host);
    const { limits } = host.config;
    const proxies = new Proxies(host.config.proxies);
    this.cutSockets = guardSockets(this.http, proxies, limits.connectionsPerAddress);
    const options = {
      WebSocket: PlayerSocket,
      noServer: true,
      clientTracking: false,
      maxPayload: limits.packetBytes,
      closeTimeout: GOODBYE_MILLISECONDS,
      handleProtocols: (offered: Set<string>) => offered.has(SUBPROTOCOL) && SUBPROTOCOL,
    };
    const sockets = new WebSocketServer(options);
    this.http.on("upgrade", (request, stream, head) => {
      const address = proxies.clientOf(request);
      sockets.handleUpgrade(request, stream, head, (socket) =>
        this.accept(socket as PlayerSocket, request.socket, address),
      );
    });
  }

  get url(): string {
    const { host, tls } = this.host.config;
    return `${tls ? "https" : "http"}://${isIPv6(host) ? `[${host}]` : host}:${(this.http.address() as AddressInfo).port}`;
  }

  /** Opens the web client to create the owner. The code is in the fragment, which reaches no proxy's log. */
  get ownerLink(): string | undefined {
    const code = this.entrance.ownerCode;
    return code && `${this.url}/#owner=${code}`;
  }

  /** Whether there is nothing left to do until a client acts. */
  get idle(): boolean {
    return this.host.sessions.idle && ![...this.connections].some((connection) => connection.loggingIn);
  }

  get isStopping(): boolean {
    return this.stopping !== undefined;
  }

  loggedIn(connection: Connection): void {
    this.anonymous.get(connection)?.();
    this.anonymous.delete(connection);
  }

  release(connection: Connection): void {
    this.perAddress.add(connection.address, -1);
    this.connections.delete(connection);
    this.loggedIn(connection);
  }

  /** How many players may have text that the server has not been sent. */
  get writers(): number {
    return [...this.connections].filter(({ isWriting }) => isWriting).length;
  }

  /** Gives writers time to save, tells every client to come back, lets work under way finish, and unloads the plugins. */
  stop(saveSeconds = this.host.config.limits.saveSeconds): Promise<void> {
    return (this.stopping ??= this.shutDown(saveSeconds));
  }

  /** A v11 client sends its text only at Save, and throws it away if the server has gone by then. */
  private async waitForWriters(seconds: number): Promise<void> {
    const deadline = performance.now() + seconds * 1000;
    const writers = [...this.connections].filter(({ isWriting }) => isWriting);
    if (seconds > 0) for (const writer of writers) writer.tell(msg("shell-save-now", { seconds }));
    while (performance.now() < deadline && writers.some((writer) => writer.isWriting || writer.isWorking))
      await sleep(50);
    for (const writer of writers) if (writer.isWriting) writer.tell("shell-save-later");
  }

  private async shutDown(saveSeconds: number): Promise<void> {
    const closed = new Promise((resolve) => this.http.close(resolve));
    this.http.closeAllConnections();
    if (this.writers > 0) await this.waitForWriters(saveSeconds);
    clearInterval(this.heartbeat);
    this.stopFollowing?.();
    for (const connection of this.connections) connection.defer("server-stopping", RETRY_SECONDS);
    const impatience = setTimeout(this.cutSockets, GOODBYE_MILLISECONDS);
    try {
      await Promise.all([this.host.close(), closed]);
      clearTimeout(impatience);
    } finally {
      this.unlock();
    }
  }

  private accept(socket: PlayerSocket, stream: Socket, address: string): void {
    const { limits } = this.host.config;
    const connection = (socket.connection = new Connection(socket, address, this));
    this.connections.add(connection);
    socket.on("message", onMessage).on("pong", onPong).on("close", onClose).on("error", ignore);
    const stopWatching = watchAnonymous(connection, stream, limits.loginSeconds);

    if (this.perAddress.add(address, 1) > limits.connectionsPerAddress)
      connection.refuse("too-many-connections");
    else if (this.isStopping || this.anonymous.size >= limits.anonymousConnections)
      connection.defer("server-busy", RETRY_SECONDS);
    else this.anonymous.set(connection, stopWatching);
  }

  private startChores(): void {
    const { accounts, log, storage } = this.host;
    const logAs = (message: string) => (err: unknown) => log.error({ err }, message);
    this.http.on("error", logAs("Cannot accept a connection"));
    storage.keepFlushed(logAs("Cannot flush the database"));
    this.stopFollowing = accounts.followOthers(logAs("Cannot read the command line's changes to accounts"));
    this.startHeartbeat();
  }

  /** Clients send no heartbeat of their own, so a dead line shows only by a ping that goes unanswered. */
  private startHeartbeat(): void {
    let round: Connection[] = [];
    let step = 0;
    const interval = (this.host.config.limits.heartbeatSeconds * 1000) / HEARTBEAT_STEPS;
    this.heartbeat = setInterval(() => {
      if (step === 0) round = [...this.connections];
      for (let index = step; index < round.length; index += HEARTBEAT_STEPS) {
        const connection = round[index]!;
        if (connection.alive) connection.socket.ping();
        else connection.socket.terminate();
        connection.alive = false;
      }
      step = (step + 1) % HEARTBEAT_STEPS;
    }, interval);
  }
}

/** Holds a connection to a little time and a few bytes, until the function that this returns is called. */
function watchAnonymous(connection: Connection, stream: Socket, seconds: number): () => void {
  const timer = setTimeout(() => connection.refuse("login-too-slow"), seconds * 1000);
  // Counted on the stream, because ws would gather a whole packet of the largest size before handing it over.
  const weigh = () => {
    if (stream.bytesRead <= ANONYMOUS_BYTES) return;
    connection.refuseOversized(ANONYMOUS_BYTES);
    connection.socket.pause();
  };
  const stop = () => {
    clearTimeout(timer);
    stream.off("data", weigh).off("close", stop);
  };
  stream.on("data", weigh).on("close", stop);
  return stop;
}

// All sockets share these listeners, since closures would be kept for every idle player.
function onMessage(this: WebSocket, data: unknown): void {
  (this as PlayerSocket).connection!.receive(data as Buffer);
}

function onPong(this: WebSocket): void {
  (this as PlayerSocket).connection!.alive = true;
}

function onClose(this: WebSocket): void {
  (this as PlayerSocket).connection!.closed();
}

/** ws closes the socket itself after an error, with the code that names the cause. */
function ignore(): void {}
