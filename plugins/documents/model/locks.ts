import { Refusal, type Account } from "menuhall";

/** One person's claim on one translation while their editor is open. */
export interface EditLock {
  readonly slug: string;
  readonly locale: string;
  readonly holder: Pick<Account, "id" | "name">;
  lastActive: number;
  /** Who took it over after it lapsed, or forced it open. */
  lostTo: string | undefined;
}

/** Locks last only as long as the process. The check of the file at each save is what protects the text. */
export class EditLocks {
  private readonly held = new Map<string, EditLock>();

  constructor(
    private readonly idleMilliseconds: number,
    private readonly now: () => number,
  ) {}

  /** Those that have not lapsed. */
  all(): EditLock[] {
    return [...this.held.values()].filter((lock) => this.isLive(lock));
  }

  take(slug: string, locale: string, { id, name }: Account): EditLock {
    const old = this.held.get(keyOf({ slug, locale }));
    if (old && old.holder.id !== id) {
      if (this.isLive(old)) throw new Refusal("documents-locked", { name: old.holder.name });
      old.lostTo = name;
    }
    const lock = { slug, locale, holder: { id, name }, lastActive: this.now(), lostTo: undefined };
    this.held.set(keyOf(lock), lock);
    return lock;
  }

  release(lock: EditLock): void {
    if (this.held.get(keyOf(lock)) === lock) this.held.delete(keyOf(lock));
  }

  force(lock: EditLock, admin: Account): void {
    lock.lostTo = admin.name;
    this.release(lock);
  }

  private isLive({ lastActive }: EditLock): boolean {
    return this.now() - lastActive < this.idleMilliseconds;
  }
}

/** A lock that lapsed with nobody waiting for it is still good. */
export function requireHeld({ lostTo }: EditLock): void {
  if (lostTo !== undefined) throw new Refusal("documents-lock-lost", { name: lostTo });
}

function keyOf({ slug, locale }: Pick<EditLock, "slug" | "locale">): string {
  return `${locale}/${slug}`;
}
