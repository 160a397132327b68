import { existsSync } from "node:fs";
import path from "node:path";
import { createInterface } from "node:readline";
import { Writable } from "node:stream";
import { configFile } from "../kernel/config.ts";
import { Fault } from "../kernel/fault.ts";
import type { CommandCall } from "../kernel/hook-types.ts";
import { Host, type HostOptions } from "../kernel/host.ts";
import { databaseFile } from "../storage/database.ts";

/** One run of the command line: its server folder, its output, and the kernel if it needs one. */
export class Terminal {
  failed = false;
  private host: Host | undefined;

  constructor(public dir: string) {}

  readonly print = (line: string): void => void process.stdout.write(`${line}\n`);

  /** Names a fault that does not stop this command. */
  readonly warn = (fault: Fault | string): void =>
    void process.stderr.write(`${String(fault).replaceAll(process.cwd() + path.sep, "")}\n`);

  readonly report = (fault: Fault | string): void => {
    this.failed = true;
    this.warn(fault);
  };

  get isServerFolder(): boolean {
    return existsSync(configFile(this.dir)) || existsSync(databaseFile(this.dir));
  }

  call(args: string[], options: CommandCall["options"]): CommandCall {
    return { args, options, print: this.print, report: this.report };
  }

  /** Boots the kernel without listening, in place of any booted before. */
  async boot(
    mode: Exclude<HostOptions["mode"], "serve">,
    onFault: HostOptions["onFault"] = this.warn,
  ): Promise<Host> {
    await this.close();
    return (this.host = await Host.boot({ dir: this.dir, mode, onFault }));
  }

  async close(): Promise<void> {
    const { host } = this;
    this.host = undefined;
    await host?.close();
  }

  /** From a prompt that does not echo or, in a pipe, from the first line of standard input. */
  async readPassword(): Promise<string> {
    const terminal = process.stdin.isTTY;
    const output = new Writable({ write: (_chunk, _encoding, done) => done() });
    const reader = createInterface({ input: process.stdin, output, terminal });
    reader.on("SIGINT", () => reader.close());
    const lines = reader[Symbol.asyncIterator]();
    const ask = async (prompt: string) => {
      if (terminal) process.stderr.write(prompt);
      const { value = "" } = (await lines.next()) as { value?: string };
      if (terminal) process.stderr.write("\n");
      return value;
    };
    try {
      const password = await ask("Password: ");
      if (terminal && password && password !== (await ask("The same again: ")))
        throw new Fault("command-failed", "The two passwords differ.");
      return password;
    } finally {
      reader.close();
    }
  }
}
