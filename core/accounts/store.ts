import { and, eq, ne, sql } from "drizzle-orm";
import { randomUUID } from "node:crypto";
import { diskRefusal } from "../locale/disk-refusal.ts";
import { Refusal } from "../locale/refusal.ts";
import type { Database } from "../storage/database.ts";
import { users } from "./tables.ts";
import { isAdmin, type Account, type AccountChange, type Accounts, type NewAccount } from "./account.ts";
import { NameIndex, nameKey, tidyName } from "./names.ts";
import { Notices } from "./notices.ts";
import { checkPasswordRules, hashPassword, isLegacyHash, verifyPassword } from "./passwords.ts";
import { Tokens } from "./tokens.ts";

const { id, uuid, name, role, approved, locale, fluentLanguages } = users;
const accountColumns = { id, uuid, name, role, approved, locale, fluentLanguages };

/** Told of every change. A new account has no `before`, and a removed one no `after`. */
export interface AccountWatcher {
  changed(before: Account | undefined, after: Account | undefined): void;
  passwordChanged(accountId: number, stayOnline: boolean): void;
}

export class AccountStore implements Accounts {
  readonly tokens: Tokens;
  readonly checkPasswordRules = checkPasswordRules;
  readonly names: NameIndex;
  /** When players were last here. It is written in batches, since a write at each login would make all the others wait for the disk. */
  private readonly sightings = new Map<number, number>();
  private readonly notices: Notices;
  private readonly byId;
  private readonly byKey;

  constructor(
    private readonly db: Database,
    private readonly watcher: AccountWatcher,
    private readonly server: { now(): number; reservedNames(): readonly string[] } = {
      now: Date.now,
      reservedNames: () => [],
    },
  ) {
    this.tokens = new Tokens(db);
    this.names = new NameIndex(db);
    this.notices = new Notices(db);
    this.byId = this.select()
      .where(eq(users.id, sql.placeholder("id")))
      .prepare();
    this.byKey = this.select()
      .where(eq(users.key, sql.placeholder("key")))
      .prepare();
  }

  all(): Account[] {
    return this.select().orderBy(users.key).all();
  }

  get(id: number): Account | undefined {
    return this.byId.get({ id });
  }

  find(name: string): Account | undefined {
    return this.byKey.get({ key: nameKey(name) });
  }

  hasOwner(otherThan = 0): boolean {
    return (
      this.select()
        .where(and(eq(users.role, "owner"), ne(users.id, otherThan)))
        .get() !== undefined
    );
  }

  async create(fields: NewAccount): Promise<Account> {
    const name = tidyName(fields.name);
    if ("password" in fields) checkPasswordRules(fields.password);
    const passwordHash = "password" in fields ? await hashPassword(fields.password) : fields.passwordHash;
    // Checked after hashing, or two registrations of one name could both pass.
    if (this.find(name)) throw new Refusal("account-name-taken");
    const {
      role = "player",
      approved = true,
      locale = "en",
      fluentLanguages = [],
      uuid = randomUUID(),
    } = fields;
    // An imported account has had its name for some time.
    if ("password" in fields) this.checkLikeness(name, { role });
    const values = { ...consistent({ role, approved, locale, fluentLanguages }), uuid, name, passwordHash };
    const account = this.db.transaction(() => {
      const made = this.db
        .insert(users)
        .values({ ...values, key: nameKey(name), createdAt: this.server.now() })
        .returning(accountColumns)
        .get();
      this.names.add(made.id, name);
      this.notices.leave(made.id, null);
      return made;
    });
    this.watcher.changed(undefined, account);
    return account;
  }

  update(id: number, change: AccountChange): Account {
    const before = this.require(id);
    const values = consistent({
      role: change.role ?? before.role,
      approved: change.approved ?? before.approved,
      locale: change.locale ?? before.locale,
      fluentLanguages: change.fluentLanguages ?? before.fluentLanguages,
    });
    if (values.role !== "owner") this.keepAnOwner(before);
    this.db.transaction(() => {
      this.db.update(users).set(values).where(eq(users.id, id)).run();
      if (values.role === "banned") this.tokens.revokeAll(id);
      this.notices.leave(id, before);
    });
    const after = { ...before, ...values };
    this.watcher.changed(before, after);
    return after;
  }

