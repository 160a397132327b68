import { causeOf, duration, listOf, msg, Refusal, type Context, type Undo, type User } from "menuhall";
import { tellEverybody } from "./announcements.ts";

const MINUTE = 60_000;
const DELAYS = [0, 1, 5, 15];
const LOOK_MILLISECONDS = 2000;
/** One editor that was left open must not put a restart off for ever. */
const LONGEST_WAIT = 30 * MINUTE;

/** A restart that is announced, and then waits for whoever is writing. */
export function setUpRestart(ctx: Context): void {
  let plan: { by: User; due: number; stops: Undo[] } | undefined;
  const isWaiting = () => plan !== undefined && ctx.now() >= plan.due;
  const writers = () => ctx.server.writers().filter(({ connected }) => connected);

  function cancel(): void {
    plan?.stops.forEach((stop) => stop());
    plan = undefined;
    ctx.refresh("admin_status");
  }

  async function restart(): Promise<void> {
    const { by } = plan!;
    cancel();
    try {
      await ctx.server.restart();
    } catch (error) {
      await tellEverybody(ctx, "admin-restart-cancelled");
      ctx.user(by.id)?.speak("admin-switch-failed", { cause: causeOf(error) });
    }
  }

  function begin(): Promise<void> | void {
    if (writers().length === 0) return restart();
    const { by, due, stops } = plan!;
    for (const writer of writers()) writer.speak("admin-restart-save", undefined, "activity");
    ctx
      .user(by.id)
      ?.speak("admin-restart-waits", { names: listOf(writers().map(({ name }) => name)) }, "activity");
    stops.push(
      ctx.every(
        LOOK_MILLISECONDS,
        () => (writers().length === 0 || ctx.now() > due + LONGEST_WAIT) && restart(),
      ),
    );
    ctx.refresh("admin_status");
  }

  ctx.condition("restartIsPlanned", () => plan !== undefined);
  ctx.condition("restartIsWaiting", isWaiting);

  ctx.action("restart", async ({ user, ui }) => {
    const choices = DELAYS.map((minutes) => ({
      id: minutes ? `in_${minutes}` : "now",
      text: minutes ? msg("admin-restart-in", { time: duration(minutes * MINUTE) }) : "admin-restart-at-once",
      wait: minutes * MINUTE,
    }));
    const chosen = await ui.choose("admin-restart-when", choices, { focus: "in_1" });
    if (!chosen) return;
    if (plan) throw new Refusal("item-gone");
    const { wait } = chosen;
    const warn = (left: number) => tellEverybody(ctx, msg("admin-restart-warning", { time: duration(left) }));
    plan = { by: user, due: ctx.now() + wait, stops: [ctx.after(wait, begin)] };
    if (wait > MINUTE) plan.stops.push(ctx.after(wait - MINUTE, () => warn(MINUTE)));
    ctx.log.info({ by: user.name, seconds: wait / 1000 }, "Restart planned");
    void ctx.emit("admin:acted", { by: user, step: "restart" });
    if (wait > 0) await warn(wait);
  });
  ctx.action("restartNow", () => void ctx.after(0, () => plan && restart()));
  ctx.action("cancelRestart", () => {
    cancel();
    return tellEverybody(ctx, "admin-restart-cancelled");
  });
}
