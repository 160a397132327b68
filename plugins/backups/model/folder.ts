import { whenFree } from "menuhall";
import { readdirSync, statSync } from "node:fs";
import { rm } from "node:fs/promises";
import path from "node:path";

/** The time in a name is UTC, with no marks. Only those that are named `scheduled` are ever deleted. */
const NAME = /^(menuhall|scheduled)-(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)(\d{3})Z\.zip$/;

export interface Backup {
  name: string;
  file: string;
  time: number;
  isScheduled: boolean;
}

/** The server's `backups/`. It makes one backup at a time. */
export class BackupFolder {
  private readonly dir: string;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    serverDir: string,
    private readonly write: (file: string) => Promise<void>,
  ) {
    this.dir = path.join(serverDir, "backups");
  }

  /** Newest first. */
  all(): Backup[] {
    const names = statSync(this.dir, { throwIfNoEntry: false })?.isDirectory() ? readdirSync(this.dir) : [];
    return names
      .filter((name) => NAME.test(name))
      .map((name) => ({
        name,
        file: path.join(this.dir, name),
        time: Date.parse(name.replace(NAME, "$2-$3-$4T$5:$6:$7.$8Z")),
        isScheduled: name.startsWith("scheduled"),
      }))
      .filter(({ time }) => !Number.isNaN(time))
      .sort((a, b) => b.time - a.time);
  }

  /** Gives its name. */
  make(time: number): Promise<string> {
    return this.inTurn(() => this.save("menuhall", time));
  }

  /** Then deletes the oldest scheduled ones. The new one is spared even if the clock was once ahead, and older ones seem newer. */
  makeScheduled(time: number, keep: number): Promise<void> {
    return this.inTurn(async () => {
      const newest = await this.save("scheduled", time);
      const others = this.all().filter(({ isScheduled, name }) => isScheduled && name !== newest);
      for (const { file } of others.slice(keep - 1)) await whenFree(() => rm(file, { force: true }));
    });
  }

  idle(): Promise<unknown> {
    return this.queue;
  }

  private async save(kind: "menuhall" | "scheduled", time: number): Promise<string> {
    const name = `${kind}-${new Date(time).toISOString().replace(/[-:.]/g, "")}.zip`;
    await this.write(path.join(this.dir, name));
    return name;
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const done = this.queue.then(work);
    this.queue = done.catch(() => undefined);
    return done;
  }
}
