import { isAdmin, msg, Refusal, type Account, type Context, type Phrase, type Text } from "menuhall";
import { isProtected } from "../model/moderation.ts";

interface RoleArgs {
  account: number;
  role: string;
  hadRole: boolean;
}

const phraseOf = (text: Text): Phrase => (typeof text === "string" ? msg(text) : text);

/** The roles that plugins declare, as switches on an account's page. */
export function setUpRoles(ctx: Context): void {
  const { accounts, roles } = ctx;
  const mayChange = (actor: Account, account: Account) =>
    isProtected(ctx, account) ? actor.role === "owner" : isAdmin(actor);

  // Staff have every role already.
  ctx.list<RoleArgs>("roles", ({ user, args }) => {
    const account = accounts.get(args.account);
    if (!account || isAdmin(account) || !mayChange(user, account)) return [];
    const granted = roles.grantedTo(account);
    return roles.all().map(({ id, text }) => {
      const checked = granted.includes(id);
      return { id, text, checked, args: { role: id, hadRole: checked } };
    });
  });
  ctx.value<RoleArgs>("hadRole", ({ args }) => args.hadRole);

  ctx.action<RoleArgs>("switchRole", ({ user, args: { account: id, role, hadRole } }) => {
    const account = accounts.get(id);
    if (!account) throw new Refusal("account-gone");
    if (!mayChange(user, account)) throw new Refusal("not-allowed");
    roles.set(account, role, !hadRole);
    void ctx.emit("admin:acted", {
      by: user,
      step: hadRole ? "revoke" : "grant",
      target: account,
      detail: role,
    });
    ctx.log.info(
      { by: user.name, account: account.name, step: hadRole ? "revoke" : "grant", role },
      "Account moderated",
    );
  });

  ctx.on("account:roleChanged", ({ account, role, granted }) => {
    const text = roles.all().find(({ id }) => id === role)?.text;
    if (text)
      ctx
        .user(account.id)
        ?.speak(granted ? "admin-role-granted" : "admin-role-revoked", { role: phraseOf(text) }, "activity");
    ctx.refresh("admin_account");
  });
}
