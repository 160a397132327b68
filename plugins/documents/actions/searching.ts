import type { Context, ExtensionPoint } from "menuhall";
import type { Shelf } from "../api.ts";
import type { Section } from "../model/catalogue.ts";
import type { Model } from "../model/index.ts";
import { patternFor, searchable } from "../model/matching.ts";
import type * as SearchWorker from "../model/search-worker.ts";
import { entriesOf } from "./browsing.ts";

/** The args of the results menu. Hits are looked up again at each redraw, since rights and the library change. */
interface Results {
  query: string;
  section: Section | undefined;
  /** The files that matched. */
  files: ReadonlySet<string>;
  /** The entries that matched, by shelf. */
  entries: ReadonlyMap<string, readonly string[]>;
}

export function addSearching(
  ctx: Context,
  { catalogue, permit }: Model,
  shelves: ExtensionPoint<Shelf>,
): void {
  const worker = ctx.worker<typeof SearchWorker>("model/search-worker");

  ctx.action<Section & { shelf?: string; onShelf?: boolean }>("search", async ({ user, ui, args }) => {
    const query = await ui.input("documents-ask-query");
    if (!query) return;
    const section = args.onShelf ? undefined : { view: args.view, category: args.category };
    const listed = section ? catalogue.list(permit(user), section) : [];
    const [titles, paths] = [
      listed.map((each) => each.translation.title),
      listed.map((each) => each.translation.file),
    ];
    const { hits, skipped } = listed.length
      ? await worker.call("search", query, titles, paths)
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
    const results: Results = { query, section, entries, files: new Set(hits.map((index) => paths[index]!)) };
    ui.open("documents_results", { ...results, count });
  });

  ctx.list<Results>("foundDocuments", ({ user, args: { section, files } }) => {
    const reader = permit(user);
    const listed = section ? catalogue.list(reader, section) : [];
    return entriesOf(
      listed.filter(({ translation }) => files.has(translation.file)),
      reader.staff,
    );
  });

  ctx.list<Results>("foundEntries", ({ user, args }) =>
    [...args.entries].flatMap(([shelf, ids]) =>
      (shelves.get(shelf)?.entries(user) ?? [])
        .filter(({ id }) => ids.includes(id))
        .map(({ id, title }) => ({ id: `${shelf}:${id}`, label: title, args: { shelf, entry: id } })),
    ),
  );
}
