// Decides what each gathered document is called here, and which of its texts are new.
import type { Library } from "../library.ts";
import { translationIn } from "../records.ts";
import { isUsableSlug, slugFrom } from "../slugs.ts";
import { readText } from "../texts.ts";
import { inWords, type FoundDocument, type FoundText } from "./gather.ts";
import type { Ledger } from "./ledger.ts";
import { withoutTargets } from "./link-rewriter.ts";

/** `changed` is a file that differs from the text in the library, which stays. `deleted` was imported, and then removed here. */
export type Fate = "new" | "same" | "changed" | "deleted";

export interface PlannedDocument {
  slug: string;
  name: string;
  /** The slug that its name would give, if that is another document's. */
  taken: string | undefined;
  categories: string[];
  texts: (FoundText & { fate: Fate })[];
}

export interface Plan {
  documents: PlannedDocument[];
  /** The names of each category, by its slug and then by language. */
  categories: Map<string, Record<string, string>>;
}

export interface Planning {
  library: Library;
  ledger: Ledger;
  locale: string;
  /** Brings back what has been deleted since. */
  again: boolean;
}

export async function plan(found: readonly FoundDocument[], job: Planning): Promise<Plan> {
  const { library, ledger } = job;
  const earlier = (text: FoundText) => ledger.find(text.name, text.hash);
  const known = new Map(found.map((document) => [document, document.texts.map(earlier).find(Boolean)?.slug]));
  const knownSlugs = new Set(known.values());
  const given = new Set(knownSlugs);
  const taken = await library.takenNames();
  const isSame = async (slug: string, { locale, text }: FoundText) => {
    const translation = library.get(slug) && translationIn(library.get(slug)!, locale);
    const ours = translation && (await readText(translation.file).catch(() => undefined))?.text;
    return (
      ours !== undefined &&
      (ours === text || (ours.includes("doc:") && withoutTargets(ours) === withoutTargets(text)))
    );
  };

  /** A slug that is taken is still this document's if it has one of its very texts, as after an import that was cut short. */
  async function freeSlug(document: FoundDocument): Promise<string> {
    for (let attempt = 0; ; attempt++) {
      const slug = candidateSlug(document, attempt);
      if (!isUsableSlug(slug) || given.has(slug)) continue;
      const isOurs =
        library.get(slug)?.scope !== "shipped" &&
        (await Promise.all(document.texts.map((text) => isSame(slug, text)))).includes(true);
      if (!taken.has(slug) || isOurs) return slug;
    }
  }

  async function fateOf(slug: string, text: FoundText): Promise<Fate> {
    const document = library.get(slug);
    const before = earlier(text);
    if (document && translationIn(document, text.locale))
      return before?.hash === text.hash || (await isSame(slug, text)) ? "same" : "changed";
    // A folder that is there but is no document has broken metadata, and is not ours to mend.
    if (!document && taken.has(slug)) return "changed";
    return !job.again && (before || (!document && knownSlugs.has(slug))) ? "deleted" : "new";
  }

  const categories = new Map<string, Record<string, string>>();
  const sections = new Set(
    found.flatMap(({ folders }) => folders.map((_, depth) => keyOf(folders.slice(0, depth + 1)))),
  );
  const indexes = new Map(found.flatMap((document) => (document.isIndex ? [[document.key, document]] : [])));
  const categoryOf = (folders: string[]) => {
    const slug = [slugFrom(folders.join("_")), `category_${slugFrom(folders.join("_"))}`].find(isUsableSlug)!;
    const above = folders.length > 1 ? categories.get(categoryOf(folders.slice(0, -1)))! : {};
    const titles =
      indexes
        .get(keyOf(folders))
        ?.texts.flatMap(({ locale, title, isPublic }) => (isPublic ? [[locale, title] as const] : [])) ?? [];
    const names = [[job.locale, inWords(folders.at(-1)!)] as const, ...titles];
    const inFull = names.map(([locale, name]) => [
      locale,
      [above[locale] ?? above[job.locale] ?? [], name].flat().join(": "),
    ]);
    if (!categories.has(slug)) categories.set(slug, Object.fromEntries(inFull) as Record<string, string>);
    return slug;
  };

  const documents: PlannedDocument[] = [];
  for (const document of found) {
    const { name, folders, key } = document;
    const slug = known.get(document) ?? (await freeSlug(document));
    given.add(slug);
    // `_drafts` makes its files private, and is no subject of theirs.
    const path = (sections.has(key) ? [...folders, name] : folders).filter((part) => part !== "_drafts");
    const wanted = candidateSlug(document, 0);
    documents.push({
      slug,
      name,
      taken: slug !== wanted && taken.has(wanted) && !given.has(wanted) ? wanted : undefined,
      categories: path.map((_, depth) => categoryOf(path.slice(0, depth + 1))),
      texts: await Promise.all(
        document.texts.map(async (text) => ({ ...text, fate: await fateOf(slug, text) })),
      ),
    });
  }
  return { documents, categories };
}

const keyOf = (folders: readonly string[]) => folders.join("/").toLowerCase();

/** Its name, then with its folder's before it, then with a number after it. The topmost index has only its title. */
function candidateSlug({ key, name, folders, texts }: FoundDocument, attempt: number): string {
  const own =
    slugFrom(key ? name : (texts.find(({ locale }) => locale === "en") ?? texts[0]!).title) || "document";
  if (attempt === 1 && folders.length > 0) return slugFrom(`${folders.at(-1)}_${own}`);
  return attempt === 0 ? own : `${own.slice(0, 56)}_${folders.length > 0 ? attempt : attempt + 1}`;
}
