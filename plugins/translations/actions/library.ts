import { diskRefusal, type Context } from "menuhall";
import type { Model } from "../model/index.ts";

/** A library with more translations than this is judged after start-up, and goes by its dates until then. */
const SMALL = 500;
export const IMPORTED = "translations:imported";

/** Follows the library and the messages as they change, so that staleness goes by content. */
export async function setUpLibrary(
  ctx: Context,
  { documents, freshness, records, messages }: Model,
): Promise<void> {
  ctx.on("documents:scanned", (scanned) => freshness.judge(scanned.documents));
  ctx.on("documents:dating", (dating) => freshness.noteIn(dating));
  ctx.on("documents:written", ({ type, slug, locale }) => {
    if (type === "delete" || type === "translation_remove") records.forget(slug!, locale);
  });

  /** Saving a whole text says nothing of whether it is finished. Only its transcriber can. */
  ctx.on("documents:edited", async ({ user, ui, slug, locale }) => {
    const translation = documents.get(slug)?.translations.find((each) => each.locale === locale);
    const source = () => freshness.readingOf(slug)?.hash;
    if (!translation?.outdated || !(await ui.confirm("translations-ask-current", { about: source }))) return;
    await documents.revisions.markCurrent({ editor: user, slug, locale });
    user.speak("translations-is-current");
  });

  ctx.on("menu:composed", () => messages.changed());
  if (!ctx.serving) return;
  ctx.on("menu:composed", async () => {
    try {
      // Reading a language notes which original each of its messages goes with, before that can change.
      for (const locale of messages.languages()) messages.sheetsIn(locale);
    } catch (error) {
      if (!diskRefusal(error)) throw error;
    }
    const shipped = documents
      .all()
      .filter(
        ({ scope, slug }) =>
          scope === "shipped" && freshness.readingOf(slug)?.document !== documents.get(slug),
      );
    for (const { slug } of shipped) await documents.exclusively((library) => library.rescan(slug));
  });
  ctx.on("cli:news", async ({ news }) => {
    if (news !== IMPORTED) return;
    records.readAgain();
    await ctx.locales.reload();
    await documents.exclusively((library) => library.reload());
  });

  const judgeAll = () => documents.exclusively((library) => library.rescan());
  if (documents.all().filter(({ translations }) => translations.length > 1).length <= SMALL) await judgeAll();
  else ctx.after(0, judgeAll);
  ctx.every(86_400_000, () => freshness.prune());
}
