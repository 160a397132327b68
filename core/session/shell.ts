import type { Context } from "../kernel/plugin.ts";
import { nameOfLanguage } from "../locale/text.ts";
import type { Sessions } from "./sessions.ts";
import type { World } from "./world.ts";

/** The code behind the top-level `menus/`: what every server has, whatever its plugins. */
export function setUpShell(ctx: Context, world: World, sessions: Sessions): void {
  ctx.action("logout", ({ user }) => {
    const session = sessions.get(user.id);
    if (session) sessions.end(session, "logout");
  });

  ctx.value("language", ({ user }) => nameOfLanguage(user.locale, user.locale));

  ctx.action("chooseLanguage", async ({ user, ui }) => {
    const locale = await ui.chooseLanguage("language-prompt", {
      native: true,
      note: (code) => (world.catalog.translates(code) ? undefined : "language-untranslated"),
    });
    if (!locale || locale === user.locale) return;
    if (await ctx.gate("language:change", { user, ui, locale })) ctx.accounts.update(user.id, { locale });
  });
}
