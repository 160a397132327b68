import { literal, msg, type Context, type Entry, type ExtensionPoint, type Text } from "menuhall";
import type { Shelf } from "../api.ts";
import type { Listed, Section } from "../model/catalogue.ts";
import type { Model } from "../model/index.ts";
import type { Place } from "../model/search/ranking.ts";
import type * as SearchWorker from "../model/search/worker.ts";
import { entryOf } from "./browsing.ts";

/** The args of the results menu, best first. Hits are looked up again at each redraw, since rights and the library change. */
interface Results {
  query: string;
  documents: readonly (Listed & { place: Place | undefined })[];
  /** Of shelves. `isBest` if it is better than every document. */
  entries: readonly { shelf: string; id: string; place: Place | undefined; isBest: boolean }[];
}

const packed = new WeakMap<readonly Listed[], string>();

function filesOf(list: readonly Listed[]): string {
  const files =
    packed.get(list) ?? JSON.stringify(list.map(({ translation: { title, file } }) => [title, file]));
  packed.set(list, files);
  return files;
}

export function setUpSearching(
  ctx: Context,
  { catalogue, library, permit }: Model,
  shelves: ExtensionPoint<Shelf>,
): void {
  const worker = ctx.worker<typeof SearchWorker>("model/search/worker");

  ctx.action<Section & { shelf?: string; onShelf?: boolean }>("search", async ({ user, ui, args }) => {
    const list = () => (args.onShelf ? [] : catalogue.list(permit(user), args));
    // The files are read while the player types. If that fails, so will the search, which says why.
    worker.call("prepare", filesOf(list())).catch(() => undefined);
    const query = await ui.input("documents-ask-query");
    if (!query) return;
    const listed = list();
    const shelved = shelves
      .all()
      .filter(({ id }) => (args.onShelf ? id === args.shelf : args.view === "all"))
      .flatMap((shelf) => (shelf.entries(user) ?? []).map((entry) => ({ shelf: shelf.id, entry })));
    const pages = shelved.map(({ entry }) => {
      const { text, markdown = false } = entry.page();
      return { names: [entry.title, ...(entry.aliases ?? [])], text, isMarkdown: markdown };
    });
    const { hits, skipped } = await worker.call("search", query, filesOf(listed), pages);
    if (skipped > 0) user.speak("documents-search-skipped", { count: skipped });
    if (hits.length === 0) return user.speak("documents-search-nothing", { query });

    const bestDocument = hits.find(({ index }) => index < listed.length)?.score ?? Infinity;
    const results: Results = {
      query,
      documents: hits.flatMap(({ index, place }) => (listed[index] ? { ...listed[index], place } : [])),
      entries: hits.flatMap(({ index, place, score }) => {
        const { shelf, entry } = shelved[index - listed.length] ?? {};
        return shelf && entry ? { shelf, id: entry.id, place, isBest: score > bestDocument } : [];
      }),
    };
    ui.open("documents_results", { ...results, count: hits.length });
  });

  ctx.list<Results>("foundDocuments", ({ user, args }) => {
    const reader = permit(user);
    return args.documents.flatMap((hit) => {
      const document = library.get(hit.document.slug);
      const translation = reader.pick(document);
      if (!document || translation?.locale !== hit.translation.locale) return [];
      return withPlace(entryOf({ document, translation }, reader.staff), hit.place, translation.locale);
    });
  });

  ctx.list<Results & { best?: boolean }>("foundEntries", ({ user, args }) => {
    const hits = args.entries.filter(({ isBest }) => isBest === !!args.best);
    const titles = new Map(
      [...new Set(hits.map(({ shelf }) => shelf))].flatMap((shelf) =>
        (shelves.get(shelf)?.entries(user) ?? []).map(({ id, title }) => [`${shelf}:${id}`, title] as const),
      ),
    );
    return hits.flatMap(({ shelf, id: entry, place }) => {
      const [id, label] = [`${shelf}:${entry}`, titles.get(`${shelf}:${entry}`)];
      return label === undefined ? [] : withPlace({ id, label, args: { shelf, entry } }, place, user.locale);
    });
  });
}

/** Makes a result say where its match is, and open there. */
function withPlace(entry: Entry, place: Place | undefined, locale: string): Entry {
  if (!place) return entry;
  const inLanguage = (text: string) => literal({ [locale]: text });
  const words = inLanguage(place.words);
  const where: Text = place.heading
    ? msg("documents-found-under", { heading: inLanguage(place.heading), words })
    : words;
  const value = entry.value ? msg("documents-found-with-note", { note: entry.value, where }) : where;
  return { ...entry, value, args: { ...entry.args, foundAt: place.line, foundIn: locale } };
}
