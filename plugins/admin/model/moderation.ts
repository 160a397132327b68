import { isAdmin, Refusal, type Account, type Accounts, type Context } from "menuhall";
import type {} from "../api.ts";

/** Something that staff can do to an account. */
export type Step =
  | "approve"
  | "decline"
  | "promote"
  | "makeOwner"
  | "demote"
  | "ban"
  | "unban"
  | "resetPassword"
  | "rename"
  | "delete";

/** An account's role, or that it still awaits approval. */
export type Standing = Account["role"] | "pending";

export function standingOf({ role, approved }: Account): Standing {
  return role === "player" && !approved ? "pending" : role;
}

/** The standings that each step applies to. */
const APPLIES_TO: Record<Step, readonly Standing[]> = {
  approve: ["pending"],
  decline: ["pending"],
  promote: ["player"],
  makeOwner: ["admin"],
  demote: ["admin", "owner"],
  ban: ["pending", "player", "admin"],
  unban: ["banned"],
  resetPassword: ["pending", "player", "admin", "owner"],
  rename: ["pending", "banned", "player", "admin", "owner"],
  delete: ["banned", "player", "admin"],
};

/** The steps that need nothing more to be said. */
export type PlainStep = Exclude<Step, "resetPassword" | "rename">;

type Hooks = Pick<Context, "transform">;

/** Whether only an owner may act on an account. The role of one that is banned does not tell, so plugins are asked. */
export function isProtected(hooks: Hooks, account: Account): boolean {
  return isAdmin(account) || hooks.transform("admin:protection", { account, ownerOnly: false }).ownerOnly;
}

/** Admins look after players. Only an owner makes staff, or acts on them. */
export function may(hooks: Hooks, actor: Account, step: Step, target: Account): boolean {
  const needsOwner = step === "promote" || isProtected(hooks, target);
  if (!(needsOwner ? actor.role === "owner" : isAdmin(actor))) return false;
  // One's own password is changed in Options, which asks for the old one.
  if (actor.id === target.id && step !== "demote" && step !== "rename") return false;
  return APPLIES_TO[step].includes(standingOf(target));
}

/** The rules of moderation. Each is checked against the accounts as they are at that moment. */
export class Moderation {
  constructor(
    private readonly accounts: Accounts,
    private readonly hooks: Hooks,
  ) {}

  /** Gives the account as it is afterwards; undefined if it was removed. */
  take(actor: Account, step: PlainStep, targetId: number): Account | undefined {
    const target = this.authorize(actor, step, targetId);
    if (step === "decline" || step === "delete") return void this.accounts.remove(target.id);
    const changes: Record<typeof step, Partial<Account>> = {
      approve: { approved: true },
      promote: { role: "admin" },
      makeOwner: { role: "owner" },
      demote: { role: target.role === "owner" ? "admin" : "player" },
      ban: { role: "banned" },
      unban: { role: "player" },
    };
    return this.accounts.update(target.id, changes[step]);
  }

  rename(actor: Account, targetId: number, name: string): Account {
    return this.accounts.rename(this.authorize(actor, "rename", targetId).id, name);
  }

  resetPassword(actor: Account, targetId: number, password: string): Promise<void> {
    return this.accounts.setPassword(this.authorize(actor, "resetPassword", targetId).id, password);
  }

  private authorize(actor: Account, step: Step, targetId: number): Account {
    const target = this.accounts.get(targetId);
    if (!target) throw new Refusal("account-gone");
    if (!may(this.hooks, actor, step, target)) throw new Refusal("not-allowed");
    return target;
  }
}
