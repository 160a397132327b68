import { and, eq } from "drizzle-orm";
import { integer, primaryKey, sqliteTable, text } from "drizzle-orm/sqlite-core";
import { isAdmin, languageName, Refusal, type Account, type Accounts, type Database } from "menuhall";

const table = sqliteTable(
  "transcriber_assignments",
  { userId: integer("user_id").notNull(), language: text("lang_code").notNull() },
  ({ userId, language }) => [primaryKey({ columns: [userId, language] })],
);

const NONE: readonly string[] = [];

/** Who may translate into which languages. It is asked at every redraw, so the table is mirrored in memory. */
export class Assignments {
  private readonly byUser = new Map<number, readonly string[]>();

  constructor(
    private readonly db: Database,
    private readonly accounts: Accounts,
  ) {
    for (const { userId, language } of db.select().from(table).all()) this.remember(userId, language);
  }

  /** An assignment counts only while its holder is fluent in the language. */
  languagesOf({ id, fluentLanguages }: Account): readonly string[] {
    return this.byUser.get(id)?.filter((language) => fluentLanguages.includes(language)) ?? NONE;
  }

  /** Everyone who has an assignment. */
  transcribers(): Account[] {
    const accounts = [...this.byUser.keys()].flatMap((id) => this.accounts.get(id) ?? []);
    return accounts.filter((account) => this.languagesOf(account).length > 0);
  }

  /** Those who could be assigned a language, and are not yet. */
  candidatesFor(language: string): Account[] {
    const isFree = (account: Account) => !this.languagesOf(account).includes(language);
    return this.accounts.all().filter((account) => isEligible(account, language) && isFree(account));
  }

  /** An admin gives or takes one language. */
  set(admin: Account, userId: number, language: string, assigned: boolean): void {
    if (!isAdmin(this.accounts.get(admin.id) ?? { role: "banned" }))
      throw new Refusal("documents-admins-only");
    const account = this.accounts.get(userId);
    if (!account) throw new Refusal("account-gone");
    if (!assigned) return this.remove(userId, language);
    if (!isEligible(account, language))
      throw new Refusal("transcribers-not-eligible", {
        name: account.name,
        language: languageName(language),
      });
    this.add(userId, language);
  }

  /** Gives whether it is new. */
  add(userId: number, language: string): boolean {
    const isNew = this.db.insert(table).values({ userId, language }).onConflictDoNothing().run().changes > 0;
    if (isNew) this.remember(userId, language);
    return isNew;
  }

  remove(userId: number, language: string): void {
    this.db
      .delete(table)
      .where(and(eq(table.userId, userId), eq(table.language, language)))
      .run();
    const left = this.byUser.get(userId)?.filter((other) => other !== language) ?? NONE;
    if (left.length > 0) this.byUser.set(userId, left);
    else this.byUser.delete(userId);
  }

  private remember(userId: number, language: string): void {
    this.byUser.set(userId, [...(this.byUser.get(userId) ?? NONE), language]);
  }
}

function isEligible({ approved, role, fluentLanguages }: Account, language: string): boolean {
  return approved && role !== "banned" && fluentLanguages.includes(language);
}
