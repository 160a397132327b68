// Makes the links between a folder's files into links between documents.
import path from "node:path";
import { decoded, isRelative } from "../links.ts";
import { MARKDOWN } from "./files.ts";

/** Code, which stays as it is; or a link's target: inline, as a definition, in HTML, or in a wiki's double brackets. */
const PLACES = new RegExp(
  [
    /^[ \t>]*(?<fence>`{3,}|~{3,})[^`\n]*\n[^]*?(?:^[ \t>]*\k<fence>|(?![^]))|(?<ticks>`+)[^`\n]+\k<ticks>/,
    /(?<before>\]\(\s*|^ {0,3}\[(?!\^)[^\]\n]+\]:[ \t]*)(?<target>\{\{[<%] *(?:rel)?ref +"[^"\n]+" *[>%]\}\}|<[^<>\n]+>|(?:[^\s()]|\([^\s()]*\))+)/,
    /(?<attribute>\bhref=["'])(?<address>[^"'\n]+)/,
    /(?<![!\\])\[\[(?<page>[^[\]|\n]+)(?:\|(?<words>[^[\]\n]+))?\]\]/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "gm",
);

const addressOf = (name: string) =>
  name
    .normalize("NFC")
    .toLowerCase()
    .replace(MARKDOWN, "")
    .replace(/\.html?$|\/$/, "")
    .replace(/(^|\/)(_?index|readme|\.)$/, "");

export class LinkRewriter {
  private readonly slugs = new Map<string, string>();
  /** For the links that a site's own rules would resolve. Undefined where two documents have one name. */
  private readonly slugsByName = new Map<string, string | undefined>();

  /** `root` is the folder that is being imported. */
  constructor(private readonly root: string) {}

  /** Notes that a file, or a document's name, leads to a slug. */
  add(file: string, name: string, slug: string): void {
    this.slugs.set(file.normalize("NFC"), slug);
    if (!this.slugs.has(addressOf(file))) this.slugs.set(addressOf(file), slug);
    const key = nameOf(name);
    this.slugsByName.set(
      key,
      this.slugsByName.has(key) && this.slugsByName.get(key) !== slug ? undefined : slug,
    );
  }

  /** Gives the text, and the targets that look like pages but lead to none. */
  rewrite(file: string, text: string): { text: string; dead: string[] } {
    const dead = new Set<string>();
    const resolve = (target: string) => {
      const [, address = "", heading = ""] = /^([^?#]*)[^#]*(#.*)?$/.exec(target) ?? [];
      if (!address || !isRelative(address)) return undefined;
      const slug = this.slugOf(file, decoded(address).replaceAll("\\", "/"));
      if (!slug && MARKDOWN.test(address)) dead.add(target);
      return slug && `doc:${slug}${heading.replaceAll(" ", "%20")}`;
    };
    const rewritten = text.replace(PLACES, (whole, ...rest: unknown[]) => {
      const { before, target, attribute, address, page, words } = rest.at(-1) as Record<
        string,
        string | undefined
      >;
      if (page) return this.wikiLink(file, page, words) ?? whole;
      const reference = /^\{\{.*"(.*)"/.exec(target ?? "")?.[1];
      const link = reference
        ? resolve(`/${reference}`)
        : resolve(target?.replace(/^<(.*)>$/, "$1") ?? address ?? "");
      return link ? (before ?? attribute) + link : whole;
    });
    return { text: rewritten, dead: [...dead] };
  }

  /** Obsidian has the page before the bar, and GitHub after it. */
  private wikiLink(file: string, first: string, second: string | undefined): string | undefined {
    const targetOf = (page: string) => {
      const [, name = "", heading = ""] = /^(.*?)(#(?! ).*)?$/.exec(page)!;
      const slug = name && this.slugOf(file, name.replace(MARKDOWN, ""));
      return name && !slug ? undefined : `${slug && `doc:${slug}`}${heading.replaceAll(" ", "%20")}`;
    };
    const [direct, reversed] = [targetOf(first), second && targetOf(second)];
    return direct
      ? `[${second ?? first.replace(/^#/, "")}](${direct})`
      : reversed && `[${first}](${reversed})`;
  }

  private slugOf(file: string, address: string): string | undefined {
    const folder = path.posix.dirname(file);
    // A site serves `a/b.md` as `a/b/`, and its root may be any folder above.
    const roots = folder.split("/").map((_, depth, steps) => steps.slice(0, depth).join("/"));
    const bases = address.startsWith("/")
      ? [...roots, folder]
      : [folder, ...(MARKDOWN.test(address) ? [] : [addressOf(file)])];
    const places = [
      ...bases.map((base) => path.posix.join(".", base, address)),
      ...this.fromAbove(address),
    ].map((place) => place.normalize("NFC"));
    const exact = places
      .map((place) => this.slugs.get(place) ?? this.slugs.get(addressOf(place)))
      .find(Boolean);
    // A path to a file means that file, and no namesake elsewhere.
    const isPage = !/\.\w+$/.test(addressOf(address)) && !MARKDOWN.test(address);
    return (
      exact ?? (isPage ? this.slugsByName.get(nameOf(path.posix.basename(addressOf(address)))) : undefined)
    );
  }

  /** What is left of an address such as `/docs/api.md`, if it leads through the imported folder. */
  private fromAbove(address: string): string[] {
    const steps = this.root.split(path.sep);
    return steps
      .map((_, depth) => `/${steps.slice(depth).join("/")}/`)
      .flatMap((start) => (address.startsWith(start) ? address.slice(start.length) : []));
  }
}

const nameOf = (name: string) =>
  name
    .normalize("NFC")
    .toLowerCase()
    .replace(/^\d{1,3}[-_](?=\D)/, "")
    .replace(/[\s_-]+/g, " ");

/** A text with its links' targets left out, to tell whether two texts are the same but for those. */
export function withoutTargets(text: string): string {
  return text.replace(PLACES, "").replace(/\[[^[\]\n]*\)/g, "");
}
