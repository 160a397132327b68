import { fold, type Account, type Accounts } from "menuhall";
import { standingOf } from "./moderation.ts";

const byName = new Intl.Collator("en", { numeric: true });

/** Every account, for menus that are redrawn too often to ask the database. It is read when staff first look. */
export class Roster {
  private byId: Map<number, Account> | undefined;
  private sorted: Account[] | undefined;

  constructor(private readonly accounts: Accounts) {}

  get(id: number): Account | undefined {
    return this.load().get(id);
  }

  /** In order of name. */
  all(): readonly Account[] {
    return (this.sorted ??= [...this.load().values()].sort((a, b) => byName.compare(a.name, b.name)));
  }

  /** Those whose names hold `part`, whatever its case and accents. */
  matching(part: string): Account[] {
    const wanted = fold(part);
    return this.all().filter(({ name }) => fold(name).includes(wanted));
  }

  /** Those that await approval, oldest first. */
  requests(): Account[] {
    const pending = [...this.load().values()].filter((account) => standingOf(account) === "pending");
    return pending.sort((a, b) => a.id - b.id);
  }

  /** `account` is undefined if it has been removed. */
  update(id: number, account: Account | undefined): void {
    if (account) this.byId?.set(id, account);
    else this.byId?.delete(id);
    this.sorted = undefined;
  }

  private load(): Map<number, Account> {
    return (this.byId ??= new Map(this.accounts.all().map((account) => [account.id, account])));
  }
}
