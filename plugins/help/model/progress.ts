import { Fault, type Account, type ExtensionPoint } from "menuhall";
import type { Documents } from "menuhall/plugins/documents";
import type { HelpCounts, HelpPage, HelpPlace } from "../api.ts";
import type { Category } from "./category.ts";
import type { HasMark, Marks } from "./marks.ts";

/** A page of either kind, with the rule for who may see it. */
interface Found {
  page: HelpPage;
  startsHidden: boolean;
  isVisible(has: HasMark): boolean;
}

/** Help entries and ordinary documents as one set of pages, and each player's way through them. */
export class Progress {
  constructor(
    private readonly documents: Documents,
    private readonly categories: ReadonlyMap<string, Category>,
    private readonly hiddenDocuments: ExtensionPoint<{ id: string }>,
    private readonly marks: Marks,
  ) {}

  pages(place?: HelpPlace): HelpPage[] {
    return this.find(place).map(({ page }) => page);
  }

  exists(place: HelpPlace): boolean {
    return this.categoryAt(place) !== undefined || this.find(place).length > 0;
  }

  /** The help category that a place stands for as a whole. */
  categoryAt(place: HelpPlace): Category | undefined {
    return "category" in place && !("entry" in place) ? this.categories.get(place.category) : undefined;
  }

  counts(player: Account, place?: HelpPlace): HelpCounts {
    const has = this.marks.of(player);
    const counts = { all: 0, viewed: 0, revealed: 0, hidden: 0 };
    for (const { page, startsHidden, isVisible } of this.find(place)) {
      const isHidden = !isVisible(has);
      if ("document" in page && !this.mayKnowOf(player, page.document)) continue;
      counts.all++;
      if (has("viewed", page)) counts.viewed++;
      if (startsHidden) counts[isHidden ? "hidden" : "revealed"]++;
    }
    return counts;
  }

  /** Gives back the pages that were hidden until now. */
  reveal(player: Account, place: HelpPlace): HelpPage[] {
    if (!this.exists(place))
      throw new Fault("help-unknown", `There is no ${JSON.stringify(place)} to reveal.`);
    const has = this.marks.of(player);
    const pages = this.find(place).flatMap(({ page, isVisible }) => (isVisible(has) ? [] : [page]));
    this.marks.add(player, "revealed", this.categoryAt(place) ? [place, ...pages] : pages);
    return pages;
  }

  /** The slugs of the hidden documents that have yet to be revealed to a player. */
  documentsHiddenFrom(player: Account): string[] {
    const has = this.marks.of(player);
    return this.hiddenDocuments.all().flatMap(({ id }) => (has("revealed", { document: id }) ? [] : [id]));
  }

  /** A hidden document counts, as hidden; a private one must not show even in a count. */
  private mayKnowOf(player: Account, slug: string): boolean {
    const isPublic = this.documents.get(slug)?.translations.some((translation) => translation.public);
    return isPublic || this.documents.translationFor(player, slug) !== undefined;
  }

  private find(place: HelpPlace | undefined): Found[] {
    if (!place)
      return [
        ...this.ofDocuments(() => true),
        ...[...this.categories.values()].flatMap((each) => this.ofCategory(each)),
      ];
    if ("document" in place)
      return this.documents.get(place.document) ? [this.ofDocument(place.document)] : [];
    const category = this.categories.get(place.category);
    if ("entry" in place) return category ? this.ofCategory(category, place.entry) : [];
    return category ? this.ofCategory(category) : this.ofDocuments((ids) => ids.includes(place.category));
  }

  private ofCategory(category: Category, only?: string): Found[] {
    const entries = category.entries().filter(({ id }) => only === undefined || id === only);
    return entries.map((entry) => ({
      page: { category: category.id, entry: entry.id },
      startsHidden: category.startsHidden(entry),
      isVisible: (has) => category.isVisible(entry, has),
    }));
  }

  private ofDocuments(test: (categories: readonly string[]) => boolean): Found[] {
    return this.documents
      .all()
      .flatMap(({ slug, categories }) => (test(categories) ? [this.ofDocument(slug)] : []));
  }

  private ofDocument(document: string): Found {
    const page = { document };
    const startsHidden = this.hiddenDocuments.get(document) !== undefined;
    return { page, startsHidden, isVisible: (has) => !startsHidden || has("revealed", page) };
  }
}
