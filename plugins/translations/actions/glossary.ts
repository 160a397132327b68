import { msg, type Context } from "menuhall";
import type { Model } from "../model/index.ts";
import { inLanguage } from "./wording.ts";

interface TermArgs {
  locale: string;
  term: string;
}

/** Each language's glossary, which its transcribers keep. */
export function setUpGlossary(ctx: Context, { glossary }: Model): void {
  const find = ({ locale, term }: TermArgs) => glossary.of(locale).find((each) => each.term === term);

  ctx.list<TermArgs>("terms", ({ args }) =>
    glossary.of(args.locale).map(({ term, translation, locale }) => ({
      id: `term:${term}`,
      text: msg("translations-term", { term, translation: inLanguage(translation, locale) }),
      args: { term },
    })),
  );
  ctx.condition<TermArgs>("termExists", ({ args }) => find(args) !== undefined);

  ctx.action<Partial<TermArgs> & { locale: string }>(
    "setTerm",
    async ({ user, ui, args: { locale, ...args } }) => {
      const typed = args.term ?? (await ui.input("translations-ask-term"));
      if (!typed) return;
      const namesakes = glossary.of(locale).filter(({ term }) => term.toLowerCase() === typed.toLowerCase());
      const term = args.term ?? namesakes[0]?.term ?? typed;
      const now = () => find({ locale, term })?.translation;
      const translation = await ui.input(msg("translations-ask-meaning", { term }), {
        value: now(),
        lang: locale,
        about: now,
      });
      if (!translation) return;
      glossary.set({ locale, term, translation });
      user.speak("translations-saved");
      ctx.refresh("translations_glossary");
    },
  );
  ctx.action<TermArgs>("removeTerm", ({ user, ui, args }) => {
    glossary.remove(args.locale, args.term);
    ui.close("translations_term");
    user.speak("translations-term-removed", { term: args.term });
    ctx.refresh("translations_glossary");
  });
}
