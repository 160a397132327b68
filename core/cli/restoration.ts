// The moves that put a backup in place. Each is written down first, so that all can be undone, even after a crash.
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { listFiles } from "../files/folders.ts";
import { move, remove } from "../files/move.ts";
import { flushFolder, writeDurably } from "../files/write.ts";
import { BACKUPS } from "../storage/archive.ts";
import { lockFolder } from "../storage/lock.ts";

const WITH_DATES = { preserveTimestamps: true };

const journalIn = (dir: string) => path.join(dir, BACKUPS, "restoring.json");

export class Restoration {
  /** Where the backup is unpacked. */
  readonly unpacked: string;
  /** Where whatever it replaces is kept. */
  readonly replaced: string;

  constructor(
    private readonly dir: string,
    private readonly stamp: string,
    /** Paths are from the server folder, which may itself be moved before the next command. */
    private readonly moves: [from: string, to: string][] = [],
  ) {
    this.unpacked = path.join(dir, BACKUPS, `restoring-${stamp}`);
    this.replaced = path.join(dir, BACKUPS, `replaced-${stamp}`);
  }

  /** Undoes a restore that was cut short, and gives whether there was one. Throws if one is still running. */
  static async undoUnfinished(dir: string): Promise<boolean> {
    if (!existsSync(journalIn(dir))) return false;
    const unlock = lockFolder(dir);
    try {
      const { stamp, moves } = JSON.parse(readFileSync(journalIn(dir), "utf8")) as {
        stamp: string;
        moves: [string, string][];
      };
      await new Restoration(dir, stamp, moves).undo();
      return true;
    } finally {
      unlock();
    }
  }

  /** Puts `source`, if there is one, at `target`. What was there is kept under the name `aside`. */
  async replace(target: string, source: string, aside: string): Promise<void> {
    await this.move(target, path.join(this.replaced, aside));
    await this.move(source, target);
  }

  async commit(): Promise<void> {
    const folders = new Set(this.moves.flat().map((each) => path.resolve(this.dir, each, "..")));
    for (const folder of folders) await flushFolder(folder);
    await this.finish();
  }

  async undo(): Promise<void> {
    while (this.moves.length > 0) {
      const [from, to] = this.moves.at(-1)!.map((each) => path.resolve(this.dir, each)) as [string, string];
      // With both there, a copy to another disk was cut short, and both are whole.
      if (existsSync(to)) await (existsSync(from) ? remove(to) : move(to, from, WITH_DATES));
      this.moves.pop();
      await this.writeJournal();
    }
    if (listFiles(this.replaced).length === 0) await remove(this.replaced);
    await this.finish();
  }

  /** Does nothing if there is no `from`. */
  async move(from: string, to: string): Promise<void> {
    if (!existsSync(from)) return;
    this.moves.push([path.relative(this.dir, from), path.relative(this.dir, to)]);
    await this.writeJournal();
    await move(from, to, WITH_DATES);
  }

  private writeJournal(): Promise<void> {
    return writeDurably(journalIn(this.dir), JSON.stringify({ stamp: this.stamp, moves: this.moves }));
  }

  private async finish(): Promise<void> {
    await remove(journalIn(this.dir));
    if (existsSync(path.join(this.dir, BACKUPS))) await flushFolder(path.join(this.dir, BACKUPS));
    await remove(this.unpacked).catch(() => undefined); // Only a copy of the backup is left in it.
  }
}
