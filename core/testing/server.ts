import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { stringify } from "yaml";
import type { AccountChange, Accounts } from "../accounts/account.ts";
import { hashPassword } from "../accounts/passwords.ts";
import type { Services } from "../api/hooks.ts";
import { readConfig } from "../folder/config.ts";
import { discover } from "../folder/discovery.ts";
import { requirementsOf } from "../folder/known-plugins.ts";
import type { Host } from "../host/host.ts";
import { Fault, suggest } from "../kernel/fault.ts";
import { Server } from "../net/server.ts";
import { Clock } from "../runtime/clock.ts";
import { createRandom, type Random } from "../runtime/random.ts";
import { TestPlayer, type ClientKind, type Stage, type TestPacket } from "./player.ts";

const PASSWORD = "test password";
const SETTLE_MILLISECONDS = 50_000;
/** Scripted players all come from one address, faster than people do. */
const TEST_LIMITS = {
  loginsPerMinute: 1e6,
  registrationsPerMinute: 1e6,
  connectionsPerAddress: 1e6,
  packetsPerSecond: 1e6,
};

/** What to boot. */
export interface TestServerOptions {
  /** Names of bundled plugins, and paths or URLs of plugin folders. What they require comes too. The default is every bundled one. */
  plugins?: readonly (string | URL)[];
  /** The contents of `menuhall.yaml`. */
  settings?: { plugins?: object; limits?: object; [key: string]: unknown };
  /** Files to write in the server folder, by relative path. Plugins among them are on. */
  files?: Readonly<Record<string, string | Uint8Array>>;
  /** Folders to copy into the server folder: `{ documents: "/path/to/library" }`. */
  copy?: Readonly<Record<string, string | URL>>;
  /** Makes `ctx.random` give the same numbers at every run. */
  seed?: number | string;
  /** Sees every packet that a scripted player receives. A throw fails the test when the server stops. */
  onPacket?(packet: TestPacket, client: "desktop" | "web" | "menuhall"): void;
}

/** Who joins, and with which client. The default is an approved player, in English, on the v11 desktop client. */
export interface JoinOptions extends AccountChange {
  client?: "desktop" | "web" | "menuhall";
  password?: string;
  /** Roles that plugins declare, such as `board.moderator`. */
  roles?: readonly string[];
}

const running = new Set<TestServer>();
let passwordHash: Promise<string> | undefined;

/**
 * Boots a real server on a temporary folder and a free port.
 * @example
 * const server = await startServer({ plugins: [new URL("..", import.meta.url)] });
 * const ana = await server.join("Ana");
 */
export async function startServer(options: TestServerOptions = {}): Promise<TestServer> {
  const dir = realpathSync(mkdtempSync(path.join(tmpdir(), "menuhall-")));
  const server = new TestServer(dir, options);
  try {
    for (const [target, source] of Object.entries(options.copy ?? {}))
      copyFolder(source, path.join(dir, target));
    for (const [file, content] of Object.entries(options.files ?? {})) server.write(file, content);
    if (!options.files?.["menuhall.yaml"])
      server.write("menuhall.yaml", stringify(settingsFor(dir, options)));
    await server.restart();
  } catch (error) {
    rmSync(dir, { recursive: true, force: true });
    throw error;
  }
  running.add(server);
  return server;
}

/** Stops every server that is still running. Give it to `afterEach`. */
export async function stopServers(): Promise<void> {
  const results = await Promise.allSettled([...running].map((server) => server.stop()));
  for (const result of results) if (result.status === "rejected") throw result.reason;
}

/** A running server. Stopping it fails if it has logged an error or a fault that the test did not take. */
export class TestServer {
  /** Every line of the log. */
  readonly log: Record<string, unknown>[] = [];
  private readonly errors: string[] = [];
  private readonly players = new Set<TestPlayer>();
  private server: Server | undefined;
  private port = 0;
  private restarting: Promise<void> | undefined;
  private readonly clock = new Clock();
  private readonly random: Random;

  /** @internal */
  constructor(
    /** The server folder. */
    readonly dir: string,
    private readonly options: TestServerOptions,
  ) {
    this.random = createRandom(options.seed?.toString());
  }

  get url(): string {
    return this.server!.url;
  }

  /** The link that creates the owner, if there was none at start-up. */
  get ownerLink(): string | undefined {
    return this.server!.ownerLink;
  }

  get accounts(): Accounts {
    return this.host.accounts;
  }

  /** @internal */
  get host(): Host {
    return this.server!.host;
  }

  service<Name extends keyof Services>(name: Name): Services[Name] {
    return this.host.registries.services.get(name) as Services[Name];
  }

  /** Turns a plugin on or off, as the owner would from the Admin menu. */
  async switchPlugin(name: string, on: boolean): Promise<void> {
    await this.host.reloader.switchPlugin(name, on);
    await this.settle();
  }

  /** Moves the server's clock on, for `ctx.now`, `ctx.after`, `ctx.every`, dialogs' time limits and held places. */
  async advance(milliseconds: number): Promise<void> {
    await this.clock.advance(milliseconds, () => new Promise(setImmediate));
    await this.settle();
  }

  /** The faults and logged errors since this was last called. */
  takeErrors(): string[] {
    return this.errors.splice(0);
  }

