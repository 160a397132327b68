import { existsSync, statSync } from "node:fs";
import path from "node:path";
import { createInterface } from "node:readline";
import { Writable } from "node:stream";
import { checkPasswordRules } from "../accounts/passwords.ts";
import { configFile } from "../folder/config.ts";
import { Fault } from "../kernel/fault.ts";
import type { CommandCall } from "../api/hooks.ts";
import { askServer, isServerRunning } from "../host/cli-requests.ts";
import { Host, type HostOptions } from "../host/host.ts";
import { isInside } from "../files/paths.ts";
import { clientsThatKeep } from "../net/dialects/index.ts";
import { databaseFile } from "../storage/database.ts";

export interface Streams {
  input: NodeJS.ReadableStream & { isTTY?: boolean };
  out: { write(text: string): unknown };
  err: { write(text: string): unknown };
}

/** One run of the command line: its server folder, its output, and the host if it needs one. */
export class Terminal {
  failed = false;
  private host: Host | undefined;

  constructor(
    public dir: string,
    private readonly streams: Streams,
  ) {}

  readonly print = (line: string): void => void this.streams.out.write(`${line}\n`);

  /** Names a fault that does not stop this command. */
  readonly warn = (fault: Fault | string): void =>
    void this.streams.err.write(`${String(fault).replaceAll(process.cwd() + path.sep, "")}\n`);

  readonly report = (fault: Fault | string): void => {
    this.failed = true;
    this.warn(fault);
  };

  /** A path as short as it can be said from where the command was run. */
  shorten(file: string): string {
    return isInside(process.cwd(), file) ? path.relative(".", file) || "." : file;
  }

  get isServerFolder(): boolean {
    return existsSync(configFile(this.dir)) || existsSync(databaseFile(this.dir));
  }

  call(args: string[], options: CommandCall["options"]): CommandCall {
    const tellServer = async (news: string) =>
      isServerRunning(this.dir) && !!(await askServer(this.dir, { news }));
    return { args, options, print: this.print, report: this.report, tellServer };
  }

  /** Stops a command that would otherwise leave a database in whichever folder it was run from. */
  requireServerFolder(): void {
    if (this.isServerFolder) return;
    const cure = `Name one with --dir, or make it one with: menuhall init ${this.dir}`;
    throw new Fault("folder-missing", `${this.dir} is not a server folder. ${cure}`);
  }

  /** Like `requireServerFolder`, for commands that can work on a folder with no settings. */
  requireFolder(): void {
    if (statSync(this.dir, { throwIfNoEntry: false })?.isDirectory()) return;
    throw new Fault(
      "folder-missing",
      `There is no folder ${this.dir}. Make it with: menuhall init ${this.dir}`,
    );
  }

  /** Boots a host without listening, in place of any booted before. */
  async boot(
    mode: Exclude<HostOptions["mode"], "serve">,
    options: Pick<HostOptions, "onFault" | "config" | "database" | "logTo"> = {},
  ): Promise<Host> {
    await this.close();
    return (this.host = await Host.boot({
      dir: this.dir,
      mode,
      onFault: this.warn,
      clientsThatKeep,
      ...options,
    }));
  }

  async close(): Promise<void> {
    const { host } = this;
    this.host = undefined;
    await host?.close();
  }

  /** In a script there is nobody to ask, and the command itself is the yes. */
  async confirm(question: string): Promise<boolean> {
    const { input, err } = this.streams;
    if (!input.isTTY) return true;
    const reader = createInterface({ input, terminal: false });
    err.write(`${question} Type yes or no: `);
    const { value = "" } = (await reader[Symbol.asyncIterator]().next()) as { value?: string };
    reader.close();
    if (/^y(es)?$/i.test(value.trim())) return true;
    this.report("Nothing has changed.");
    return false;
  }

  /** From a prompt that does not echo or, in a pipe, from the first line of standard input. */
  async readPassword(): Promise<string> {
    const { input, err } = this.streams;
    const terminal = input.isTTY;
    const output = new Writable({ write: (_chunk, _encoding, done) => done() });
    const reader = createInterface({ input, output, terminal });
    reader.on("SIGINT", () => reader.close());
    const lines = reader[Symbol.asyncIterator]();
    const ask = async (prompt: string) => {
      if (terminal) err.write(prompt);
      const { value = "" } = (await lines.next()) as { value?: string };
      if (terminal) err.write("\n");
      return value;
    };
    try {
      const password = await ask("Password: ");
      checkPasswordRules(password);
      if (terminal && password !== (await ask("The same again: ")))
        throw new Fault("command-failed", "The two passwords differ.");
      return password;
    } finally {
      reader.close();
    }
  }
}
