import type { Context } from "menuhall";

const MENUS = ["alerts_events", "alerts_event", "alerts_alert"];
const BATCH_MILLISECONDS = 1000;

/** Keeps the menus of the admins who are watching up to date. */
export class Refresher {
  private isDue = false;

  constructor(private readonly ctx: Context) {}

  readonly now = (): void => MENUS.forEach((menu) => this.ctx.refresh(menu));

  /** A refresh looks at every player, and every player may be dismissing an alert, so these are batched. */
  readonly soon = (): void => {
    if (this.isDue || !this.ctx.serving) return;
    this.isDue = true;
    this.ctx.after(BATCH_MILLISECONDS, () => {
      this.isDue = false;
      this.now();
    });
  };
}
