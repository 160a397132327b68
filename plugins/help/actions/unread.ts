import { msg, type Context, type Row } from "menuhall";
import type { HelpPage } from "../api.ts";
import type { Marks } from "../model/marks.ts";

const LISTS = new Set(["documents_category", "documents_shelf", "documents_results"]);
const UNREAD = msg("help-unread");

/** Says "unread" after the title, so that typing a title's first letters still finds it. */
export function setUpUnread(ctx: Context, marks: Marks): void {
  ctx.on("menu:render", ({ menu, rows, user }) => {
    if (!LISTS.has(menu)) return;
    const has = marks.of(user);
    for (const row of rows) {
      const page = pageIn(row);
      if (!page || has("viewed", page)) continue;
      // A search's result goes on to the words that matched, which may be many.
      const together = row.args.foundAt === undefined ? "help-also-unread" : "help-unread-first";
      row.value = row.value === undefined ? UNREAD : msg(together, { note: row.value });
    }
  });
}

function pageIn({ kind, args: { document, shelf, entry } }: Row): HelpPage | undefined {
  if (kind !== "entry") return undefined;
  if (typeof shelf === "string" && typeof entry === "string") return { category: shelf, entry };
  return typeof document === "string" ? { document } : undefined;
}
