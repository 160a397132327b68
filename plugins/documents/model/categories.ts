import { Refusal, toLocale, type Account } from "menuhall";
import path from "node:path";
import type { Metadata } from "../api.ts";
import { patchDocument } from "./document-metadata.ts";
import { isObject, METADATA_FILE, objectAt } from "./json.ts";
import { patchFile } from "./patch-file.ts";
import type { SortOrder } from "./records.ts";
import { categoriesIn, categoriesKey } from "./category-metadata.ts";
import { isUsableSlug } from "./slugs.ts";
import { checkTitle, type Turn, type Writer } from "./writer.ts";

/** Changes to categories. Naming one takes that language's assignment, and the rest is for admins. */
export class Categories {
  constructor(private readonly writer: Writer) {}

  /** Throws the reason why a new category cannot have this slug. */
  checkSlug(slug: string): void {
    if (!isUsableSlug(slug)) throw new Refusal("documents-slug-unusable");
    if (this.writer.library.categories.has(slug)) throw new Refusal("documents-slug-taken", { slug });
  }

  create(editor: Account, slug: string, locale: string, name: string): Promise<void> {
    return this.writer.change(editor, async (turn) => {
      turn.permit.requireAdmin();
      checkTitle(name);
      this.writer.library.loadCategories();
      this.checkSlug(slug);
      await this.patch(turn, path.join(this.writer.library.dir, METADATA_FILE), (categories) => {
        categories[slug] = { sort: "alphabetical", name: { [locale]: name } };
      });
    });
  }

  rename(editor: Account, slug: string, locale: string, name: string): Promise<void> {
    return this.writer.change(editor, async (turn) => {
      turn.permit.requireLanguage(locale);
      checkTitle(name);
      await this.patch(turn, this.fileOf(slug), (categories) => {
        const category = objectAt(categories, slug);
        if (typeof category.name === "string") category.name = { en: category.name };
        const names = objectAt(category, "name");
        names[Object.keys(names).find((code) => toLocale(code) === locale) ?? locale] = name;
      });
    });
  }

  setSort(editor: Account, slug: string, sort: SortOrder): Promise<void> {
    return this.writer.change(editor, async (turn) => {
      turn.permit.requireAdmin();
      await this.patch(turn, this.fileOf(slug), (categories) => (objectAt(categories, slug).sort = sort));
    });
  }

  /** Puts a document in a category, or takes it out. */
  include(editor: Account, slug: string, document: string, included: boolean): Promise<void> {
    return this.writer.change(editor, async (turn) => {
      turn.permit.requireAdmin();
      if (included) this.fileOf(slug);
      await turn.done(...(await setMember(turn, slug, document, included)));
    });
  }

  /** Its documents let go of it first, so that a failure half-way leaves it there to delete again. */
  delete(editor: Account, slug: string): Promise<void> {
    return this.writer.change(editor, async (turn) => {
      turn.permit.requireAdmin();
      const file = this.fileOf(slug);
      const { library } = this.writer;
      const members = library
        .all()
        .filter(({ scope, categories }) => scope !== "shipped" && categories.includes(slug));
      await library.inBulk(async () => {
        const changes: Parameters<Turn["done"]> = [];
        try {
          for (const member of members) changes.push(...(await setMember(turn, slug, member.slug, false)));
        } finally {
          await turn.done(...changes);
        }
      });
      await this.patch(turn, file, (categories) => delete categories[slug]);
    });
  }

  private fileOf(slug: string): string {
    const { library } = this.writer;
    library.loadCategories();
    const category = library.categories.get(slug);
    if (!category)
      throw library.faults.findLast(isRootFault(library.dir)) ?? new Refusal("documents-category-gone");
    return category.file;
  }

  private async patch(
    { done }: Turn,
    file: string,
    change: (categories: Metadata) => unknown,
  ): Promise<void> {
    await patchFile(file, (metadata) => {
      const key = categoriesKey(metadata);
      if (!isObject(metadata[key])) categoriesIn(metadata, file); // Throws if there is something else in its place.
      change(objectAt(metadata, key));
    });
    await done({ type: "categories", scope: "shared" });
  }
}

/** Gives the change, if there was one to make. */
async function setMember({ open }: Turn, category: string, slug: string, included: boolean) {
  const document = await open(slug);
  if (document.categories.includes(category) === included) return [];
  const others = document.categories.filter((other) => other !== category);
  await patchDocument(
    document,
    (metadata) => (metadata.categories = included ? [...others, category] : others),
  );
  return [{ type: "metadata", slug, scope: document.scope } as const];
}

function isRootFault(dir: string) {
  return ({ place }: { place: { file?: string } }) => place.file === path.join(dir, METADATA_FILE);
}
