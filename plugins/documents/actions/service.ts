import { documentEntries } from "./browsing.ts";
import type { Reader } from "./reading.ts";
import type { Documents } from "../api.ts";
import type { Model } from "../model/index.ts";
import { parseMetadata, rewriteMetadata } from "../model/json.ts";
import { readText } from "../model/texts.ts";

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
    editors: () => locks.all().map(({ slug, locale, holder }) => ({ slug, locale, name: holder.name })),
    metadata: (scope) => library.metadata(scope),
    exclusively: (work) => library.exclusively(work),
    parseMetadata,
    rewriteMetadata,
  };
}
