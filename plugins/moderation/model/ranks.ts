import type { Account, Context } from "menuhall";

export const MODERATOR = "moderation.moderator";
export const Rank = { player: 0, moderator: 1, admin: 2, owner: 3 } as const;

/** Staff act only on those of a lower rank. `role` is what a banned account had before. */
export function rankOf(roles: Context["roles"], account: Account, role = account.role): number {
  if (role === "admin" || role === "owner") return Rank[role];
  return roles.grantedTo(account).includes(MODERATOR) ? Rank.moderator : Rank.player;
}