  /** Writes a file in the server folder, as an owner would by hand. */
  write(file: string, content: string | Uint8Array): void {
    mkdirSync(path.dirname(path.join(this.dir, file)), { recursive: true });
    writeFileSync(path.join(this.dir, file), content);
  }

  /** Logs a scripted player in, creating the account if there is none. */
  async join(
    name: string,
    { client, password, roles = [], ...account }: JoinOptions = {},
  ): Promise<TestPlayer> {
    if (!this.accounts.find(name)) {
      const secret = {
        passwordHash: await (password ? hashPassword(password) : (passwordHash ??= hashPassword(PASSWORD))),
      };
      await this.accounts.create({ name, ...account, ...secret });
    }
    for (const role of roles) this.host.roles.set(this.accounts.find(name)!, role, true);
    const player = this.player(name, { client, password });
    await player.connect();
    return player;
  }

  /** A scripted player who has no account made for them and has not connected, for testing logins. */
  player(
    name: string,
    { client = "desktop", password = PASSWORD }: Pick<JoinOptions, "client" | "password"> = {},
  ): TestPlayer {
    const inspect = (packet: TestPacket, kind: ClientKind) => {
      try {
        this.options.onPacket?.(packet, kind);
      } catch (error) {
        this.errors.push(String(error));
      }
    };
    const rows = () => this.host.sessions.get(this.accounts.find(name)?.id ?? 0)?.dialogs.at(-1)?.rows ?? [];
    const stage: Stage = {
      url: this.url,
      settle: () => this.settle(),
      inspect,
      switchedOn: () => rows().flatMap(({ id, checked }) => (checked ? id : [])),
    };
    const player = new TestPlayer(name, password, client, stage);
    this.players.add(player);
    return player;
  }

  /** Resolves when no action is at work, and every scripted player has received all that was sent. */
  async settle(): Promise<void> {
    await this.restarting;
    const flush = () => Promise.all([...this.players].map((player) => player.flush()));
    const deadline = Date.now() + SETTLE_MILLISECONDS;
    await flush();
    while (this.server && !this.server.idle) {
      if (Date.now() > deadline)
        throw new Error("An action is still at work. To go on without it, send with { wait: false }.");
      await new Promise((resolve) => setTimeout(resolve, 1));
    }
    await this.restarting;
    await flush();
  }

  /** Stops and starts again on the same folder and port. Players come back with `connect`. */
  async restart(whileStopped?: () => unknown): Promise<void> {
    await this.server?.stop(this.saveSeconds);
    this.server = undefined;
    await whileStopped?.();
    const write = (line: string) => {
      const entry = JSON.parse(line) as Record<string, unknown>;
      this.log.push(entry);
      if (entry.level === "error")
        this.errors.push(`${String(entry.msg)} ${(entry.err as Error | undefined)?.stack ?? ""}`.trim());
    };
    this.server = await Server.start({
      dir: this.dir,
      port: this.port,
      clock: this.clock,
      random: this.random,
      onRestart: () => void (this.restarting = this.restart()),
      logTo: { write },
    });
    this.port = Number(new URL(this.url).port);
  }

  /** A scripted player who has an editor open is not waited for, unless the test's own settings say so. */
  private get saveSeconds(): number {
    return (this.options.settings?.limits as { saveSeconds?: number } | undefined)?.saveSeconds ?? 0;
  }

  async stop(): Promise<void> {
    running.delete(this);
    await this.restarting;
    await this.server?.stop(0);
    this.server = undefined;
    rmSync(this.dir, { recursive: true, force: true, maxRetries: 3 });
    const errors = this.takeErrors();
    if (errors.length > 0) throw new Error(`The server reported errors:\n${errors.join("\n")}`);
  }
}

function copyFolder(source: string | URL, target: string): void {
  cpSync(source, target, {
    recursive: true,
    filter: (file) => !["node_modules", ".git"].includes(path.basename(file)),
  });
}

function settingsFor(dir: string, { plugins, settings = {} }: TestServerOptions): object {
  const isFolder = (plugin: string | URL) => typeof plugin !== "string" || /[\\/]|^\./.test(plugin);
  plugins?.filter(isFolder).forEach((folder, index) => {
    const name = path.basename(typeof folder === "string" ? path.resolve(folder) : folder.pathname);
    copyFolder(folder, path.join(dir, "plugins", name || `plugin-${index}`));
  });
  const found = discover(dir, readConfig(dir), () => undefined);
  const names = found.map(({ name }) => name);
  const wanted = new Set(plugins?.filter((plugin) => !isFolder(plugin)).map(String) ?? names);
  for (const name of wanted) {
    if (!names.includes(name))
      throw new Fault("plugin-unknown", `There is no plugin "${name}".${suggest(name, names)}`);
  }
  for (const { name, source } of found) if (source !== "bundled") wanted.add(name);
  for (const plugin of found.filter(({ name }) => wanted.has(name)))
    for (const { name } of requirementsOf(found, plugin)) wanted.add(name);
  const off = Object.fromEntries(names.filter((name) => !wanted.has(name)).map((name) => [name, false]));
  return {
    ...settings,
    limits: { ...TEST_LIMITS, ...settings.limits },
    plugins: { ...off, ...settings.plugins },
  };
}
