// Turns a folder's files into documents, each with its texts. It writes nothing.
import { Fault, languageMistake, toLocale, type Article } from "menuhall";
import { existsSync } from "node:fs";
import path from "node:path";
import { isObject, METADATA_FILE, readMetadata } from "../json.ts";
import { checkShape, unreadable } from "../scan.ts";
import { hashOf } from "../texts.ts";
import { asTitle } from "../titles.ts";
import { readSource } from "./files.ts";
import type { Layout, Position } from "./layout.ts";

export interface FoundText {
  /** Its file's path inside the folder. */
  name: string;
  locale: string;
  title: string;
  text: string;
  hash: string;
  isPublic: boolean;
}

export interface FoundDocument extends Pick<Position, "key" | "folders" | "name" | "isIndex"> {
  texts: FoundText[];
}

export interface Gathering {
  root: string;
  layout: Layout;
  /** Of a file that does not say. */
  locale: string;
  markdown(text: string): Promise<Article | undefined>;
  /** Hears of each file once it has been read. */
  progress(count: number): void;
  leaveOut(name: string, reason: string): void;
  report(fault: Fault): void;
}

/** `unlabelled` counts the files whose language was assumed. */
export async function gather(names: readonly string[], job: Gathering) {
  const documents = new Map<string, FoundDocument>();
  let unlabelled = 0;
  // Where two files would be one text, an index is the folder's own page, and a README its notes.
  const isReadme = (name: string) => Number(/(^|\/)readme[^/]*$/i.test(name));
  for (const [count, name] of names.toSorted((a, b) => isReadme(a) - isReadme(b)).entries()) {
    const file = path.join(job.root, name);
    const position = job.layout.positionOf(name);
    try {
      if (position.mistake)
        throw new Fault("language-unknown", `${position.mistake} Rename it, and import again.`, { file });
      const text = readSource(file);
      const article = await job.markdown(text);
      job.progress(count + 1);
      const {
        lang = "",
        language = lang,
        locale: declared = language,
        draft = "",
        publish = "",
        published = publish,
      } = article?.frontMatter ?? {};
      const title = asTitle(article?.frontMatter.title) ?? headingOf(article);
      if (!(article?.plain.text ?? text).trim()) {
        job.leaveOut(name, "it has no text");
        continue;
      }
      const locale = position.locale ?? (languageMistake(declared) ? undefined : toLocale(declared));
      if (!locale) unlabelled++;
      const settings = settingsBeside(file);
      const found = {
        name,
        text,
        hash: hashOf(text),
        locale: locale ?? job.locale,
        title: settings.title ?? title ?? inWords(position.name),
        isPublic:
          settings.isPublic &&
          !/^(true|yes|on)$/i.test(draft) &&
          !/^(false|no|off)$/i.test(published) &&
          !/(^|\/)_drafts\//.test(name),
      };
      let key = position.key;
      while (documents.get(key)?.texts.some((other) => other.locale === found.locale)) key += "\0";
      if (!documents.has(key)) documents.set(key, { ...position, texts: [] });
      documents.get(key)!.texts.push(found);
    } catch (error) {
      job.report(error instanceof Fault ? error : unreadable(file, error));
    }
  }
  return { documents: [...documents.values()], unlabelled };
}

/** A file's or a folder's name as a title: "Box kites" for `02-box_kites`. */
export function inWords(name: string): string {
  const words =
    name
      .replace(/^\d{1,3}[-_. ]+(?=\D)/, "")
      .replace(/[-_\s]+/g, " ")
      .trim() || name;
  return asTitle(words.replace(/^./u, (first) => first.toUpperCase())) ?? "Untitled";
}

/** A lesser heading further down is a section's, and no title. */
function headingOf(article: Article | undefined): string | undefined {
  const first = article?.headings[0];
  return first && (first.level === 1 || first.line === article.plain.sourceLines[0]) ? first.text : undefined;
}

/** The folder may come from another library, whose private translations must stay so. */
function settingsBeside(file: string): { title: string | undefined; isPublic: boolean } {
  const metadataFile = path.join(path.dirname(file), METADATA_FILE);
  const metadata = existsSync(metadataFile) ? readMetadata(metadataFile) : {};
  const locale = toLocale(path.parse(file).name);
  if (!locale) return { title: undefined, isPublic: true };
  checkShape(metadata, metadataFile);
  const own = (map: unknown) =>
    Object.entries(isObject(map) ? map : {}).find(([code]) => toLocale(code) === locale)?.[1];
  const entry = own(metadata.locales) as Record<string, unknown> | undefined;
  const title = own(metadata.titles) ?? entry?.title;
  return {
    title: typeof title === "string" ? asTitle(title) : undefined,
    isPublic: !entry || entry.public === true,
  };
}
