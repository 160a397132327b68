import type { Context } from "menuhall";
import { DocumentWork } from "../model/document-work.ts";
import { wasNeverCurrent } from "../model/freshness.ts";
import type { Model } from "../model/index.ts";
import { needsWork } from "../model/work.ts";
import { summaryOf } from "./wording.ts";

/** What a reader gets of a translation that is out of date, and what its transcriber hears has changed. */
export function setUpReaders(ctx: Context, model: Model): void {
  const { documents, freshness } = model;

  ctx.on("documents:page", async ({ slug, locale, text, line, maySeeSource }) => {
    if (documents.get(slug)?.sourceLocale === locale) return undefined;
    // The source may have been edited by hand a moment ago. A reader need not wait for a sync to find that out.
    if (await freshness.hasMoved(slug)) await documents.exclusively((library) => library.rescan(slug));
    if (!documents.get(slug)?.translations.find((each) => each.locale === locale)?.outdated) return undefined;
    const completed = maySeeSource
      ? await new DocumentWork(model, slug, locale).completed().catch(() => text)
      : text;
    return { text: completed, line: line === undefined ? undefined : sameLine(text, line, completed) };
  });

  // A first translation counts as out of date until it is finished, but has no earlier source to compare.
  ctx.on("menu:render", (layout) => {
    const { menu, user, args } = layout;
    if (menu !== "transcribers_task" && menu !== "documents_settings") return;
    const reading = freshness.readingOf(String(args.document));
    if (!reading) return;
    const comparable = reading.document.translations.flatMap(({ locale, outdated, public: isPublic }) => {
      const isFirst = !isPublic && wasNeverCurrent(reading.followed.get(locale));
      return outdated && !isFirst && locale === (args.locale ?? locale) ? locale : [];
    });
    if (documents.writable(user, comparable).length === 0)
      layout.rows = layout.rows.filter(({ id }) => id !== "source_changes");
  });

  ctx.on("documents:sourceChanges", async ({ user, ui, slug, locale }) => {
    const { units, sourceLocale } = await model.workOn({ document: slug, locale }).read();
    const changed = units.filter((unit) => needsWork(unit) && unit.state !== "check");
    if (changed.length === 0 && units.some(needsWork)) return undefined;
    if (changed.length === 0) user.speak("documents-no-differences");
    else
      await ui.view(
        "documents-source-changes",
        changed.map((unit) => user.format(summaryOf(unit, units, sourceLocale))).join("\n\n"),
      );
    return true;
  });
}

/** Where a line of one text is in another that has more. */
function sameLine(text: string, line: number, other: string): number {
  const [words, lines] = [text.split("\n")[line] ?? "", other.split("\n")];
  return [lines.indexOf(words, line), lines.indexOf(words), line].find((index) => index >= 0)!;
}
