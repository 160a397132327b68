import { msg } from "../locale/text.ts";
import { NEXT_PAGE, PREVIOUS_PAGE } from "./menu.ts";
import { plainRow, type Row } from "./rows.ts";

export const PAGE_SIZE = 200;

/** A player's place in one menu: the page, the item in focus, and what they were last shown. */
export class Cursor {
  /** Clients do not report arrow keys, so this is the item last chosen, pressed on or asked for. */
  focus: string | undefined;
  /** Whether the client has yet to be told to move to `focus`. */
  moved = true;
  /** Nothing else can be chosen. */
  shown: readonly Row[] = [];
  page = 0;
  pages = 1;
  private index = 0;

  constructor(focus?: string) {
    this.focus = focus;
  }

  moveTo(id: string | undefined): void {
    this.focus = id;
    this.moved = true;
  }

  /** Notes that the player is on a shown row, and gives it back. */
  land(id: string | undefined): Row | undefined {
    const index = this.shown.findIndex((row) => row.id === id);
    if (index < 0) return undefined;
    this.focus = id;
    this.index = index;
    return this.shown[index];
  }

  turnPage(direction: typeof NEXT_PAGE | typeof PREVIOUS_PAGE): void {
    this.page += direction === NEXT_PAGE ? 1 : -1;
    this.moveTo(undefined);
    this.index = -1;
  }

  /** Takes a menu's rows, keeps one page of its entries, and settles focus on a row that is there. */
  show(rows: Row[], paged: boolean): readonly Row[] {
    this.pages = 1;
    const shown = (this.shown = paged && rows.length > PAGE_SIZE ? this.pageOf(rows) : rows);
    if (!this.land(this.focus)) {
      // After a page turn, the first entry. Otherwise the item has gone, and its neighbour takes its place.
      const index = this.index < 0 ? shown.findIndex((row) => row.kind === "entry") : this.index;
      this.land(shown[Math.max(0, Math.min(index, shown.length - 1))]?.id);
    }
    return shown;
  }

  private pageOf(rows: Row[]): Row[] {
    const entries = rows.filter((row) => row.kind === "entry");
    const pages = (this.pages = Math.max(1, Math.ceil(entries.length / PAGE_SIZE)));
    if (pages === 1) return rows;
    const focused = entries.findIndex((row) => row.id === this.focus);
    const page = (this.page =
      focused >= 0 ? Math.floor(focused / PAGE_SIZE) : Math.max(0, Math.min(this.page, pages - 1)));
    const onPage = new Set(entries.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE));
    const kept = rows.filter((row) => row.kind !== "entry" || onPage.has(row));
    const turns = [];
    if (page + 1 < pages) turns.push(plainRow(NEXT_PAGE, msg("page-next", { page: page + 2, pages })));
    if (page > 0) turns.push(plainRow(PREVIOUS_PAGE, msg("page-previous", { page, pages })));
    return kept.toSpliced(kept.findLastIndex((row) => row.kind === "entry") + 1, 0, ...turns);
  }
}
