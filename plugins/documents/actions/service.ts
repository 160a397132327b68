import { Refusal } from "menuhall";
import { documentEntries } from "./browsing.ts";
import type { Reader } from "./reading.ts";
import type { Documents, Revisions } from "../api.ts";
import type { Model } from "../model/index.ts";
import { parseMetadata, rewriteMetadata } from "../model/json.ts";
import { snapshotOf } from "../model/history.ts";
import { COMMAND_LINE } from "../model/permit.ts";
import { translationIn } from "../model/records.ts";
import { hashOf, readText } from "../model/texts.ts";

/** What other plugins get from `ctx.use("documents")`. `api.ts` explains each member. */
export function createService(model: Model, reader: Reader): Documents {
  const { library, locks, permit } = model;
  return {
    dir: library.dir,
    all: () => library.all(),
    get: (slug) => library.get(slug),
    translationFor: (account, slug, options) => permit(account).pick(library.get(slug), options?.publicOnly),
    async read(account, slug, options) {
      const translation = permit(account).pick(library.get(slug), options?.publicOnly);
      return translation && { translation, text: (await readText(translation.file)).text };
    },
    show: (player, slug, options) => reader.show(player, { ...options, slug }),
    showEntry: (player, shelf, entry) => reader.showEntry(player, shelf, entry),
    browse({ ui }, place) {
      ui.open("documents_menu");
      if (place) ui.open("shelf" in place ? "documents_shelf" : "documents_category", place);
    },
    choose: async ({ user, ui }, prompt, options) =>
      (await ui.choose(prompt, documentEntries(model, user, { view: "all" }), options))?.id,
    reading: (user) => reader.reading(user),
    writable(account, languages) {
      const own = permit(account);
      return own.staff ? languages.filter((locale) => own.writes(locale)) : [];
    },
    revisions: revisionsOf(model),
    editors: () => locks.all().map(({ slug, locale, holder }) => ({ slug, locale, name: holder.name })),
    metadata: (scope) => library.metadata(scope),
    exclusively: (work) => library.exclusively(work),
    parseMetadata,
    rewriteMetadata,
  };
}

function revisionsOf({ library, locks, translations }: Model): Revisions {
  return {
    async write({ editor = COMMAND_LINE, slug, locale }, text, how) {
      const held = locks.all().find((lock) => lock.slug === slug && lock.locale === locale);
      if (held) throw new Refusal("documents-locked", { name: held.holder.name });
      const lock = { slug, locale, holder: editor, lastActive: 0, lostTo: undefined };
      if ("title" in how) await translations.add(editor, { lock, text }, how.title);
      else await translations.save(editor, { lock, text, amends: how.amends }, hashOf(how.replaces));
    },
    retitle: ({ editor = COMMAND_LINE, slug, locale }, title) =>
      translations.setTitle(editor, slug, locale, title),
    markCurrent: ({ editor = COMMAND_LINE, slug, locale }) => translations.markCurrent(editor, slug, locale),
    publish: ({ editor = COMMAND_LINE, slug, locale }) => translations.setPublic(editor, slug, locale, true),
    async sourceAtLastSave(slug, locale) {
      const document = library.get(slug);
      const translation = document && translationIn(document, locale);
      return translation && snapshotOf(document, translation);
    },
  };
}
