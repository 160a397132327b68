import type http from "node:http";
import { isIPv6, type AddressInfo } from "node:net";
import { WebSocketServer, type WebSocket } from "ws";
import { Host, type HostOptions } from "../kernel/host.ts";
import { lockFolder } from "../storage/lock.ts";
import { addressReader } from "./address.ts";
import { Connection, type Listener } from "./connection.ts";
import { Entrance } from "./entrance.ts";
import { createHttpServer, listen } from "./http.ts";
import { SUBPROTOCOL } from "./packets.ts";

const RETRY_SECONDS = 5;
const GOODBYE_MILLISECONDS = 1000;
/** The heartbeat goes round in this many steps, so that thousands of pings never leave at once. */
const HEARTBEAT_STEPS = 100;

export interface ServerOptions extends Omit<HostOptions, "mode"> {
  /** In place of the one in the settings. */
  port?: number;
}

/** A host with its one port, for HTTP and WebSocket alike. */
export class Server implements Listener {
  readonly entrance: Entrance;
  private readonly http: http.Server;
  private readonly connections = new Set<Connection>();
  /** Connections that have yet to log in, each with the timer that ends its chance. */
  private readonly anonymous = new Map<Connection, NodeJS.Timeout>();
  private readonly perAddress = new Map<string, number>();
  private heartbeat: NodeJS.Timeout | undefined;
  private stopping: Promise<void> | undefined;

  static async start(options: ServerOptions): Promise<Server> {
    const unlock = lockFolder(options.dir);
    let host: Host | undefined;
    try {
      host = await Host.boot({ ...options, mode: "serve" });
      const server = new Server(host, unlock);
      await listen(server.http, options.port ?? host.config.port, host.config.host);
      server.startHeartbeat();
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
    const addressOf = addressReader(host.config.proxies);
    const sockets = new WebSocketServer({
      noServer: true,
      clientTracking: false,
      maxPayload: host.config.limits.packetBytes,
      handleProtocols: (offered) => offered.has(SUBPROTOCOL) && SUBPROTOCOL,
    });
    this.http.on("upgrade", (request, stream, head) => {
      const address = addressOf(request);
      sockets.handleUpgrade(request, stream, head, (socket) => this.accept(socket, address));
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

  loggedIn(connection: Connection): void {
    clearTimeout(this.anonymous.get(connection));
    this.anonymous.delete(connection);
  }

  /** Tells every client to come back, lets work under way finish, and unloads the plugins. */
  stop(): Promise<void> {
    return (this.stopping ??= this.shutDown());
  }

  private async shutDown(): Promise<void> {
    clearInterval(this.heartbeat);
    const closed = new Promise((resolve) => this.http.close(resolve));
    this.http.closeAllConnections();
    for (const connection of this.connections) connection.defer("server-stopping", RETRY_SECONDS);
    const impatience = setTimeout(
      () => this.connections.forEach(({ socket }) => socket.terminate()),
      GOODBYE_MILLISECONDS,
    );
    await Promise.all([this.host.close(), closed]);
    clearTimeout(impatience);
    this.unlock();
  }

  private accept(socket: WebSocket, address: string): void {
    const { limits } = this.host.config;
    const connection = new Connection(socket, address, this);
    const fromAddress = (this.perAddress.get(address) ?? 0) + 1;
    this.perAddress.set(address, fromAddress);
    this.connections.add(connection);
    socket.on("message", (data) => connection.receive(data as Buffer));
    socket.on("pong", () => (connection.alive = true));
    socket.on("close", () => this.release(connection));
    socket.on("error", ignore);

    const isOverLimit = fromAddress > limits.connectionsPerAddress;
    const isBusy = this.stopping !== undefined || this.anonymous.size >= limits.anonymousConnections;
    if (isOverLimit) connection.refuse("too-many-connections");
    else if (isBusy) connection.defer("server-busy", RETRY_SECONDS);
    else
      this.anonymous.set(
        connection,
        setTimeout(() => connection.refuse("login-too-slow"), limits.loginSeconds * 1000),
      );
    // A client that was turned away does not get to hold its socket by ignoring the close.
    if (isOverLimit || isBusy) setTimeout(() => socket.terminate(), GOODBYE_MILLISECONDS).unref();
  }

  private release(connection: Connection): void {
    const left = (this.perAddress.get(connection.address) ?? 1) - 1;
    if (left > 0) this.perAddress.set(connection.address, left);
    else this.perAddress.delete(connection.address);
    this.connections.delete(connection);
    this.loggedIn(connection);
    connection.closed();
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

/** ws closes the socket itself after an error, with the code that names the cause. */
function ignore(): void {}
