import { RANKS } from "../accounts/roles.ts";
import type { Context } from "../api/context.ts";
import { Refusal } from "../locale/refusal.ts";
import { languageName, msg, type Text } from "../locale/text.ts";
import type { ProviderTable } from "../menus/providers.ts";
import { viewerPreference } from "./boxes.ts";
import type { Sessions } from "./sessions.ts";

/** The code behind the top-level `menus/`: what every server has, whatever its plugins. */
export function setUpShell(ctx: Context, sessions: Sessions, { condition }: ProviderTable): void {
  const { context } = sessions;
  for (const [name, test] of Object.entries(RANKS))
    condition.register(name, ctx.name, ({ user }) => test(user));

  ctx.action("logout", ({ user }) => {
    const session = sessions.get(user.id);
    if (session) sessions.end(session, "logout");
  });

  ctx.value("language", ({ user }) => languageName(user.locale));

  ctx.action("chooseLanguage", async ({ user, ui }) => {
    const locale = await ui.chooseLanguage("language-prompt", {
      native: true,
      note: (code) => progressNote(context.running.catalog.shareTranslated(code)),
    });
    if (!locale || locale === user.locale) return;
    if (await ctx.gate("language:change", { user, ui, locale })) ctx.accounts.update(user.id, { locale });
  });

  ctx.action("chooseFluent", async ({ user, ui }) => {
    if (await ctx.ask("language:fluency", { user, ui })) return;
    const { compare } = new Intl.Collator(user.locale);
    const entries = [...new Set([...ctx.locales.languages, ...user.fluentLanguages])]
      .map((id) => ({ id, label: user.format(languageName(id)), checked: user.fluentLanguages.includes(id) }))
      .sort((a, b) => compare(a.label, b.label));
    await ui.toggles("shell-fluent", entries, {
      onToggle(code, on) {
        if (code === user.locale) throw new Refusal("shell-fluent-own");
        const others = user.fluentLanguages.filter((other) => other !== code);
        ctx.accounts.update(user.id, { fluentLanguages: on ? [...others, code] : others });
      },
    });
  });

  const viewer = viewerPreference(context);
  ctx.condition(
    "hasViewer",
    ({ user }) => sessions.get(user.id)?.client?.dialect.abilities.hasViewer ?? false,
  );
  ctx.condition("usesViewer", ({ user }) => viewer.get(user));
  ctx.action("toggleViewer", ({ user }) => viewer.set(user, !viewer.get(user)));
}

/** A language that lacks nothing needs no note. */
function progressNote(share: number): Text | undefined {
  if (share === 1) return undefined;
  return share === 0
    ? "language-untranslated"
    : msg("shell-translated", { percent: Math.floor(share * 100) });
}
