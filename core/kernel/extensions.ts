import { Fault } from "./fault.ts";
import type { Undo } from "./scope.ts";

/** A registry that other plugins add to. It holds the entries of running plugins only. */
export interface ExtensionPoint<Entry> {
  /** In the order that they were added. */
  all(): Entry[];
  get(id: string): Entry | undefined;
}

/** Told of each entry, whether it came first or comes later. What it returns is called when the entry goes. */
export type EntryWatcher<Entry> = (entry: Entry, plugin: string) => Undo | void;

interface Identified {
  id: string;
}

interface Addition {
  entry: Identified;
  plugin: string;
  undo?: Undo | void;
}

/** One extension point. Its entries outlast its owner, and so wait while the owner is off. */
class Point implements ExtensionPoint<Identified> {
  readonly additions = new Map<string, Addition>();
  owner: { plugin: string; watch?: EntryWatcher<Identified> } | undefined;

  all(): Identified[] {
    return [...this.additions.values()].map((addition) => addition.entry);
  }

  get(id: string): Identified | undefined {
    return this.additions.get(id)?.entry;
  }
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
    for (const addition of point.additions.values()) addition.undo = watch?.(addition.entry, addition.plugin);
    return () => {
      point.owner = undefined;
      for (const addition of point.additions.values()) release(addition);
    };
  }

  /** The names of the points that are open, and of those that have entries waiting for an owner. */
  names(): { open: string[]; waiting: string[] } {
    const where = (test: (point: Point) => boolean) =>
      [...this.points].flatMap(([name, point]) => (test(point) ? name : []));
    return {
      open: where(({ owner }) => !!owner),
      waiting: where(({ owner, additions }) => !owner && additions.size > 0),
    };
  }

  extend(name: string, plugin: string, entry: Identified): Undo {
    const { additions, owner } = this.point(name);
    const first = additions.get(entry.id);
    if (first) throw new Fault("name-clash", `${first.plugin} has already added "${entry.id}" to ${name}.`);
    const addition: Addition = { entry, plugin };
    additions.set(entry.id, addition);
    try {
      addition.undo = owner?.watch?.(entry, plugin);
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
  const { undo } = addition;
  addition.undo = undefined;
  undo?.();
}
