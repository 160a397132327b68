import {
  isAdmin,
  msg,
  Refusal,
  type Account,
  type Context,
  type Entry,
  type Phrase,
  type User,
} from "menuhall";
import { may, Moderation, standingOf, type Step } from "../model/moderation.ts";
import { askNewPassword } from "./passwords.ts";
import { Roster } from "../model/roster.ts";

type AccountArgs = { account: number; name: string };

const argsOf = ({ id, name }: Account): AccountArgs => ({ account: id, name });
const entryOf = (account: Account): Entry => ({
  id: String(account.id),
  label: account.name,
  args: argsOf(account),
});
const standingText = (account: Account): Phrase => msg(`admin-standing-${standingOf(account)}`);

/** The menus of accounts, and what everyone concerned hears when one changes. */
export function setUpAccounts(ctx: Context, onlineStaff: () => User[]): void {
  const roster = new Roster(ctx.accounts);
  const moderation = new Moderation(ctx.accounts);

  ctx.vars("requestCount", () => ({ count: roster.requests().length }));
  ctx.list("requests", () => roster.requests().map(entryOf));
  ctx.list("accounts", () =>
    roster.all().map((account) => ({
      ...entryOf(account),
      value: standingOf(account) === "player" ? undefined : standingText(account),
    })),
  );
  ctx.condition<AccountArgs>("accountExists", ({ args }) => roster.get(args.account) !== undefined);
  ctx.vars<AccountArgs>("standing", ({ args }) => ({ standing: standingText(roster.get(args.account)!) }));
  ctx.value<AccountArgs>("standingNow", ({ args }) => standingOf(roster.get(args.account)!));
  ctx.condition<AccountArgs & { step: Step }>("may", ({ user, args }) => {
    const target = roster.get(args.account);
    return target !== undefined && may(user, args.step, target);
  });

  ctx.action("find", async ({ ui }) => {
    const name = await ui.input("admin-find-prompt");
    if (!name) return;
    const account = ctx.accounts.find(name);
    if (!account) throw new Refusal("admin-not-found", { name });
    roster.update(account.id, account);
    ui.open("admin_account", argsOf(account));
  });

  ctx.action<AccountArgs & { step: Exclude<Step, "resetPassword"> }>("take", ({ user, ui, args }) => {
    const { name } = args;
    const after = moderation.take(user, args.step, args.account);
    ctx.log.info({ by: user.name, account: name, step: args.step }, "Account moderated");
    if (!after) user.speak("admin-declined", { name });
    else if (args.step === "approve") user.speak("admin-approved", { name });
    else if (after.id !== user.id)
      user.speak("admin-standing-changed", { name, standing: standingText(after) });
    // Back in the list, the next request is one key away.
    if (!after || args.step === "approve") ui.close("admin_account");
    else ui.focus("standing", "admin_account");
  });

  ctx.action<AccountArgs>("resetPassword", async ({ user, ui, args: { account, name } }) => {
    const password = await askNewPassword(ctx, ui, msg("admin-reset-prompt", { name }));
    if (!password) return;
    await moderation.resetPassword(user, account, password);
    ctx.log.info({ by: user.name, account: name, step: "resetPassword" }, "Account moderated");
    user.speak("admin-reset-done", { name });
  });

  ctx.on("account:changed", ({ before, after }) => {
    roster.update((after ?? before)!.id, after);
    const [was, is] = [before, after].map((account) => account && standingOf(account));
    if (was === is) return;
    if (before && after) {
      const news = was === "pending" && is === "player" ? "admin-you-are-approved" : "admin-your-standing";
      ctx.user(after.id)?.speak(news, { standing: standingText(after) }, "activity");
    }
    for (const admin of onlineStaff()) {
      ctx.ui(admin).refresh();
      if (before || is !== "pending") continue;
      admin.play("notify.ogg");
      admin.speak("admin-new-request", { name: after?.name }, "activity");
    }
  });

  ctx.on("user:login", ({ user, resumed }) => {
    const count = isAdmin(user) && !resumed ? roster.requests().length : 0;
    if (count > 0) user.speak("admin-requests-waiting", { count }, "activity");
  });
}
