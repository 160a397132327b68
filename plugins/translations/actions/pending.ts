import { languageName, literal, msg, type Context, type Entry, type User } from "menuhall";
import type {} from "menuhall/plugins/transcribers";
import type { Model } from "../model/index.ts";
import { needsWork } from "../model/work.ts";

/** What there is to translate besides the library: the menus, and the documents that come with plugins. */
export function setUpPending(ctx: Context, { documents, messages }: Model): void {
  const languagesOf = (user: User) => documents.writable(user, ctx.locales.languages);

  function shippedIn(locale: string): (Entry & { isDone: boolean })[] {
    return documents.all().flatMap(({ slug, scope, sourceLocale, translations }) => {
      if (scope !== "shipped" || sourceLocale === locale) return [];
      const [source, own] = [sourceLocale, locale].map((code) =>
        translations.find((each) => each.locale === code),
      );
      const state = msg("translations-state", { state: !own ? "new" : own.outdated ? "changed" : "done" });
      const text = msg("item-with-value", {
        text: literal({ [sourceLocale]: source?.title ?? slug }),
        value: state,
      });
      return { id: slug, text, args: { document: slug }, isDone: own?.outdated === false };
    });
  }

  const hasWork = (locale: string) =>
    messages.pendingIn(locale) > 0 || shippedIn(locale).some(({ isDone }) => !isDone);

  ctx.on("transcribers:pending", (pending) => {
    pending.count += pending.languages.filter(hasWork).length;
  });
  ctx.list("pending", ({ user }) =>
    languagesOf(user)
      .filter(hasWork)
      .map((locale) => ({ id: `menus:${locale}`, args: { locale, language: languageName(locale) } })),
  );
  ctx.vars<{ locale: string }>("language", ({ args }) => ({ language: languageName(args.locale) }));
  ctx.list<{ locale: string }>("shipped", ({ args }) => shippedIn(args.locale));
  ctx.list<{ locale: string }>("plugins", ({ args }) =>
    [...messages.sheetsIn(args.locale)]
      .map(([plugin, { title, units }]) => ({ plugin, title, count: units.filter(needsWork).length }))
      .sort((a, b) => Number(b.count > 0) - Number(a.count > 0))
      .map(({ plugin, title, count }) => ({
        id: plugin,
        text: msg("translations-plugin-line", { title, count }),
        args: { plugin },
      })),
  );

  ctx.action("chooseLanguage", async ({ user, ui }) => {
    const languages = languagesOf(user);
    const locale =
      languages.length === 1
        ? languages[0]
        : await ui.chooseLanguage("translations-ask-language", { languages });
    if (locale) ui.open("translations_language", { locale });
  });
}
