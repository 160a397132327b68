import { Fault } from "./fault.ts";
import type { Undo } from "./scope.ts";

/** Named things that plugins register. A clash names both parties. */
export class Registry<T> extends Map<string, T> {
  private readonly owners = new Map<string, string>();

  constructor(private readonly kind: string) {
    super();
  }

  ownerOf(name: string): string | undefined {
    return this.owners.get(name);
  }

  register(name: string, plugin: string, value: T): Undo {
    const owner = this.owners.get(name);
    if (owner)
      throw new Fault(
        "name-clash",
        `${plugin} registers the ${this.kind} "${name}", which ${owner} already has.`,
      );
    this.owners.set(name, plugin);
    this.set(name, value);
    return () => {
      this.owners.delete(name);
      this.delete(name);
    };
  }
}
