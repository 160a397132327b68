import type { Row } from "../api/rows.ts";
import { msg } from "../locale/text.ts";
import { NEXT_PAGE, PREVIOUS_PAGE } from "./menu.ts";
import { plainRow, type OnPage } from "./rows.ts";

const PAGE_SIZE = 200;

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
  /** The item whose list has focus. It outlasts `shown`, which is dropped while another menu covers this one. */
  private list: string | undefined;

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
    const row = this.shown[index]!;
    this.list = row.kind === "entry" ? row.item : undefined;
    return row;
  }

  turnPage(direction: typeof NEXT_PAGE | typeof PREVIOUS_PAGE): void {
    this.page += direction === NEXT_PAGE ? 1 : -1;
    this.moveTo(undefined);
    this.index = -1;
    this.list = undefined;
  }

  /** The rows of the page that has focus. Entries on other pages are only counted, so a long list costs little. */
  rowsOfPage(build: (isOnPage: OnPage) => Row[]): Row[] {
    let [count, wanted] = [0, this.page];
    const isOnPage = (id: string) => {
      const page = Math.floor(count++ / PAGE_SIZE);
      if (id === this.focus) wanted = page;
      return page === this.page;
    };
    const rows = build(isOnPage);
    this.pages = Math.max(1, Math.ceil(count / PAGE_SIZE));
    wanted = Math.max(0, Math.min(wanted, this.pages - 1));
    if (wanted === this.page) return rows;
    [count, this.page] = [0, wanted];
    return build(isOnPage);
  }

  /** Takes a page's rows, adds the ways to other pages, and settles focus on a row that is there. */
  show(rows: Row[]): readonly Row[] {
    const { list } = this;
    const shown = (this.shown = this.pages > 1 ? this.withPageTurns(rows) : rows);
    if (!this.land(this.focus)) {
      // After a page turn, the first entry. Otherwise the item has gone, and its neighbour takes its place.
      const index = this.index < 0 ? shown.findIndex((row) => row.kind === "entry") : this.index;
      // The neighbour of a list's last entry is the one before it, and not whatever follows the list.
      const wasLast = list !== undefined && shown[index]?.item !== list && shown[index - 1]?.item === list;
      this.moved ||= wasLast;
      this.land(shown[Math.max(0, Math.min(index - Number(wasLast), shown.length - 1))]?.id);
    }
    return shown;
  }

  private withPageTurns(rows: Row[]): Row[] {
    const { page, pages } = this;
    const turns = [];
    if (page + 1 < pages) turns.push(plainRow(NEXT_PAGE, msg("page-next", { page: page + 2, pages })));
    if (page > 0) turns.push(plainRow(PREVIOUS_PAGE, msg("page-previous", { page, pages })));
    return rows.toSpliced(rows.findLastIndex((row) => row.kind === "entry") + 1, 0, ...turns);
  }
}
