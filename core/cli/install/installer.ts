import { existsSync, mkdirSync, mkdtempSync, readFileSync } from "node:fs";
import path from "node:path";
import { listFolder } from "../../files/folders.ts";
import { move, remove } from "../../files/move.ts";
import { isInside } from "../../files/paths.ts";
import { encodeText, readTextOrEmpty } from "../../files/text.ts";
import { writeDurably } from "../../files/write.ts";
import { configFile, readConfig } from "../../folder/config.ts";
import { isInOwnMenus } from "../../folder/content.ts";
import { discover, examine, type FoundPlugin } from "../../folder/discovery.ts";
import { Fault, Faults } from "../../kernel/fault.ts";
import { BACKUPS, snapshotDatabase, timeStamp } from "../../storage/archive.ts";
import { databaseFile } from "../../storage/database.ts";
import type { Terminal } from "../terminal.ts";
import { fetchPlugin } from "./sources.ts";

const ORIGIN = ".menuhall-source";

/** The steps that adding, updating and removing share. Each change to the folder records its undo. */
export class Installer {
  private readonly scratch: string;
  /** Where whatever is replaced or removed is kept. */
  readonly keep: string;
  private readonly undos: (() => unknown)[] = [];

  constructor(private readonly terminal: Terminal) {
    terminal.requireServerFolder();
    // Beside the server's own files, so that moving a plugin into place is one rename.
    const parent = path.join(terminal.dir, "data", "installing");
    mkdirSync(parent, { recursive: true, mode: 0o700 });
    this.scratch = mkdtempSync(parent + path.sep);
    this.keep = path.join(terminal.dir, BACKUPS, `replaced-${timeStamp()}`);
  }

  /** Runs some steps, and undoes them all if one throws. */
  static async run(terminal: Terminal, steps: (installer: Installer) => Promise<void>): Promise<void> {
    const installer = new Installer(terminal);
    try {
      await steps(installer);
    } catch (error) {
      await installer.undo();
      throw error;
    } finally {
      await terminal.close();
      await remove(installer.scratch);
    }
  }

  async undo(): Promise<void> {
    await this.terminal.close();
    for (const undo of this.undos.splice(0).reverse()) await undo();
    if (listFolder(path.join(this.keep, "plugins")).length === 0) await remove(this.keep);
  }

  installed(): FoundPlugin[] {
    return discover(this.terminal.dir, readConfig(this.terminal.dir), () => undefined);
  }

  originOf({ dir }: FoundPlugin): string | undefined {
    return existsSync(path.join(dir, ORIGIN))
      ? readFileSync(path.join(dir, ORIGIN), "utf8").trim()
      : undefined;
  }

  async fetch(source: string): Promise<FoundPlugin> {
    const plugin = examine(await fetchPlugin(source, this.scratch, this.terminal.dir), "folder");
    if (!plugin.manifest)
      throw new Faults(
        plugin.faults.map(
          ({ code, message, place }) => new Fault(code, message, { ...place, file: "plugin.yaml" }),
        ),
      );
    await writeDurably(path.join(plugin.dir, ORIGIN), `${source}\n`);
    return plugin;
  }

  async move(from: string, to: string): Promise<void> {
    const copying = { verbatimSymlinks: true };
    await move(from, to, copying);
    this.undos.push(() => move(to, from, copying));
  }

  setAside({ dir, name }: FoundPlugin): Promise<void> {
    return this.move(dir, path.join(this.keep, "plugins", name));
  }

  async editSettings(edit: (text: string, file: string) => string): Promise<void> {
    const file = configFile(this.terminal.dir);
    const saved = readTextOrEmpty(file);
    const text = edit(saved.text, file);
    if (text === saved.text) return;
    await writeDurably(file, encodeText(text, saved.style));
    this.undos.push(() => writeDurably(file, encodeText(saved.text, saved.style)));
  }

  /** Starts the folder as it is now, on a copy of the database, and gives its faults. */
  async rehearse(): Promise<readonly Fault[]> {
    const { terminal, scratch } = this;
    const database = path.join(mkdtempSync(path.join(scratch, "database-")), "copy.db");
    if (existsSync(databaseFile(terminal.dir))) snapshotDatabase(terminal.dir, database);
    const { faults } = (await terminal.boot("inspect", { onFault: () => undefined, database })).running;
    await terminal.close();
    return faults;
  }

  /** Of a rehearsal's faults, those that lie in a plugin, that would stop the server, or that are new. */
  blame(faults: readonly Fault[], dir: string, earlier: readonly Fault[]): Fault[] {
    const isOld = ({ message }: Fault) => earlier.some((fault) => fault.message === message);
    const matters = (fault: Fault) =>
      isInOwnMenus(this.terminal.dir, fault) || fault.message.includes("did not start");
    return faults.filter((fault) =>
      isInside(dir, fault.place.file) ? matters(fault) || !isOld(fault) : matters(fault) && !isOld(fault),
    );
  }
}
