/** What an account may do, from nothing to everything. An owner is also an admin. */
export type Role = "banned" | "player" | "admin" | "owner";

/** A player's stored identity, whether or not they are online. */
export interface Account {
  /** The key of the `users` table, for plugins' own tables to refer to. */
  readonly id: number;
  /** The same on every server that this account is imported into. */
  readonly uuid: string;
  readonly name: string;
  readonly role: Role;
  readonly approved: boolean;
  readonly locale: string;
  /** Always includes `locale`. */
  readonly fluentLanguages: readonly string[];
}

/** What `Accounts.update` can change. */
export type AccountChange = Partial<Pick<Account, "role" | "approved" | "locale" | "fluentLanguages">>;

/** A new account has a password or, when imported, the argon2id or SHA-256 hash of one. */
export type NewAccount = AccountChange & { name: string; uuid?: string } & (
    { password: string } | { passwordHash: string }
  );

/**
 * Every account on the server. A change takes effect at once on a player who is online.
 * Breaking a rule (a taken name, a short password, removing the last owner) throws a `Refusal`.
 */
export interface Accounts {
  /** In order of name. */
  all(): Account[];
  get(id: number): Account | undefined;
  /** Case and Unicode composition do not matter. */
  find(name: string): Account | undefined;
  /** With a `password`, it refuses a name that looks or sounds like another's, or like the server's. */
  create(account: NewAccount): Promise<Account>;
  /** A ban ends the account's tokens and its connection. */
  update(id: number, change: AccountChange): Account;
  /** The old name goes on logging in, and nobody else can take it. */
  rename(id: number, name: string): Account;
  remove(id: number): void;
  /** In epoch milliseconds. Each is undefined if it was before the server kept such dates. */
  datesOf(id: number): { created: number | undefined; lastSeen: number | undefined };
  checkPassword(id: number, password: string): Promise<boolean>;
  /** Throws the `Refusal` that setting this password would. Call it before asking for it a second time. */
  checkPasswordRules(password: string): void;
  /** Ends the account's tokens, and its connection unless `stayOnline` is set. */
  setPassword(id: number, password: string, options?: { stayOnline?: boolean }): Promise<void>;
}

/** Whether an account is an admin or an owner. */
export function isAdmin(account: Pick<Account, "role">): boolean {
  return account.role === "admin" || account.role === "owner";
}
