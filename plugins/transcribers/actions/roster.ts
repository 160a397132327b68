// The transcribers by language and by user, and an admin's changes to them.
import { isAdmin, languageName, msg, Refusal, type Account, type Context, type User } from "menuhall";
import type { Assignments } from "../model/assignments.ts";
import { inOrder, named } from "./language-names.ts";

interface RosterArgs {
  language: string;
  userId: number;
  name: string;
}

export function setUpRoster(ctx: Context, assignments: Assignments): void {
  const people = (reader: User, accounts: Account[]) =>
    inOrder(
      reader,
      accounts.map((account) => ({
        id: `user_${account.id}`,
        label: account.name,
        args: { userId: account.id, name: account.name, count: assignments.languagesOf(account).length },
      })),
    );

  const change = (admin: User, userId: number, language: string, assigned: boolean) => {
    assignments.set(admin, userId, language, assigned);
    const message = assigned ? "transcribers-you-added" : "transcribers-you-removed";
    if (userId !== admin.id) ctx.user(userId)?.speak(message, { language: languageName(language) });
    ctx.refresh(
      undefined,
      ({ id, screens }) => id === userId || screens.at(-1)!.menu.startsWith("transcribers_"),
    );
  };

  ctx.on("documents:unassigned", async ({ user, ui, locale }) => {
    if (!(await ui.confirm(msg("transcribers-appoint-self", { language: languageName(locale) }))))
      return false;
    ctx.accounts.update(user.id, { fluentLanguages: [...user.fluentLanguages, locale] });
    change(user, user.id, locale, true);
    user.speak("transcribers-you-added", { language: languageName(locale) });
    return true;
  });

  ctx.list("languages", ({ user }) => {
    const held = assignments.transcribers().flatMap((account) => assignments.languagesOf(account));
    return named(user, [...ctx.locales.languages, ...held]).map(({ id, label }) => ({
      id,
      args: { language: id, name: label, count: held.filter((language) => language === id).length },
    }));
  });
  ctx.list("users", ({ user }) =>
    people(user, assignments.transcribers()).map(({ id, args }) => ({ id, args })),
  );
  ctx.list<RosterArgs>("usersOf", ({ user, args }) =>
    people(
      user,
      assignments
        .transcribers()
        .filter((account) => assignments.languagesOf(account).includes(args.language)),
    ),
  );
  ctx.list<RosterArgs>("languagesOf", ({ user, args }) => {
    const account = ctx.accounts.get(args.userId);
    const languages = named(user, account ? assignments.languagesOf(account) : []);
    return languages.map((entry) => ({ ...entry, args: { language: entry.id } }));
  });

  ctx.action<RosterArgs>("remove", async ({ user, ui, args }) => {
    const about = { name: args.name, language: languageName(args.language) };
    if (!isAdmin(user)) return user.speak("transcribers-is-one", about);
    if (!(await ui.confirm(msg("transcribers-remove-confirm", about)))) return;
    change(user, args.userId, args.language, false);
    user.speak("transcribers-removed", about);
  });

  ctx.action<RosterArgs>("addUsers", async ({ user, ui, args: { language } }) => {
    const entries = people(user, assignments.candidatesFor(language));
    const about = { language: languageName(language) };
    if (entries.length === 0) throw new Refusal("transcribers-no-candidates", about);
    await ui.toggles(msg("transcribers-ask-users", about), entries, {
      onToggle: (id, on) => change(user, entries.find((entry) => entry.id === id)!.args.userId, language, on),
    });
  });

  ctx.action<RosterArgs>("addLanguages", async ({ user, ui, args: { userId, name } }) => {
    const account = ctx.accounts.get(userId);
    const free =
      account?.fluentLanguages.filter((code) => !assignments.languagesOf(account).includes(code)) ?? [];
    if (free.length === 0) throw new Refusal("transcribers-no-languages-left", { name });
    await ui.toggles(msg("transcribers-ask-languages", { name }), named(user, free), {
      onToggle: (language, on) => change(user, userId, language, on),
    });
  });
}
