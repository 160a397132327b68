import {
  baseLanguage,
  languageName,
  literal,
  Refusal,
  type Article,
  type Context,
  type ExtensionPoint,
  type Page,
  type Phrase,
  type User,
  type WithPlayer,
} from "menuhall";
import type { Reading, Shelf } from "../api.ts";
import type { Model } from "../model/index.ts";
import { lineOfAnchor, linksIn, type Link } from "../model/links.ts";
import { sourceOf, titleOf, translationIn, type StoredTranslation } from "../model/records.ts";
import { readText } from "../model/texts.ts";

/** How many links deep a reader can go and still come back through each. */
const MAX_TRAIL = 32;
const SOURCE_LINK = "source:";

/** A document to show, and where in it. */
export interface Stop {
  slug: string;
  /** Staff may ask for one. Others get what suits them. */
  locale?: string;
  /** The source, in place of a translation that is out of date. */
  isSource?: boolean;
  /** By name, or by line number. */
  heading?: string | number;
  asNotice?: boolean;
  /** The reader had it open already. */
  hasMoved?: boolean;
}

type OfferedLink = Link & { label: string };

/** Puts documents and shelf entries on players' screens. */
export class Reader {
  private readonly open = new WeakMap<User, Reading>();

  constructor(
    private readonly ctx: Context,
    private readonly model: Model,
    private readonly shelves: ExtensionPoint<Shelf>,
  ) {}

  reading(user: User): Reading | undefined {
    return this.open.get(user);
  }

  /** Resolves to whether the player read and closed it. */
  async show(player: WithPlayer, first: Stop): Promise<boolean> {
    return (await this.admit(player, first)) && this.follow(player, first);
  }

  async showEntry(player: WithPlayer, shelf: string, id: string, line?: number): Promise<boolean> {
    const entry = this.shelves
      .get(shelf)
      ?.entries(player.user)
      ?.find((each) => each.id === id);
    if (!entry) return false;
    const page = entry.page();
    const article = await this.ctx.readMarkdown(page.text);
    const links = this.linksOf(player.user, article);
    const closed = await this.showPage(
      player,
      { shelf, entry: id },
      literal(entry.title),
      { line, ...page },
      links,
    );
    const { slug, heading } = closed?.next ?? {};
    if (slug) await this.show(player, { slug, heading });
    else if (heading) return this.showEntry(player, shelf, id, lineOfAnchor(article!, heading));
    return closed !== undefined;
  }

  /** Offers a document's headings, and opens it at the one chosen. */
  async showAtHeading(player: WithPlayer, slug: string): Promise<void> {
    const translation = this.find(player.user, { slug });
    if (!translation) throw new Refusal("documents-gone");
    if (!(await this.ctx.gate("documents:open", { ...player, slug }))) return;
    const { headings = [] } = (await this.model.pages.read(translation)).article ?? {};
    if (headings.length === 0) throw new Refusal("documents-no-headings");
    const entries = headings.map(({ text, line }) => ({
      id: `line_${line}`,
      label: text,
      lang: translation.locale,
      line,
    }));
    const chosen = await player.ui.choose("documents-choose-heading", entries);
    if (chosen) await this.follow(player, { slug, heading: chosen.line });
  }

  find(user: User, { slug, locale, asNotice, isSource }: Stop): StoredTranslation | undefined {
    const document = this.model.library.get(slug);
    const permit = this.model.permit(user);
    const picked = permit.pick(document, asNotice);
    const source = picked && sourceOf(document!);
    if (isSource) return source?.public || (permit.staff && !asNotice) ? source : undefined;
    return picked && locale !== undefined && permit.staff ? translationIn(document!, locale) : picked;
  }

  private async admit(player: WithPlayer, stop: Stop): Promise<boolean> {
    if (!this.find(player.user, stop)) return false;
    return stop.asNotice || this.ctx.gate("documents:open", { ...player, slug: stop.slug });
  }

