import type { Account, Context } from "menuhall";
import type { Sanctions } from "./sanctions.ts";

export const MODERATOR = "moderation.moderator";
export const Rank = { player: 0, moderator: 1, admin: 2, owner: 3 } as const;

/** Staff act only on those of a lower rank. */
export function rankOf(roles: Context["roles"], account: Account): number {
  const { role } = account;
  if (role === "admin" || role === "owner") return Rank[role];
  return roles.grantedTo(account).includes(MODERATOR) ? Rank.moderator : Rank.player;
}

/** The rank of an account that is acted on or read about. A ban does not lower it. */
export function rankHeldBy(roles: Context["roles"], sanctions: Sanctions, account: Account): number {
  const role = account.role === "banned" ? sanctions.get("ban", account.id)?.formerRole : undefined;
  return rankOf(roles, role ? { ...account, role } : account);
}

/** Staff do not read the reports about themselves or their equals, open or closed. An owner reads all. */
export function mayReadReport(roles: Context["roles"], reader: Account, aboutRank: number): boolean {
  const rank = roles.has(reader, MODERATOR) ? rankOf(roles, reader) : Rank.player;
  return rank === Rank.owner || rank > aboutRank;
}
