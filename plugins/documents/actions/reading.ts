import {
  baseLanguage,
  languageName,
  literal,
  Refusal,
  type Context,
  type ExtensionPoint,
  type Page,
  type Phrase,
  type User,
  type WithPlayer,
} from "menuhall";
import type { Reading, Shelf } from "../api.ts";
import type { Model } from "../model/index.ts";
import { findHeading, type Link } from "../model/markdown.ts";
import { titleOf, translationIn, type StoredTranslation } from "../model/records.ts";
import { readText } from "../model/texts.ts";

/** How many links deep a reader can go and still come back through each. */
const MAX_TRAIL = 32;

/** A document to show, and where in it. */
export interface Stop {
  slug: string;
  /** Staff may ask for one. Others get what suits them. */
  locale?: string;
  /** By name, or by line number. */
  heading?: string | number;
  asNotice?: boolean;
}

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

  /** Resolves to whether the player read and closed it. Closing a document that a link led to goes back to the last. */
  async show(player: WithPlayer, first: Stop): Promise<boolean> {
    if (!(await this.admit(player, first))) return false;
    const trail = [first];
    while (trail.length > 0) {
      const closed = await this.showStop(player, trail.at(-1)!);
      if (!closed) return false;
      if (!closed.next) trail.pop();
      else if ((await this.admit(player, closed.next)) && trail.push(closed.next) > MAX_TRAIL) trail.shift();
    }
    return true;
  }

  async showEntry(player: WithPlayer, shelf: string, id: string): Promise<boolean> {
    const entry = this.shelves
      .get(shelf)
      ?.entries(player.user)
      ?.find((each) => each.id === id);
    if (!entry) return false;
    const page = entry.page();
    const outline = await this.model.parser.outlineOf(page.text);
    const shown = outline ? page : { ...page, markdown: false };
    const closed = await this.showPage(
      player,
      { shelf, entry: id },
      literal(entry.title),
      shown,
      outline?.links,
    );
    if (closed?.next) await this.show(player, closed.next);
    return closed !== undefined;
  }

  /** Offers a document's headings, and opens it at the one chosen. */
  async showAtHeading(player: WithPlayer, slug: string): Promise<void> {
    const translation = this.find(player.user, { slug });
    if (!translation) throw new Refusal("documents-gone");
    if (!(await this.ctx.gate("documents:open", { ...player, slug }))) return;
    const { text } = await readText(translation.file);
    const { headings = [] } = (await this.model.parser.outlineOf(text)) ?? {};
    if (headings.length === 0) throw new Refusal("documents-no-headings");
    const entries = headings.map(({ text, line }) => ({
      id: `line_${line}`,
      label: text,
      lang: translation.locale,
      line,
    }));
    const chosen = await player.ui.choose("documents-choose-heading", entries);
    const closed = chosen && (await this.showStop(player, { slug, heading: chosen.line }));
    if (closed?.next) await this.show(player, closed.next);
  }

  find(user: User, { slug, locale, asNotice }: Stop): StoredTranslation | undefined {
    const document = this.model.library.get(slug);
    const permit = this.model.permit(user);
    const picked = permit.pick(document, asNotice);
    return picked && locale !== undefined && permit.staff ? translationIn(document!, locale) : picked;
  }

  private async admit(player: WithPlayer, stop: Stop): Promise<boolean> {
    if (!this.find(player.user, stop)) return false;
    return stop.asNotice || this.ctx.gate("documents:open", { ...player, slug: stop.slug });
  }

  private async showStop(player: WithPlayer, stop: Stop) {
    const { user } = player;
    const translation = this.find(user, stop);
    if (!translation) throw new Refusal("documents-gone");
    const { text } = await readText(translation.file);
    const outline = await this.model.parser.outlineOf(text);
    const line =
      typeof stop.heading === "string"
        ? findHeading(outline?.headings ?? [], stop.heading)?.line
        : stop.heading;
    if (stop.locale === undefined && baseLanguage(translation.locale) !== baseLanguage(user.locale))
      user.speak("documents-other-language", { language: languageName(translation.locale) });
    const page = {
      text: line ? text.split("\n").slice(line).join("\n") : text,
      lang: translation.locale,
      markdown: outline !== undefined,
      // A notice is closed to go on with something else, and leads nowhere.
      ...(stop.asNotice && { links: [], notice: true }),
    };
    return this.showPage(player, { slug: stop.slug }, titleOf(translation), page, outline?.links);
  }

  private async showPage(
    { user, ui }: WithPlayer,
    reading: Reading,
    title: Phrase,
    page: Page,
    written: readonly Link[] = [],
  ) {
    const links = written.flatMap((link) => {
      const found = this.find(user, link);
      if (!found) return [];
      const title = link.heading ? `${found.title}: ${link.heading}` : found.title;
      return { ...link, label: user.format(titleOf({ ...found, title })) };
    });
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
