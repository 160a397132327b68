const KEPT_CHANGES = 500;

/** Stands for a change to the categories, where a slug would. */
export const CATEGORIES = "/categories";

/** What has changed in the library and when, so that whatever is worked out from it can catch up cheaply. */
export class ChangeLog {
  /** Goes up at each change. */
  version = 0;
  /** One slug for each of the latest versions. */
  private recent: string[] = [];
  private readonly replacements = new Map<string, number>();

  note(slug: string): void {
    this.version++;
    if (this.recent.push(slug) > 2 * KEPT_CHANGES) this.recent.splice(0, KEPT_CHANGES);
  }

  noteEverything(): void {
    this.version++;
    this.recent = [];
  }

  /** Undefined if there is too much to list. */
  since(version: number): ReadonlySet<string> | undefined {
    const count = this.version - version;
    return count <= this.recent.length ? new Set(this.recent.slice(this.recent.length - count)) : undefined;
  }

  /** What had this name has gone, so whatever has it later is another thing. */
  noteGone(name: string): void {
    this.note(name);
    this.replacements.set(name, this.version);
  }

  /** The version at which the last holder of a name went. It tells the present holder from all others. */
  identityOf(name: string): number {
    return this.replacements.get(name) ?? 0;
  }
}

export const categoryName = (slug: string) => `${CATEGORIES}/${slug}`;