  /** Closing a document that a link led to goes back to the last. A link within a document only moves in it. */
  private async follow(player: WithPlayer, first: Stop): Promise<boolean> {
    const trail = [first];
    while (trail.length > 0) {
      const stop = trail.pop()!;
      const closed = await this.showStop(player, stop);
      if (!closed) return false;
      if (!closed.next) continue;
      const { slug = stop.slug, heading } = closed.next;
      if (closed.next.target === SOURCE_LINK)
        trail.push({ ...stop, hasMoved: true }, { slug, isSource: true });
      else if (slug === stop.slug) trail.push({ ...stop, heading, hasMoved: true });
      else trail.push(stop, ...((await this.admit(player, { slug })) ? [{ slug, heading }] : []));
      if (trail.length > MAX_TRAIL) trail.shift();
    }
    return true;
  }

  private async showStop(player: WithPlayer, stop: Stop) {
    const { user } = player;
    const { library, pages } = this.model;
    const translation = this.find(user, stop);
    if (!translation) throw new Refusal("documents-gone");
    const document = library.get(stop.slug)!;
    const source = this.find(user, { ...stop, isSource: true });
    const stored = await readText(translation.file);
    const at = typeof stop.heading === "number" ? stop.heading : undefined;
    const asked = {
      slug: stop.slug,
      locale: translation.locale,
      text: stored.text,
      line: at,
      maySeeSource: !!source,
    };
    const outdated = await this.ctx.ask("documents:page", asked);
    const { text } = outdated ?? stored;
    const article = await this.ctx.readMarkdown(text);
    const heading = outdated?.line ?? stop.heading;
    const line =
      typeof heading === "string" ? article && (await pages.lineOf(heading, article, document)) : heading;
    if (
      !stop.hasMoved &&
      !stop.isSource &&
      stop.locale === undefined &&
      baseLanguage(translation.locale) !== baseLanguage(user.locale)
    )
      user.speak("documents-other-language", { language: languageName(translation.locale) });
    if (heading && line === undefined) user.speak("documents-heading-gone");
    const offersSource = outdated && source && !stop.asNotice;
    const language = languageName(document.sourceLocale);
    if (outdated && !stop.hasMoved)
      user.speak(offersSource ? "documents-outdated-offer" : "documents-outdated", { language });
    const page = { text, line, lang: translation.locale, markdown: true, notice: stop.asNotice };
    // A notice is closed to go on with something else, and leads nowhere.
    const links = stop.asNotice ? [] : this.linksOf(user, article, translation.locale);
    if (offersSource)
      links.unshift({
        target: SOURCE_LINK,
        label: user.format("documents-read-source", { language }),
        line: 0,
        slug: stop.slug,
        heading: undefined,
      });
    return this.showPage(player, { slug: stop.slug }, titleOf(translation), page, links);
  }

  /** Those that this reader can follow. */
  private linksOf(user: User, article: Article | undefined, locale = user.locale): OfferedLink[] {
    const lines = new Map(article?.anchors.map(({ name, line }) => [name, line]));
    const headings = new Map(article?.headings.map(({ line, text }) => [line, text]));
    return linksIn(article).flatMap((link) => {
      const { slug, heading = "" } = link;
      const found =
        slug === undefined
          ? { locale, title: headings.get(lines.get(heading) ?? -1) ?? heading }
          : this.find(user, { slug });
      if (!found) return [];
      const title = slug !== undefined && heading ? `${found.title}: ${heading}` : found.title;
      return { ...link, label: user.format(titleOf({ ...found, title })) };
    });
  }

  private async showPage(
    { user, ui }: WithPlayer,
    reading: Reading,
    title: Phrase,
    page: Page,
    links: readonly OfferedLink[],
  ) {
    const previous = this.open.get(user);
    this.open.set(user, reading);
    try {
      const offered = links.map(({ target, label }) => ({ target, label }));
      const shown = ui.view(title, { links: offered, ...page });
      const [closed] = await Promise.all([shown, this.ctx.emit("documents:viewed", { user, reading })]);
      return closed && { next: links.find(({ target }) => target === closed.link) };
    } finally {
      if (previous) this.open.set(user, previous);
      else this.open.delete(user);
    }
  }
}
