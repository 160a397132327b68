import type { User } from "menuhall";
import type { HelpCategory, HelpEntry, TitledEntry } from "../api.ts";
import { Images } from "./images.ts";
import type { HasMark } from "./marks.ts";

/** One help category: its entries, who may see which, and their order and text for a reader. */
export class Category {
  readonly images = new Images();
  /** The last order by name in each locale. Comparing names is the dear part of a redraw. */
  private readonly byName = new Map<string, { titles: string[]; order: number[] }>();

  constructor(readonly source: HelpCategory) {}

  get id(): string {
    return this.source.id;
  }

  entries(): readonly HelpEntry[] {
    const { entries } = this.source;
    return typeof entries === "function" ? entries() : entries;
  }

  startsHidden(entry: HelpEntry): boolean {
    return Boolean(entry.hidden || this.source.hidden);
  }

  /** An entry that is added to a revealed category later is visible at once, unless it is hidden itself. */
  isVisible(entry: HelpEntry, has: HasMark): boolean {
    return (
      !this.startsHidden(entry) ||
      has("revealed", { category: this.id, entry: entry.id }) ||
      (!entry.hidden && has("revealed", { category: this.id }))
    );
  }

  isListed(has: HasMark): boolean {
    return (
      !this.source.hidden ||
      has("revealed", { category: this.id }) ||
      this.entries().some((entry) => this.isVisible(entry, has))
    );
  }

  /** What a reader may see, in order and in their language. */
  visibleTo(reader: User, has: HasMark): TitledEntry[] {
    const entries = this.entries();
    const titled = entries.map((entry) => ({ ...entry, title: reader.format(entry.title, entry.data) }));
    return this.sorted(titled, reader.locale).filter((entry) => this.isVisible(entry, has));
  }

  textOf(entry: TitledEntry, reader: User): string {
    const { template } = this.source;
    if (typeof template === "function") return template(entry, reader);
    return reader.format(template, { title: entry.title, reader: reader.name, ...entry.data });
  }

  private sorted(entries: TitledEntry[], locale: string): TitledEntry[] {
    const { sort = "name" } = this.source;
    if (sort === "registered") return entries;
    if (sort === "name") return this.orderByName(entries, locale).map((index) => entries[index]!);
    if (typeof sort === "function") return entries.sort(sort);
    const ranks = new Map(sort.map((id, rank) => [id, rank]));
    const rankOf = ({ id }: TitledEntry) => ranks.get(id) ?? sort.length;
    return entries.sort((a, b) => rankOf(a) - rankOf(b));
  }

  private orderByName(entries: readonly TitledEntry[], locale: string): number[] {
    const titles = entries.map(({ title }) => title);
    const last = this.byName.get(locale);
    if (
      last?.titles.length === titles.length &&
      titles.every((title, index) => title === last.titles[index])
    ) {
      return last.order;
    }
    const { compare } = new Intl.Collator(locale, { numeric: true });
    const order = [...titles.keys()].sort((a, b) => compare(titles[a]!, titles[b]!));
    this.byName.set(locale, { titles, order });
    return order;
  }
}
