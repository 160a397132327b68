// Options, then Fluent languages.
import { languageName, msg, Refusal, type Context } from "menuhall";
import type { Assignments } from "../model/assignments.ts";
import { named } from "./language-names.ts";

export function setUpFluency(ctx: Context, assignments: Assignments): void {
  // This menu takes the place of the plain list, since turning a language off may end an assignment.
  ctx.on("language:fluency", ({ ui }) => {
    ui.open("transcribers_fluent");
    return true as const;
  });

  ctx.list("fluency", ({ user }) =>
    named(user, [...ctx.locales.languages, ...user.fluentLanguages]).map((entry) => ({
      ...entry,
      checked: user.fluentLanguages.includes(entry.id),
      args: { language: entry.id },
    })),
  );

  ctx.action<{ language: string }>("toggleFluency", async ({ user, ui, args: { language } }) => {
    if (!user.fluentLanguages.includes(language))
      return ctx.accounts.update(user.id, { fluentLanguages: [...user.fluentLanguages, language] });
    if (language === user.locale) throw new Refusal("transcribers-active-locale");
    const isAssigned = assignments.languagesOf(user).includes(language);
    if (isAssigned && !(await ui.confirm(msg("transcribers-resign", { language: languageName(language) }))))
      return;
    assignments.remove(user.id, language);
    ctx.accounts.update(user.id, {
      fluentLanguages: user.fluentLanguages.filter((other) => other !== language),
    });
  });
}
