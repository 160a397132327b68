import { watch } from "chokidar";
import { once } from "node:events";
import path from "node:path";
import { configFile, needingRestart, readConfig } from "../folder/config.ts";
import { causeOf, causesOf } from "../kernel/fault.ts";
import type { Host } from "../host/host.ts";
import { isInside } from "../files/paths.ts";
import type { Edits } from "../host/reloader.ts";
import type { Terminal } from "./terminal.ts";
import { listed } from "./wording.ts";

/** An editor may save in several steps, or several files at once. */
const QUIET_MILLISECONDS = 150;
const OWN_FOLDERS = ["menus", "locales"];
const SOURCE = /\.(ya?ml|ftl|[cm]?[jt]s|json|sql|md|wav|ogg|opus|mp3|m4a|flac|webm)$/;
const NOT_SOURCE = /^(\..*|node_modules|test)$/;

/** Reloads what is saved in the server folder, and in plugins that are installed as packages. */
export async function watchFolder(host: Host, terminal: Terminal): Promise<{ close(): Promise<void> }> {
  const backlog = new Backlog(host, terminal);
  const packages = () =>
    host.plugins.known.filter(({ source }) => source === "package").map(({ dir }) => dir);
  const isIgnored = (file: string) => {
    const root = packages().find((dir) => isInside(dir, file));
    const steps = path.relative(root ?? host.dir, file).split(path.sep);
    const isWatched = root || ["", "menuhall.yaml", "plugins", ...OWN_FOLDERS].includes(steps[0]!);
    return !isWatched || steps.some((step) => NOT_SOURCE.test(step));
  };

  let timer: NodeJS.Timeout | undefined;
  const watcher = watch([host.dir, ...packages()], { ignoreInitial: true, ignored: isIgnored })
    .on("all", (_event, file) => {
      if (!SOURCE.test(file)) return;
      backlog.note(file);
      clearTimeout(timer);
      timer = setTimeout(() => backlog.reload(), QUIET_MILLISECONDS);
    })
    .on("error", (error) => terminal.warn(`Cannot watch for edits: ${causeOf(error)}.`));
  await once(watcher as unknown as NodeJS.EventEmitter, "ready");
  return {
    close() {
      clearTimeout(timer);
      return watcher.close();
    },
  };
}

interface Pending {
  name: string;
  edits: Edits;
  /** Whether it has been saved since it was last tried. */
  isFresh: boolean;
}

/** The edits that are not running yet. A refused one is tried again with the next, which may be its other half. */
class Backlog {
  private readonly pending = new Map<string, Pending>();
  private queue = Promise.resolve();

  constructor(
    private readonly host: Host,
    private readonly terminal: Terminal,
  ) {}

  note(file: string): void {
    const { host } = this;
    const [top = "", folder = ""] = path.relative(host.dir, file).split(path.sep);
    const add = (key: string, name: string, edits: Edits) =>
      this.pending.set(key, { name, edits, isFresh: true });
    if (file === configFile(host.dir)) return void add(file, "menuhall.yaml", { settings: true });
    if (OWN_FOLDERS.includes(top))
      return void add(host.dir, "the server's menus and messages", { ownContent: true });

    const plugin = host.plugins.known.find(({ source, dir }) => source !== "bundled" && isInside(dir, file));
    const dir = plugin?.dir ?? path.join(host.dir, "plugins", folder);
    // New menus and messages need no restart, so the plugin keeps what it holds in memory.
    const isContent = OWN_FOLDERS.some((name) => isInside(path.join(dir, name), file));
    const kind = isContent ? (this.pending.get(dir)?.edits.plugins?.get(dir) ?? "content") : "code";
    add(dir, plugin?.name ?? folder, { plugins: new Map([[dir, kind]]) });
  }

  reload(): void {
    this.queue = this.queue.then(async () => {
      const all = new Map(this.pending);
      const fresh = new Map([...all].filter(([, { isFresh }]) => isFresh));
      if (fresh.size === 0) return;
      for (const edit of fresh.values()) edit.isFresh = false;
      // An edit that is still broken must not hold up a sound one elsewhere.
      const faults = await this.attempt(all);
      const left = faults.length > 0 && fresh.size < all.size ? await this.attempt(fresh) : faults;
      if (left.length === 0) return;
      left.forEach(this.terminal.warn);
      this.terminal.print(`Kept the old version of ${namesOf(fresh)}.`);
    });
  }

  /** Gives what was wrong, if anything was. */
  private async attempt(batch: ReadonlyMap<string, Pending>): Promise<string[]> {
    const edits = [...batch.values()].map((edit) => edit.edits);
    const settings = edits.some((edit) => edit.settings);
    try {
      await this.host.reloader.reload({
        settings,
        ownContent: edits.some((edit) => edit.ownContent),
        plugins: new Map(edits.flatMap(({ plugins }) => [...(plugins ?? [])])),
      });
      for (const [key, edit] of batch) if (this.pending.get(key) === edit) this.pending.delete(key);
      this.terminal.print(`Reloaded ${namesOf(batch)}.`);
      if (settings) this.nameWhatNeedsRestart();
      return [];
    } catch (error) {
      return causesOf(error);
    }
  }

  private nameWhatNeedsRestart(): void {
    const { dir, running } = this.host;
    const saved = readConfig(dir, () => undefined);
    const keys = needingRestart(saved, running.config);
    if (keys.length > 0) this.terminal.print(`Restart the server to change ${listed(keys)}.`);
  }
}

function namesOf(batch: ReadonlyMap<string, Pending>): string {
  return listed([...batch.values()].map(({ name }) => name));
}
