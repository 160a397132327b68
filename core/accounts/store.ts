import { and, eq, ne, sql } from "drizzle-orm";
import { randomUUID } from "node:crypto";
import { diskRefusal } from "../locale/disk-refusal.ts";
import { Refusal } from "../locale/refusal.ts";
import type { Database } from "../storage/database.ts";
import { users } from "./tables.ts";
import type { Account, AccountChange, Accounts, NewAccount } from "./account.ts";
import { Notices } from "./notices.ts";
import { checkPasswordRules, hashPassword, isLegacyHash, verifyPassword } from "./passwords.ts";
import { Tokens } from "./tokens.ts";

const MAX_NAME_LENGTH = 32;

const { id, uuid, name, role, approved, locale, fluentLanguages } = users;
const accountColumns = { id, uuid, name, role, approved, locale, fluentLanguages };

/** Told of every change. A new account has no `before`, and a removed one no `after`. */
export interface AccountWatcher {
  changed(before: Account | undefined, after: Account | undefined): void;
  passwordChanged(accountId: number, stayOnline: boolean): void;
}

/** The form in which names are compared. Going through both cases folds ß, ẞ and final sigma too. */
export function nameKey(username: string): string {
  const visible = username.normalize("NFKC").replace(/\p{Default_Ignorable_Code_Point}/gu, "");
  // A screen reader says two spaces as it says one.
  return visible.toLowerCase().toUpperCase().toLowerCase().normalize("NFKC").replace(/\s+/g, " ").trim();
}

export class AccountStore implements Accounts {
  readonly tokens: Tokens;
  readonly checkPasswordRules = checkPasswordRules;
  private readonly notices: Notices;
  private readonly byId;
  private readonly byKey;

  constructor(
    private readonly db: Database,
    private readonly watcher: AccountWatcher,
  ) {
    this.tokens = new Tokens(db);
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
    const name = fields.name.trim().normalize("NFC");
    // Joiners stay allowed: Persian and Indic names need them.
    const hasControls = /[\p{C}\p{Zl}\p{Zp}]/u.test(name.replace(/\p{Join_Control}/gu, ""));
    if (hasControls || !nameKey(name) || [...name].length > MAX_NAME_LENGTH) {
      throw new Refusal("account-name-invalid", { max: MAX_NAME_LENGTH });
    }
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
    const values = { ...consistent({ role, approved, locale, fluentLanguages }), uuid, name, passwordHash };
    const account = this.db.transaction(() => {
      const made = this.db
        .insert(users)
        .values({ ...values, key: nameKey(name) })
        .returning(accountColumns)
        .get();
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
    approved: approved || role === "admin" || role === "owner",
    locale,
    fluentLanguages: [...new Set([...fluentLanguages, locale])],
  };
}
