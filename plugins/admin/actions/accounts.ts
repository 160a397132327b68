import {
  isAdmin,
  msg,
  Refusal,
  timeAgo,
  type Account,
  type Context,
  type Entry,
  type Phrase,
  type User,
} from "menuhall";
import { may, Moderation, standingOf, type PlainStep, type Step } from "../model/moderation.ts";
import type {} from "../api.ts";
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
  const moderation = new Moderation(ctx.accounts, ctx);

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
    return target !== undefined && may(ctx, user, args.step, target);
  });

  ctx.action("find", async ({ ui }) => {
    const name = await ui.input("admin-find-prompt");
    if (!name) return;
    const exact = ctx.accounts.find(name);
    const found = exact ? [exact] : roster.matching(name);
    if (found.length === 0) throw new Refusal("admin-not-found", { name });
    const chosen =
      found.length === 1
        ? entryOf(found[0]!)
        : await ui.choose(msg("admin-found", { count: found.length }), found.map(entryOf));
    const account = chosen && ctx.accounts.get(Number(chosen.id));
    if (!account) return;
    roster.update(account.id, account);
    ui.open("admin_account", argsOf(account));
  });

  ctx.action<AccountArgs & { step: PlainStep }>("take", ({ user, ui, args }) => {
    const { name } = args;
    const target = roster.get(args.account);
    const after = moderation.take(user, args.step, args.account);
    void ctx.emit("admin:acted", { by: user, step: args.step, target });
    ctx.log.info({ by: user.name, account: name, step: args.step }, "Account moderated");
    if (!after) user.speak(args.step === "delete" ? "admin-deleted" : "admin-declined", { name });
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
    void ctx.emit("admin:acted", { by: user, step: "resetPassword", target: roster.get(account) });
    user.speak("admin-reset-done", { name });
  });

  ctx.action<AccountArgs>("rename", async ({ user, ui, args: { account, name } }) => {
    const target = roster.get(account);
    for (
      let typed: string | undefined = name;
      (typed = await ui.input(msg("admin-rename-prompt", { name }), { value: typed }));
    ) {
      try {
        const after = moderation.rename(user, account, typed);
        ctx.log.info({ by: user.name, account: name, step: "rename", to: after.name }, "Account moderated");
        void ctx.emit("admin:acted", { by: user, step: "rename", target, detail: after.name });
        if (after.id !== user.id) user.speak("admin-renamed", { name, newName: after.name });
        return ui.replace("admin_account", "admin_account", argsOf(after), { focus: "rename" });
      } catch (error) {
        if (!(error instanceof Refusal) || !error.id.includes("name")) throw error;
        user.speak(error.text);
      }
    }
  });

  ctx.list<AccountArgs>("dates", ({ args }) => {
    const { created, lastSeen } = ctx.accounts.datesOf(args.account);
    const when = (time: number | undefined) =>
      time === undefined ? msg("admin-not-known") : timeAgo(ctx.now() - time);
    const seen = ctx.user(args.account)?.connected ? msg("admin-online-now") : when(lastSeen);
    return [
      { id: "created", text: msg("admin-created", { when: when(created) }) },
      { id: "last_seen", text: msg("admin-last-seen", { when: seen }) },
    ];
  });

  ctx.on("account:changed", ({ before, after }) => {
    roster.update((after ?? before)!.id, after);
    if (before && after && before.name !== after.name)
      ctx.user(after.id)?.speak("admin-your-name", { name: after.name }, "activity");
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
