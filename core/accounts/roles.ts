import { and, eq } from "drizzle-orm";
import { Fault, suggest, type Report } from "../kernel/fault.ts";
import type { Text } from "../locale/text.ts";
import type { Database } from "../storage/database.ts";
import { isAdmin, type Account } from "./account.ts";
import { grants } from "./tables.ts";

/** The roles that plugins declare in `plugin.yaml`, each known as `plugin.role`. Grants are kept while a plugin is off. */
export interface Roles {
  /** Those of the running plugins. */
  all(): { id: string; text: Text }[];
  /** What an account has been granted. Admins and owners need no grant. */
  grantedTo(account: Pick<Account, "id">): string[];
  /** Like `user.has`, for any account. */
  has(account: Account, role: string): boolean;
  /** Grants a role or takes it back, with effect at once. Gives whether that changed anything. */
  set(account: Pick<Account, "id">, role: string, granted: boolean): boolean;
}

/** What is known of the plugins just now. */
export interface RoleSource {
  declared(): { id: string; text: Text; isRunning: boolean }[];
  isRunning(plugin: string): boolean;
  changed(accountId: number, role: string, granted: boolean): void;
  report: Report;
}

/** The conditions that go by their bare names. */
export const RANKS: Readonly<Record<string, (account: Account) => boolean>> = {
  approved: ({ approved }) => approved,
  admin: isAdmin,
  owner: ({ role }) => role === "owner",
};

/** Grants are few, and guards ask at every redraw, so all are in memory. */
export class RoleStore implements Roles {
  private granted = new Map<number, string[]>();

  constructor(
    private readonly db: Database,
    private readonly source: RoleSource,
  ) {
    this.granted = this.read();
  }

  all(): { id: string; text: Text }[] {
    return this.source.declared().flatMap(({ id, text, isRunning }) => (isRunning ? { id, text } : []));
  }

  grantedTo({ id }: Pick<Account, "id">): string[] {
    return [...(this.granted.get(id) ?? [])];
  }

  has(account: Account, role: string): boolean {
    if (Object.hasOwn(RANKS, role)) return RANKS[role]!(account);
    if (this.isDeclared(role)) return this.hasDeclared(account, role);
    const mistake = this.mistakeIn(role);
    if (mistake) this.source.report(mistake);
    return false;
  }

  /** The role of a plugin that is off or absent is no slip. */
  mistakeIn(role: string): Fault | undefined {
    if (Object.hasOwn(RANKS, role) || this.isDeclared(role)) return undefined;
    return !role.includes(".") || this.source.isRunning(role.split(".")[0]!) ? this.unknown(role) : undefined;
  }

  hasDeclared(account: Account, role: string): boolean {
    return (
      isAdmin(account) ||
      (account.role === "player" && account.approved && !!this.granted.get(account.id)?.includes(role))
    );
  }

  set({ id }: Pick<Account, "id">, role: string, granted: boolean): boolean {
    const has = this.grantedTo({ id }).includes(role);
    // A role may be taken back though its plugin has gone.
    if (!has && !this.isDeclared(role)) throw this.unknown(role);
    if (granted) this.db.insert(grants).values({ userId: id, role }).onConflictDoNothing().run();
    else
      this.db
        .delete(grants)
        .where(and(eq(grants.userId, id), eq(grants.role, role)))
        .run();
    this.catchUp();
    return has !== granted;
  }

  /** Takes up what has changed in the database, whichever process changed it. */
  catchUp(): void {
    const before = this.granted;
    this.granted = this.read();
    for (const id of new Set([...before.keys(), ...this.granted.keys()])) {
      const [was, is] = [before.get(id) ?? [], this.grantedTo({ id })];
      for (const role of [...was, ...is])
        if (was.includes(role) !== is.includes(role)) this.source.changed(id, role, is.includes(role));
    }
  }

  private isDeclared(role: string): boolean {
    return this.source.declared().some(({ id }) => id === role);
  }

  private unknown(role: string): Fault {
    const hint =
      suggest(
        role,
        this.source.declared().map(({ id }) => id),
      ) || " Declare it under roles in plugin.yaml, and write it as plugin.role.";
    return new Fault("unknown-role", `Unknown role "${role}".${hint}`);
  }

  private read(): Map<number, string[]> {
    const all = new Map<number, string[]>();
    for (const { userId, role } of this.db.select().from(grants).all())
      all.set(userId, [...(all.get(userId) ?? []), role]);
    return all;
  }
}
