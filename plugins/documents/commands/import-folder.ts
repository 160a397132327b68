// `menuhall documents import`: brings in any folder of Markdown.
import { Fault, languageMistake, toLocale, type CommandCall, type Context } from "menuhall";
import { realpathSync, statSync } from "node:fs";
import path from "node:path";
import { listMarkdown } from "../model/import/files.ts";
import { gather } from "../model/import/gather.ts";
import { Layout } from "../model/import/layout.ts";
import { Ledger } from "../model/import/ledger.ts";
import { LinkRewriter } from "../model/import/link-rewriter.ts";
import { plan, type Fate, type Plan } from "../model/import/plan.ts";
import { storeCategories, storeTexts } from "../model/import/store.ts";
import type { Library } from "../model/library.ts";
import { reloadOnServer } from "./reload.ts";

/** A line says how far the work has come after this many files. */
const PROGRESS_STEP = 100;

const languageNames = new Intl.DisplayNames("en", { type: "language" });

export function setUpFolderImport(ctx: Context, library: Library): void {
  ctx.command({
    usage: "documents import <folder>",
    description: "bring in a folder of Markdown, however it is laid out, and publish it",
    options: {
      "--language <code>": "the language of the files that do not say (default: the server's)",
      "--shared": "make the documents shared, and not independent",
      "--again": "also bring back what was imported before and then deleted",
      "--dry-run": "show the plan, and change nothing",
    },
    run: (call) => importFolder(ctx, library, call),
  });
}

async function importFolder(ctx: Context, library: Library, call: CommandCall): Promise<void> {
  const { args, options, print, report } = call;
  const root = folderAt(args[0]!);
  const locale = languageFrom(String(options.language ?? ctx.locales.pick()));
  const ours = new Set(library.all().map(({ folder }) => realpathSync(folder)));
  if (ours.has(root))
    throw new Fault("library-not-found", "This is a document of the library already.", { file: root });
  const { names, leftOut } = listMarkdown(root, (folder) =>
    ours.has(folder) ? "it is a document of the library already" : undefined,
  );
  const leaveOut = (name: string, reason: string) => print(`${name}: left out, since ${reason}.`);
  for (const { name, reason } of leftOut) leaveOut(name, reason);
  if (names.length === 0)
    throw new Fault("library-not-found", "This folder holds no Markdown files.", { file: root });

  const layout = new Layout(names, ctx.locales.languages);
  const progress = (count: number) =>
    count % PROGRESS_STEP === 0 && print(`Read ${count} of ${names.length} files.`);
  const found = await gather(names, {
    root,
    layout,
    locale,
    markdown: ctx.readMarkdown,
    progress,
    leaveOut,
    report,
  });
  const ledger = new Ledger(ctx.db, root, names);
  const planned = await plan(found.documents, { library, ledger, locale, again: !!options.again });
  const counts = await carryOut(planned, library, ledger, { root, locale }, call);

  const doubts = new Map(
    names.flatMap((name) => layout.positionOf(name).doubt ?? []).map(({ word, locale }) => [word, locale]),
  );
  for (const [word, code] of doubts)
    print(
      `"${word}" in a path was not taken for ${languageNames.of(code)}. If it means that, name those files NAME.${code}.md.`,
    );
  if (found.unlabelled > 0 && counts.new > 0 && !options.language)
    print(
      `Files that name no language (${found.unlabelled}) were taken as ${languageNames.of(locale)}. --language names another.`,
    );
  const leftOutCount = leftOut.length + names.length - counts.new - counts.same;
  print(
    `Files: ${counts.new} ${options.dryRun ? "to import" : "imported"}, ${counts.same} already here, ${leftOutCount} left out.`,
  );
  if (counts.new > 0 && !options.dryRun) await reloadOnServer(call);
}

/** Says what becomes of each file, as it does. */
async function carryOut(
  { documents, categories }: Plan,
  library: Library,
  ledger: Ledger,
  { root, locale }: { root: string; locale: string },
  { options, print }: CommandCall,
) {
  const links = new LinkRewriter(root);
  for (const { slug, name, texts } of documents) for (const text of texts) links.add(text.name, name, slug);

  const fresh = documents.filter(
    ({ slug, texts }) => !library.get(slug) && texts.some(({ fate }) => fate === "new"),
  );
  const needed = new Set(fresh.flatMap((document) => document.categories));
  const missing = new Map(
    [...categories].filter(([slug]) => needed.has(slug) && !library.categories.has(slug)),
  );
  if (!options.dryRun) await storeCategories(library, missing);
  for (const names of missing.values()) print(`New category: ${names[locale]}.`);

  const counts: Record<Fate, number> = { new: 0, same: 0, changed: 0, deleted: 0 };
  const total = documents.reduce((sum, { texts }) => sum + texts.length, 0);
  let done = 0;
  for (const document of documents) {
    const { slug, taken } = document;
    const texts = document.texts.map((text) => ({ ...text, ...links.rewrite(text.name, text.text) }));
    const added = texts.filter(({ fate }) => fate === "new");
    if (!options.dryRun) {
      if (added.length > 0)
        await storeTexts(library, document, added, {
          scope: options.shared ? "shared" : "independent",
          locale,
        });
      ledger.record(
        slug,
        texts.filter(({ fate }) => fate === "new" || fate === "same"),
      );
    }
    if (taken && added.length > 0) print(`The slug ${taken} is another document's, so the next is ${slug}.`);
    for (const { name, fate, title, isPublic, dead, locale } of texts) {
      const where = `${slug}, in ${languageNames.of(locale)}`;
      const outcomes = {
        new: `${options.dryRun ? "would be" : "is now"} ${where}${isPublic ? "" : ", and private"}: ${title}`,
        same: `already here as ${where}.`,
        changed: `left out, since ${where}, is here with another text. Nothing is overwritten.`,
        deleted: "left out, since it was imported before and then deleted. --again brings it back.",
      };
      print(`${name}: ${outcomes[fate]}`);
      for (const target of fate === "new" ? dead : [])
        print(`${name}: its link to ${target} leads to no file here.`);
      counts[fate]++;
      if (++done % PROGRESS_STEP === 0) print(`Done ${done} of ${total} files.`);
    }
  }
  return counts;
}

function folderAt(typed: string): string {
  const file = path.resolve(typed);
  if (statSync(file, { throwIfNoEntry: false })?.isDirectory()) return realpathSync(file);
  throw new Fault("file-unreadable", "There is no such folder.", { file });
}

function languageFrom(code: string): string {
  const locale = toLocale(code);
  const mistake = locale
    ? languageMistake(locale)
    : `"${code}" is not the code of a language, such as es or pt-BR.`;
  if (mistake) throw new Fault("language-unknown", mistake);
  return locale!;
}
