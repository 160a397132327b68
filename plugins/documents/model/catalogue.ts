import { baseLanguage } from "menuhall";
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
  private readonly lists = new Map<string, readonly Listed[]>();
  private readonly categoryLists = new Map<string, readonly NamedCategory[]>();
  private version = -1;

  constructor(private readonly library: Library) {}

  list(permit: Permit, section: Section): readonly Listed[] {
    this.forgetIfStale();
    // All that `Permit.preferred` goes by is in the key.
    const { locale, fluentLanguages } = permit.account;
    const key = `${permit.staff} ${locale} ${fluentLanguages.join()} ${section.view} ${section.category}`;
    let list = this.lists.get(key);
    if (!list) {
      if (this.lists.size >= KEPT_LISTS) this.lists.delete(this.lists.keys().next().value!);
      this.lists.set(key, (list = this.sorted(this.unsorted(permit, section), locale, section)));
    }
    if (permit.hidden.length === 0) return list;
    const hidden = new Set(permit.hidden);
    return list.filter(({ document }) => !hidden.has(document.slug));
  }

  private unsorted(permit: Permit, { category, view }: Section): Listed[] {
    const { categories } = this.library;
    const list: Listed[] = [];
    for (const document of this.library.all()) {
      const belongs = view
        ? view === "all" || !document.categories.some((slug) => categories.has(slug))
        : document.categories.includes(category!);
      const translation = belongs ? permit.preferred(document) : undefined;
      if (translation) list.push({ document, translation });
    }
    return list;
  }

  /** By title, or newest first where the category says so. */
  private sorted(list: Listed[], locale: string, { category }: Section): Listed[] {
    const order = category === undefined ? undefined : this.library.categories.get(category)?.sort;
    const date = order === "date_created" ? "created" : order === "date_modified" ? "modified" : undefined;
    const { compare } = collatorFor(locale);
    // A rough order first leaves the collator, which is slow, little to do.
    if (!date) list.sort((a, b) => (a.translation.title < b.translation.title ? -1 : 1));
    return list.sort(
      ({ translation: a }, { translation: b }) =>
        (date && (b[date] ?? 0) - (a[date] ?? 0)) || compare(a.title, b.title),
    );
  }

  categories(locale: string): readonly NamedCategory[] {
    this.forgetIfStale();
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

  private forgetIfStale(): void {
    if (this.version === this.library.version) return;
    this.version = this.library.version;
    this.lists.clear();
    this.categoryLists.clear();
  }
}

export function nameOf(category: Category, locale: string): string {
  return category.names[languageOfName(category, locale) ?? ""] ?? category.slug;
}

export function languageOfName({ names }: Category, locale: string): string | undefined {
  return [locale, baseLanguage(locale), "en"].find((code) => names[code] !== undefined);
}

const collators = new Map<string, Intl.Collator>();

function collatorFor(locale: string): Intl.Collator {
  let collator = collators.get(locale);
  if (!collator) collators.set(locale, (collator = new Intl.Collator(locale, { numeric: true })));
  return collator;
}
