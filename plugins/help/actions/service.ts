import { literal, type Context, type User } from "menuhall";
import type { Documents, Reading } from "menuhall/plugins/documents";
import type { Help, HelpPage } from "../api.ts";
import type { Category } from "../model/category.ts";
import type { Marks } from "../model/marks.ts";
import type { Progress } from "../model/progress.ts";

export function pageOf(reading: Reading): HelpPage {
  return "slug" in reading ? { document: reading.slug } : { category: reading.shelf, entry: reading.entry };
}

export function createService(
  ctx: Context,
  documents: Documents,
  categories: ReadonlyMap<string, Category>,
  marks: Marks,
  progress: Progress,
): Help {
  /** Undefined for a document that is private, and so must go unmentioned. */
  function titleOf(page: HelpPage, reader: User): string | undefined {
    if ("document" in page) {
      const shown = documents.translationFor(reader, page.document);
      return shown && reader.format(literal({ [shown.locale]: shown.title }));
    }
    const entry = categories
      .get(page.category)
      ?.entries()
      .find(({ id }) => id === page.entry);
    return entry && reader.format(entry.title, entry.data);
  }
  const mayRead = (user: User, page: HelpPage) =>
    "document" in page
      ? titleOf(page, user) !== undefined
      : progress.exists(page) && progress.counts(user, page).hidden === 0;

  return {
    categories: () => [...categories.keys()],
    pages: (category) => progress.pages(category === undefined ? undefined : { category }),
    exists: (place) => progress.exists(place),
    counts: (player, place) => progress.counts(player, place),

    reveal(player, place, { quiet = false } = {}) {
      const pages = progress.reveal(player, place);
      const user = ctx.user(player.id);
      if (!user) return pages.length;
      ctx.ui(user).refresh();
      const news = quiet ? [] : pages.filter((page) => !("document" in page) || mayRead(user, page));
      if (news.length === 1) user.speak("help-revealed-one", { title: titleOf(news[0]!, user) });
      else if (news.length > 1) user.speak("help-revealed-many", { count: news.length });
      return pages.length;
    },

    async open(player, place) {
      const { user } = player;
      if (!place) documents.browse(player);
      else if ("document" in place) return mayRead(user, place) && documents.show(player, place.document);
      else if ("entry" in place)
        return mayRead(user, place) && documents.showEntry(player, place.category, place.entry);
      else {
        const category = progress.categoryAt(place);
        const isThere = category
          ? category.isListed(marks.of(user))
          : progress.pages(place).some((page) => mayRead(user, page));
        if (!isThere) return false;
        documents.browse(player, category ? { shelf: category.id } : place);
      }
      return true;
    },

    reading(user) {
      const reading = documents.reading(user);
      return reading && pageOf(reading);
    },
  };
}
