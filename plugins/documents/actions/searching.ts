import type { Context, ExtensionPoint } from "menuhall";
import type { Shelf } from "../api.ts";
import type { Listed, Section } from "../model/catalogue.ts";
import type { Model } from "../model/index.ts";
import { patternFor, searchable } from "../model/matching.ts";
import type * as SearchWorker from "../model/search-worker.ts";
import { entriesOf } from "./browsing.ts";

/** The args of the results menu. Hits are looked up again at each redraw, since rights and the library change. */
interface Results {
  query: string;
  documents: readonly Listed[];
  /** The entries that matched, by shelf. */
  entries: ReadonlyMap<string, readonly string[]>;
}

const packed = new WeakMap<readonly Listed[], string>();

function textsOf(list: readonly Listed[]): string {
  const texts =
    packed.get(list) ?? JSON.stringify(list.map(({ translation: { title, file } }) => [title, file]));
  packed.set(list, texts);
  return texts;
}

export function setUpSearching(
  ctx: Context,
  { catalogue, library, permit }: Model,
  shelves: ExtensionPoint<Shelf>,
): void {
  const worker = ctx.worker<typeof SearchWorker>("model/search-worker");

  ctx.action<Section & { shelf?: string; onShelf?: boolean }>("search", async ({ user, ui, args }) => {
    const query = await ui.input("documents-ask-query");
    if (!query) return;
    const listed = args.onShelf ? [] : catalogue.list(permit(user), args);
    const { hits, skipped } = listed.length
      ? await worker.call("search", query, textsOf(listed))
      : { hits: [], skipped: 0 };

    const pattern = patternFor(query);
    const entries = new Map<string, string[]>();
    for (const shelf of shelves.all()) {
      if (args.onShelf ? shelf.id !== args.shelf : args.view !== "all") continue;
      const found = (shelf.entries(user) ?? []).filter((entry) =>
        [entry.title, ...(entry.aliases ?? []), entry.page().text].some((text) =>
          pattern.test(searchable(text)),
        ),
      );
      entries.set(
        shelf.id,
        found.map(({ id }) => id),
      );
    }

    const count = hits.length + [...entries.values()].flat().length;
    if (skipped > 0) user.speak("documents-search-skipped", { count: skipped });
    if (count === 0) return user.speak("documents-search-nothing", { query });
    const results: Results = { query, entries, documents: hits.map((index) => listed[index]!) };
    ui.open("documents_results", { ...results, count });
  });

  ctx.list<Results>("foundDocuments", ({ user, args }) => {
    const reader = permit(user);
    const current = args.documents.flatMap((hit) => {
      const document = library.get(hit.document.slug);
      const translation = reader.pick(document);
      return document && translation?.locale === hit.translation.locale ? { document, translation } : [];
    });
    return entriesOf(current, reader.staff);
  });
  ctx.list<Results>("foundEntries", ({ user, args }) =>
    [...args.entries].flatMap(([shelf, ids]) =>
      (shelves.get(shelf)?.entries(user) ?? [])
        .filter(({ id }) => ids.includes(id))
        .map(({ id, title }) => ({ id: `${shelf}:${id}`, label: title, args: { shelf, entry: id } })),
    ),
  );
}
