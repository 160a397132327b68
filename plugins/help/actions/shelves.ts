import { causeOf, Fault, type Context, type Page, type User } from "menuhall";
import type { Shelf, ShelfEntry } from "menuhall/plugins/documents";
import type { TitledEntry } from "../api.ts";
import { Category } from "../model/category.ts";
import type { Marks } from "../model/marks.ts";
import { mistakeIn } from "../model/validate.ts";

/** Runs a category's own code. One that throws must not take Documents or its search down with it. */
type Attempt = <T>(work: () => T) => T | undefined;

/** Opens `help:categories`, and keeps each category on a shelf of Documents. Gives back the live set of them. */
export function setUpShelves(
  ctx: Context,
  marks: Marks,
  order: Readonly<Record<string, number>>,
): ReadonlyMap<string, Category> {
  const categories = new Map<string, Category>();
  const ownersOrder = new Map(Object.entries(order));
  ctx.extensionPoint("help:categories", (source, plugin) => {
    const mistake = mistakeIn(source);
    if (mistake)
      return ctx.report(
        new Fault(
          "help-category-invalid",
          `${plugin} cannot add "${source.id}" to help:categories. ${mistake}.`,
        ),
      );
    const category = new Category(source);
    const attempt: Attempt = (work) => {
      try {
        return work();
      } catch (error) {
        ctx.report(
          new Fault(
            "help-category-failed",
            `The help category "${source.id}" of ${plugin} threw: ${causeOf(error)}.`,
          ),
        );
        return undefined;
      }
    };
    const shelf = shelfOf(category, marks, attempt);
    const unshelve = ctx.extend("documents:shelves", {
      ...shelf,
      order: ownersOrder.get(source.id) ?? source.order,
    });
    categories.set(source.id, category);
    return () => {
      categories.delete(source.id);
      unshelve();
    };
  });
  return categories;
}

function shelfOf(category: Category, marks: Marks, attempt: Attempt): Shelf {
  const { id, name, description } = category.source;
  const shelve = (entry: TitledEntry, reader: User): ShelfEntry => ({
    id: entry.id,
    title: entry.title,
    aliases: entry.aliases?.map((alias) => reader.format(alias, entry.data)),
    page: () => attempt(() => pageOf(category, entry, reader)) ?? { text: reader.format("error-apology") },
  });
  return {
    id,
    name,
    description,
    entries: (reader) =>
      attempt(() => {
        const has = marks.of(reader);
        return category.isListed(has)
          ? category.visibleTo(reader, has).map((entry) => shelve(entry, reader))
          : undefined;
      }),
  };
}

/** Alt text goes in the text as well, since that is all that most clients get. */
function pageOf(category: Category, entry: TitledEntry, reader: User): Page {
  const images = entry.images?.map(({ file, alt }) => ({
    src: category.images.addressOf(file),
    alt: reader.format(alt, entry.data),
  }));
  const captions = images?.map(({ alt }) => reader.format("help-image", { alt })) ?? [];
  return { text: [category.textOf(entry, reader), ...captions].join("\n\n"), markdown: true, images };
}
