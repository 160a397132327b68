import type http from "node:http";
import https from "node:https";
import { isIPv6, type AddressInfo } from "node:net";
import type { Duplex } from "node:stream";
import type { Route } from "../api/context.ts";
import type { Config } from "../folder/config.ts";
import type { ErrorReporter } from "../host/errors.ts";
import type { Registry } from "../kernel/registry.ts";
import { Proxies } from "./address.ts";
import { answerWithoutUpgrading, createHttpServer, listen, patienceOf, readTls } from "./http.ts";
import { SocketGuard } from "./sockets.ts";

type Upgrade = (request: http.IncomingMessage, stream: Duplex, head: Buffer, address: string) => void;

/** The server's one port. It follows the settings as they change, and the sockets that are open stay so. */
export class Listener {
  private http: http.Server;
  private proxies: Proxies;
  private address = { host: "", port: 0 };
  private relistening: Promise<void> | undefined;
  private readonly guard = new SocketGuard(
    () => this.running.config.limits.connectionsPerAddress,
    (address) => this.proxies.has(address),
  );

  constructor(
    private readonly dir: string,
    private readonly running: { readonly config: Config },
    private readonly routes: Registry<Route>,
    private readonly errors: ErrorReporter,
    private readonly onUpgrade: Upgrade,
  ) {
    this.proxies = new Proxies(running.config.proxies);
    this.http = this.create();
  }

  get url(): string {
    const { host, port } = this.address;
    return `${this.http instanceof https.Server ? "https" : "http"}://${isIPv6(host) ? `[${host}]` : host}:${port}`;
  }

  /** For a browser on this machine. Windows cannot open an address that stands for all of them. */
  get localUrl(): string {
    return this.url.replace("//0.0.0.0:", "//127.0.0.1:").replace("//[::]:", "//[::1]:");
  }

  async listen(host: string, port: number): Promise<void> {
    await listen(this.http, port, host);
    this.address = { host, port: (this.http.address() as AddressInfo).port };
    this.http.on("error", (err) => this.errors.log.error({ err }, "Cannot accept a connection"));
  }

  followSettings(): void {
    const { config } = this.running;
    const pair = readTls(this.dir, config);
    this.proxies = new Proxies(config.proxies);
    Object.assign(this.http, patienceOf(config));
    if (pair && this.http instanceof https.Server) this.http.setSecureContext(pair);
    else if (pair || this.http instanceof https.Server) {
      this.http.close();
      this.http = this.create();
      this.relistening = this.listen(this.address.host, this.address.port).catch(this.errors.report);
    }
  }

  /** Takes no more requests. Resolves when every socket has closed. */
  async close(): Promise<void> {
    await this.relistening;
    const closed = new Promise((resolve) => this.http.close(resolve));
    this.http.closeAllConnections();
    await closed;
  }

  cutSockets(): void {
    this.guard.cutAll();
  }

  private create(): http.Server {
    const server = createHttpServer(this.dir, this.running.config, this.routes, this.errors);
    this.guard.watch(server);
    return server.on("upgrade", (request, stream, head) => {
      if (request.headers.upgrade?.toLowerCase() !== "websocket") answerWithoutUpgrading(server, request);
      else this.onUpgrade(request, stream, head, this.proxies.clientOf(request));
    });
  }
}
