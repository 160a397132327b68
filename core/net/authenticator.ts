import { randomBytes, timingSafeEqual } from "node:crypto";
import { createRequire } from "node:module";
import type * as Limiters from "rate-limiter-flexible";
import type { Account } from "../accounts/account.ts";
import type { AccountStore } from "../accounts/store.ts";
import type { Grant } from "../accounts/tokens.ts";
import type { ErrorReporter } from "../host/errors.ts";
import type { RunningVersion } from "../host/running-version.ts";
import type { Hooks } from "../kernel/hooks.ts";
import { Refusal } from "../locale/refusal.ts";
import type { Text } from "../locale/text.ts";
import { networkOf } from "./address.ts";
import type { PacketOf } from "./packets.ts";

/** The package's index would load its limiter for every database there is. */
const RateLimiterMemory = createRequire(import.meta.url)(
  "rate-limiter-flexible/lib/RateLimiterMemory.js",
) as typeof Limiters.RateLimiterMemory;
type RateLimiterMemory = Limiters.RateLimiterMemory;

export interface Admission {
  account: Account;
  grant: Grant;
}

/** Decides who may come in. Every way of saying no is a `Refusal`. */
export class Authenticator {
  /** Creates the first owner, once. Being first or local makes nobody owner: behind a proxy everyone is local. */
  ownerCode: string | undefined;
  private readonly logins: RateLimiterMemory;
  private readonly registrations: RateLimiterMemory;

  constructor(
    private readonly accounts: AccountStore,
    private readonly running: Pick<RunningVersion, "config" | "locales">,
    private readonly errors: ErrorReporter,
    private readonly hooks: Pick<Hooks, "gate">,
    private readonly banNoticeFor: (account: Account) => Text,
  ) {
    const { loginsPerMinute, registrationsPerMinute } = running.config.limits;
    this.logins = new RateLimiterMemory({ points: loginsPerMinute, duration: 60 });
    this.registrations = new RateLimiterMemory({ points: registrationsPerMinute, duration: 60 });
    if (!accounts.hasOwner()) this.ownerCode = randomBytes(18).toString("base64url");
  }

  followLimits(): void {
    this.logins.points = this.running.config.limits.loginsPerMinute;
    this.registrations.points = this.running.config.limits.registrationsPerMinute;
  }

  /** With `mayRegister`, an unknown name makes an account: most v11 clients have no other way to. */
  async authorize(packet: PacketOf<"authorize">, address: string, mayRegister: boolean): Promise<Admission> {
    const { accounts } = this;
    const { username, password, session_token: token } = packet;
    const named = username ? accounts.findForLogin(username) : undefined;
    // A client may still hold the token of whoever used it last.
    const grant = token && accounts.tokens.resume(token, username ? (named?.id ?? 0) : undefined);
    if (grant) return this.admit(grant.userId, grant);
    await spend(this.logins, address);
    if (!username || !password) throw new Refusal(token ? "login-expired" : "login-wrong");
    if (!named && mayRegister)
      return this.admit((await this.register({ ...packet, username, password }, address)).id);
    if (!named || !(await accounts.checkPassword(named.id, password))) throw new Refusal("login-wrong");
    return this.admit(named.id);
  }

  /** `accountId` is whoever is logged in on the socket already. */
  async refresh(token: string, address: string, accountId?: number): Promise<Admission> {
    const grant = this.accounts.tokens.refresh(token, accountId);
    if (grant) return this.admit(grant.userId, grant);
    await spend(this.logins, address);
    throw new Refusal("login-expired");
  }

  async register(packet: Omit<PacketOf<"register">, "type">, address: string): Promise<Account> {
    const { accounts, errors, running } = this;
    const { config, locales } = running;
    const fields = {
      name: packet.username,
      password: packet.password,
      locale: locales.pick(packet.locale ?? ""),
    };
    if (!packet.owner_code && config.registration === "closed") throw new Refusal("registration-closed");
    await spend(this.registrations, address);
    const visitor = { name: packet.username, address: networkOf(address) };
    if (!packet.owner_code && !(await this.hooks.gate("account:register", visitor)))
      throw new Refusal("shell-registration-refused");
    const account = packet.owner_code
      ? await this.spendOwnerCode(packet.owner_code, () => accounts.create({ ...fields, role: "owner" }))
      : await accounts.create({ ...fields, approved: config.registration === "open" });
    errors.log.info({ user: account.name, role: account.role, address }, "Account created");
    return account;
  }

  /** Reads the account afresh: it may have been banned while its password was being checked. */
  admit(accountId: number, grant?: Grant): Admission {
    const account = this.accounts.get(accountId);
    if (!account) throw new Refusal("login-wrong");
    if (account.role === "banned")
      throw Object.assign(new Refusal(this.banNoticeFor(account)), { id: "login-banned" });
    grant ??= this.accounts.tokens.issue(account.id);
    if (grant.unsaved) this.errors.log.error({ err: grant.unsaved }, "Cannot store a login's tokens");
    return { account, grant };
  }

  revoke(grantId: number): void {
    try {
      this.accounts.tokens.revoke(grantId);
    } catch (error) {
      this.errors.blame("menuhall", "logout", error); // A full disk must not keep anyone from leaving.
    }
  }

  private async spendOwnerCode(given: string, create: () => Promise<Account>): Promise<Account> {
    const code = this.ownerCode;
    const [a, b] = [Buffer.from(given), Buffer.from(code ?? "")];
    if (a.length !== b.length || !timingSafeEqual(a, b) || this.accounts.hasOwner())
      throw new Refusal("owner-code-wrong");
    // Taken before hashing, so that two uses cannot race, and put back if the name or password is refused.
    this.ownerCode = undefined;
    return create().catch((error: unknown) => {
      this.ownerCode = code;
      throw error;
    });
  }
}

async function spend(limiter: RateLimiterMemory, address: string): Promise<void> {
  await limiter.consume(networkOf(address)).catch(({ msBeforeNext }: { msBeforeNext: number }) => {
    throw new Refusal("login-too-many", { seconds: Math.ceil(msBeforeNext / 1000) });
  });
}
