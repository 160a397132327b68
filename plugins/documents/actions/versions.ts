// Earlier texts: a translation's history, and what has changed in the source since it was saved.
import { languageName, msg, Refusal, type Context, type Query, type Text, type WithPlayer } from "menuhall";
import { authorsOf } from "../model/authors.ts";
import { snapshotOf, versionsOf, type Version } from "../model/history.ts";
import type { Model } from "../model/index.ts";
import { revisionOf, sourceOf, type StoredTranslation } from "../model/records.ts";
import { hashOf, readText } from "../model/texts.ts";
import { requireTranslation } from "../model/writer.ts";
import { chooseTranslation, documentOf, type DocumentArgs } from "./choosing.ts";

type HistoryArgs = DocumentArgs & { locale: string; versions: (Version & { author: string | undefined })[] };
type VersionArgs = HistoryArgs & { file: string; date: Date };

/** Reads out only the paragraphs that differ. */
export async function showDifferences(
  { differences }: Model,
  { user, ui }: WithPlayer,
  title: Text,
  old: string,
  fresh: string,
) {
  const { shown, more } = await differences.call("compare", old, fresh);
  const paragraphs = shown.map(({ before, after }) => {
    const kind = before === undefined ? "added" : after === undefined ? "removed" : "changed";
    return user.format(`documents-paragraph-${kind}`, { before, after });
  });
  if (more > 0) paragraphs.push(user.format("documents-more-differences", { count: more }));
  if (paragraphs.length === 0) user.speak("documents-no-differences");
  else await ui.view(title, paragraphs.join("\n\n"));
}

export function setUpVersions(ctx: Context, model: Model): void {
  const { library, locks, permit, translations } = model;
  const isDue = ({ user, args }: Query<DocumentArgs>) => {
    const translator = permit(user);
    return ({ locale, outdated }: StoredTranslation) =>
      outdated && locale === (args.locale ?? locale) && translator.writes(locale);
  };

  ctx.condition<DocumentArgs>(
    "needsUpdate",
    (query) => library.get(query.args.document)?.translations.some(isDue(query)) ?? false,
  );

  ctx.action<DocumentArgs>("sourceChanges", async (call) => {
    const translation = await chooseTranslation(model, call, isDue(call));
    const document = documentOf(model, call.args);
    const source = sourceOf(document);
    if (!translation || !source) return;
    const { user, ui } = call;
    if (
      await ctx.ask("documents:sourceChanges", { user, ui, slug: document.slug, locale: translation.locale })
    )
      return;
    const snapshot = await snapshotOf(document, translation);
    if (snapshot === undefined) throw new Refusal("documents-no-snapshot");
    await showDifferences(
      model,
      call,
      "documents-source-changes",
      snapshot,
      (await readText(source.file)).text,
    );
  });

  ctx.action<DocumentArgs>("markCurrent", async (call) => {
    const { slug, sourceLocale } = documentOf(model, call.args);
    const source = () => revisionOf(library.get(slug), sourceLocale);
    const locale = (await chooseTranslation(model, call, isDue(call), source))?.locale;
    if (!locale) return;
    await translations.markCurrent(call.user, call.args.document, locale);
    call.user.speak("documents-marked-current", { language: languageName(locale) });
  });

  ctx.action<DocumentArgs>("history", async (call) => {
    const reader = permit(call.user);
    const translation = await chooseTranslation(
      model,
      call,
      ({ locale }) => reader.admin || reader.writes(locale),
    );
    if (!translation) return;
    const document = documentOf(model, call.args);
    const { texts } = authorsOf(document.folder);
    const authorOf = (file: string) =>
      readText(file).then(
        ({ text }) => texts[hashOf(text)],
        () => undefined,
      );
    const versions = await Promise.all(
      (await versionsOf(document, translation)).map(async (each) => ({
        ...each,
        author: await authorOf(each.file),
      })),
    );
    const author = await authorOf(translation.file);
    if (author) call.user.speak("documents-present-author", { author });
    if (versions.length === 0) throw new Refusal("documents-no-history");
    call.ui.open("documents_history", { document: call.args.document, locale: translation.locale, versions });
  });

  ctx.list<HistoryArgs>("versions", ({ args }) =>
    args.versions.map(({ file, time, author }, index) => ({
      id: `version_${index + 1}`,
      text: author && msg("documents-version-by", { number: index + 1, date: new Date(time), author }),
      args: { file, number: index + 1, date: new Date(time) },
    })),
  );
  ctx.condition<HistoryArgs>("writesThis", ({ user, args }) =>
    permit(user).writes(args.locale, library.get(args.document)),
  );

  const currentText = async (args: VersionArgs) =>
    (await readText(requireTranslation(documentOf(model, args), args.locale).file)).text;

  ctx.action<VersionArgs>("readVersion", async ({ ui, args }) => {
    const { text } = await readText(args.file);
    await ui.view(msg("documents-version-title", { date: args.date }), {
      text,
      lang: args.locale,
      markdown: true,
    });
  });

  ctx.action<VersionArgs>("compareVersion", async (call) => {
    const { text } = await readText(call.args.file);
    await showDifferences(model, call, "documents-version-differences", text, await currentText(call.args));
  });

  ctx.action<VersionArgs>("restoreVersion", async ({ user, ui, args }) => {
    const { document: slug, locale } = args;
    const lock = locks.take(slug, locale, user);
    try {
      const { text } = await readText(args.file);
      const saved = await translations.save(user, { lock, text }, hashOf(await currentText(args)));
      if (!saved) return user.speak("documents-no-differences");
    } finally {
      locks.release(lock);
    }
    ui.close("documents_history");
    user.speak("documents-restored");
    await ctx.emit("documents:edited", { user, ui, slug, locale });
  });
}
