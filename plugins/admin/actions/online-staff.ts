import { isAdmin, type Account, type Context, type User } from "menuhall";

/** Gives the admins and owners who are logged in, without a pass over every player each time. */
export function setUpOnlineStaff(ctx: Context): () => User[] {
  const ids = new Set(ctx.users().flatMap((user) => (isAdmin(user) ? user.id : [])));
  const consider = (account: Account | undefined) =>
    void (account && isAdmin(account) && ids.add(account.id));
  ctx.on("user:login", ({ user }) => consider(user));
  ctx.on("account:changed", ({ after }) => consider(after));
  return () => [...ids].flatMap((id) => ctx.user(id) ?? []).filter(isAdmin);
}
