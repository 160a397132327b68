import { Fault } from "./fault.ts";
import type { Undo } from "./scope.ts";

/** A registry that other plugins add to. It holds the entries of running plugins only. */
export interface ExtensionPoint<Entry> {
  /** In the order that they were added. */
  all(): Entry[];
  get(id: string): Entry | undefined;
}

/**
 * Told of each entry, whether it came first or comes later. A function that it returns is called when the entry goes.
 * A fault that it returns refuses the entry, and `extend` throws it.
 */
export type EntryWatcher<Entry> = (entry: Entry, plugin: string) => Undo | Fault | void;

interface Identified {
  id: string;
}

interface Addition {
  entry: Identified;
  plugin: string;
  /** What the point's watcher made of it. */
  answer?: Undo | Fault | void;
}

/** One extension point. Its entries outlast its owner, and so wait while the owner is off. */
class Point implements ExtensionPoint<Identified> {
  readonly additions = new Map<string, Addition>();
  owner: { plugin: string; watch?: EntryWatcher<Identified> } | undefined;

  all(): Identified[] {
    return [...this.additions.keys()].flatMap((id) => this.get(id) ?? []);
  }

  get(id: string): Identified | undefined {
    const addition = this.additions.get(id);
    return addition?.answer instanceof Fault ? undefined : addition?.entry;
  }
}

export interface PointNames {
  open: string[];
  /** The points that have entries, and no owner. */
  waiting: string[];
  /** The entries that were refused when their point opened, too late for `extend` to throw. */
  refused: { plugin: string; fault: Fault }[];
}

export class ExtensionPoints {
  private readonly points = new Map<string, Point>();

  point(name: string): Point {
    const point = this.points.get(name) ?? new Point();
    this.points.set(name, point);
    return point;
  }

  own(name: string, plugin: string, watch?: EntryWatcher<Identified>): Undo {
    const point = this.point(name);
    if (point.owner)
      throw new Fault("name-clash", `The extension point "${name}" belongs to ${point.owner.plugin}.`);
    point.owner = { plugin, watch };
    for (const addition of point.additions.values())
      addition.answer = watch?.(addition.entry, addition.plugin);
    return () => {
      point.owner = undefined;
      for (const addition of point.additions.values()) release(addition);
    };
  }

  names(): PointNames {
    const where = (test: (point: Point) => boolean) =>
      [...this.points].flatMap(([name, point]) => (test(point) ? name : []));
    return {
      open: where(({ owner }) => !!owner),
      waiting: where(({ owner, additions }) => !owner && additions.size > 0),
      refused: [...this.points.values()]
        .flatMap(({ additions }) => [...additions.values()])
        .flatMap(({ plugin, answer }) => (answer instanceof Fault ? { plugin, fault: answer } : [])),
    };
  }

  extend(name: string, plugin: string, entry: Identified): Undo {
    const { additions, owner } = this.point(name);
    const first = additions.get(entry.id);
    if (first) throw new Fault("name-clash", `${first.plugin} has already added "${entry.id}" to ${name}.`);
    const addition: Addition = { entry, plugin };
    additions.set(entry.id, addition);
    try {
      const answer = (addition.answer = owner?.watch?.(entry, plugin));
      // A new one, so that its trace reaches the line that added the entry.
      if (answer instanceof Fault)
        throw Object.assign(new Fault(answer.code, answer.message, answer.place), { cause: answer.cause });
    } catch (error) {
      additions.delete(entry.id);
      throw error;
    }
    return () => {
      additions.delete(entry.id);
      release(addition);
    };
  }
}

function release(addition: Addition): void {
  const { answer } = addition;
  addition.answer = undefined;
  if (!(answer instanceof Fault)) answer?.();
}
