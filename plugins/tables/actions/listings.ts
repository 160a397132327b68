import type { Context, User } from "menuhall";

const LISTINGS = new Set(["tables_play", "tables_game", "tables_table"]);
/** So many are redrawn at once. A crowd gets its turns a few at a time, and one redraw then covers several changes. */
const AT_ONCE = 10;
const [IN_A_TURN, TURN_MILLISECONDS] = [2, 5];

/** Keeps the lists of tables fresh. It knows who was last drawn one, so a change need not visit every player. */
export class Listings {
  private readonly readers = new Set<User>();
  private readonly due = new Set<User>();
  private isTakingTurns = false;

  constructor(private readonly ctx: Context) {}

  addReader(user: User): void {
    this.readers.add(user);
  }

  removeReader(user: User): void {
    this.readers.delete(user);
    this.due.delete(user);
  }

  refresh(): void {
    for (const user of this.readers) {
      if (LISTINGS.has(user.screens.at(-1)!.menu)) this.due.add(user);
      else this.removeReader(user);
    }
    if (!this.isTakingTurns) this.redraw(this.due.size <= AT_ONCE ? AT_ONCE : IN_A_TURN);
  }

  private redraw(count: number): void {
    for (const user of this.due) {
      if (count-- === 0) break;
      this.due.delete(user);
      if (LISTINGS.has(user.screens.at(-1)!.menu)) this.ctx.ui(user).refresh();
    }
    this.isTakingTurns = this.due.size > 0;
    if (this.isTakingTurns) this.ctx.after(TURN_MILLISECONDS, () => this.redraw(IN_A_TURN));
  }
}