  rename(id: number, given: string): Account {
    const [before, name] = [this.require(id), tidyName(given)];
    if ((this.find(name)?.id ?? id) !== id) throw new Refusal("account-name-taken");
    if (nameKey(name) !== nameKey(before.name)) this.checkLikeness(name, before);
    this.db.transaction(() => {
      this.db
        .update(users)
        .set({ name, key: nameKey(name) })
        .where(eq(users.id, id))
        .run();
      this.names.add(id, name, before.name);
      this.notices.leave(id, before);
    });
    const after = { ...before, name };
    this.watcher.changed(before, after);
    return after;
  }

  /** A client may have saved a name that has since been changed. */
  findForLogin(name: string): Account | undefined {
    return this.find(name) ?? this.get(this.names.formerHolderOf(name) ?? 0);
  }

  datesOf(id: number): { created: number | undefined; lastSeen: number | undefined } {
    const row = this.db
      .select({ created: users.createdAt, seen: users.seenAt })
      .from(users)
      .where(eq(users.id, id))
      .get();
    return { created: row?.created ?? undefined, lastSeen: this.sightings.get(id) ?? row?.seen ?? undefined };
  }

  noteSighting(id: number): void {
    this.sightings.set(id, this.server.now());
  }

  saveSightings(most = Infinity): void {
    const batch: [id: number, time: number][] = [];
    for (const entry of this.sightings) if (batch.push(entry) >= most) break;
    if (batch.length === 0) return;
    const save = this.db
      .update(users)
      .set({ seenAt: sql`${sql.placeholder("time")}` })
      .where(eq(users.id, sql.placeholder("id")))
      .prepare();
    this.db.transaction(() => batch.forEach(([id, time]) => save.run({ id, time })));
    for (const [id] of batch) this.sightings.delete(id);
  }

  remove(id: number): void {
    const before = this.require(id);
    this.keepAnOwner(before);
    this.db.transaction(() => {
      this.db.delete(users).where(eq(users.id, id)).run();
      this.notices.leave(id, before);
    });
    this.watcher.changed(before, undefined);
  }

  async checkPassword(id: number, password: string): Promise<boolean> {
    const stored = this.hashOf(id);
    if (!stored || !(await verifyPassword(stored, password))) return false;
    const upgraded = isLegacyHash(stored) ? await hashPassword(password) : undefined;
    // The password may have been reset while the old one was being verified.
    if (this.hashOf(id) !== stored) return isLegacyHash(stored) && this.checkPassword(id, password);
    try {
      if (upgraded) this.db.update(users).set({ passwordHash: upgraded }).where(eq(users.id, id)).run();
    } catch (error) {
      if (!diskRefusal(error)) throw error; // The next login will try again.
    }
    return true;
  }

  async setPassword(id: number, password: string, { stayOnline = false } = {}): Promise<void> {
    checkPasswordRules(password);
    const passwordHash = await hashPassword(password);
    const account = this.require(id);
    this.db.transaction(() => {
      this.notices.leave(id, account, true);
      this.db.update(users).set({ passwordHash }).where(eq(users.id, id)).run();
      this.tokens.revokeAll(id);
    });
    this.watcher.passwordChanged(id, stayOnline);
  }

  /** Tells the watcher of what other processes change, too. Gives the way to stop. */
  followOthers(onError: (error: unknown) => void): () => void {
    return this.notices.follow(({ userId, before, newPassword }) => {
      const after = this.get(userId);
      if (newPassword) this.watcher.passwordChanged(userId, false);
      else if (before || after) this.watcher.changed(before ?? undefined, after);
    }, onError);
  }

  /** Staff may call themselves "admin". */
  private checkLikeness(name: string, account: Pick<Account, "role"> & { id?: number }): void {
    this.names.check(name, account.id, isAdmin(account) ? [] : this.server.reservedNames());
  }

  private select() {
    return this.db.select(accountColumns).from(users);
  }

  private hashOf(id: number): string | undefined {
    return this.db.select({ hash: users.passwordHash }).from(users).where(eq(users.id, id)).get()?.hash;
  }

  private require(id: number): Account {
    const account = this.get(id);
    if (!account) throw new Refusal("account-gone");
    return account;
  }

  private keepAnOwner(leaving: Account): void {
    if (leaving.role === "owner" && !this.hasOwner(leaving.id)) throw new Refusal("account-last-owner");
  }
}

/** Staff need no approval, and everybody is fluent in the language that they play in. */
function consistent({
  role,
  approved,
  locale,
  fluentLanguages,
}: Required<AccountChange>): Required<AccountChange> {
  return {
    role,
    approved: approved || isAdmin({ role }),
    locale,
    fluentLanguages: [...new Set([...fluentLanguages, locale])],
  };
}
