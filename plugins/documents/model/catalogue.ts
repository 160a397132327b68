import { matchLanguages } from "menuhall";
import { CATEGORIES } from "./change-log.ts";
import type { Library } from "./library.ts";
import type { Permit } from "./permit.ts";
import type { Category, StoredDocument, StoredTranslation } from "./records.ts";

/** Sorting a large library is too slow to do at every redraw, so this many lists are kept. */
const KEPT_LISTS = 64;

/** A category, or one of the two that are always there. */
export interface Section {
  category?: string;
  view?: "all" | "uncategorized";
}

/** A document, as one reader would be shown it. */
export interface Listed {
  readonly document: StoredDocument;
  readonly translation: StoredTranslation;
}

interface NamedCategory {
  readonly id: string;
  readonly label: string;
  readonly lang: string | undefined;
}

/** The library in order, for each kind of reader. */
export class Catalogue {
  private readonly lists = new Map<string, { list: readonly Listed[]; version: number }>();
  private readonly categoryLists = new Map<string, readonly NamedCategory[]>();
  /** The slugs as the whole library was last sorted. Any other order is near to it, which leaves the slow collator little to do. */
  private lastOrder: string[] | undefined;
  private namedFrom: Library["categories"] | undefined;

  constructor(private readonly library: Library) {}

  list(permit: Permit, section: Section): readonly Listed[] {
    // All that `Permit.preferred` goes by is in the key.
    const { locale, fluentLanguages } = permit.account;
    const key = `${permit.staff} ${locale} ${fluentLanguages.join()} ${section.view} ${section.category}`;
    const { version } = this.library.changes;
    const kept = this.lists.get(key);
    const list = kept?.version === version ? kept.list : this.caughtUp(permit, section, kept);
    if (!kept && this.lists.size >= KEPT_LISTS) this.lists.delete(this.lists.keys().next().value!);
    if (list !== kept?.list) this.lists.set(key, { list, version });
    if (permit.hidden.length === 0) return list;
    const hidden = new Set(permit.hidden);
    return list.filter(({ document }) => !hidden.has(document.slug));
  }

  /** Takes the documents that have changed out of a list, and puts them back where they now belong. */
  private caughtUp(
    permit: Permit,
    section: Section,
    old?: { list: readonly Listed[]; version: number },
  ): Listed[] {
    const { library } = this;
    const compare = this.orderOf(permit.account.locale, section);
    const changed = old && library.changes.since(old.version);
    if (!changed || (changed.has(CATEGORIES) && section.view !== "all")) {
      const list = this.listed(permit, section, this.nearlySorted()).sort(compare);
      if (section.view === "all") this.lastOrder = list.map(({ document }) => document.slug);
      return list;
    }
    const list = old.list.filter(({ document }) => !changed.has(document.slug));
    for (const entry of this.listed(
      permit,
      section,
      [...changed].flatMap((slug) => library.get(slug) ?? []),
    )) {
      let [low, high] = [0, list.length];
      while (low < high) {
        const middle = (low + high) >> 1;
        if (compare(list[middle]!, entry) <= 0) low = middle + 1;
        else high = middle;
      }
      list.splice(low, 0, entry);
    }
    return list;
  }

  private nearlySorted(): StoredDocument[] {
    const { library, lastOrder = [] } = this;
    const known = new Set<StoredDocument | undefined>();
    for (const slug of lastOrder) known.add(library.get(slug));
    known.delete(undefined);
    const titleOf = ({ translations }: StoredDocument) => translations[0]!.title;
    const others = library.all().filter((document) => !known.has(document));
    return [...(known as Set<StoredDocument>), ...others.sort((a, b) => (titleOf(a) < titleOf(b) ? -1 : 1))];
  }

  private listed(
    permit: Permit,
    { category, view }: Section,
    documents: readonly StoredDocument[],
  ): Listed[] {
    const { categories } = this.library;
    const list: Listed[] = [];
    for (const document of documents) {
      const belongs = view
        ? view === "all" || !document.categories.some((slug) => categories.has(slug))
        : document.categories.includes(category!);
      const translation = belongs ? permit.preferred(document) : undefined;
      if (translation) list.push({ document, translation });
    }
    return list;
  }

  /** By title, or newest first where the category says so. The slug settles a tie, so that an edit moves nothing. */
  private orderOf(locale: string, { category }: Section): (a: Listed, b: Listed) => number {
    const order = category === undefined ? undefined : this.library.categories.get(category)?.sort;
    const date = order === "date_created" ? "created" : order === "date_modified" ? "modified" : undefined;
    const { compare } = collatorFor(locale);
    return (a, b) =>
      (date && (b.translation[date] ?? 0) - (a.translation[date] ?? 0)) ||
      compare(a.translation.title, b.translation.title) ||
      (a.document.slug < b.document.slug ? -1 : 1);
  }

  categories(locale: string): readonly NamedCategory[] {
    if (this.namedFrom !== this.library.categories) this.categoryLists.clear();
    this.namedFrom = this.library.categories;
    let named = this.categoryLists.get(locale);
    if (!named) {
      named = [...this.library.categories.values()]
        .map((category) => ({
          id: category.slug,
          label: nameOf(category, locale),
          lang: languageOfName(category, locale),
        }))
        .sort((a, b) => collatorFor(locale).compare(a.label, b.label));
      this.categoryLists.set(locale, named);
    }
    return named;
  }
}

export function nameOf(category: Category, locale: string): string {
  return category.names[languageOfName(category, locale) ?? ""] ?? category.slug;
}

export function languageOfName({ names }: Category, locale: string): string | undefined {
  return [locale, "en"].flatMap((wanted) => matchLanguages(wanted, Object.keys(names)))[0];
}

const collators = new Map<string, Intl.Collator>();

function collatorFor(locale: string): Intl.Collator {
  let collator = collators.get(locale);
  if (!collator) collators.set(locale, (collator = new Intl.Collator(locale, { numeric: true })));
  return collator;
}
