import { causeOf, Fault, type Context } from "menuhall";
import type { BackupFolder } from "../model/folder.ts";

const HOUR = 3_600_000;
/** A server that has just started has its players coming back, so a backup that is overdue waits this long. */
const SETTLING = HOUR / 4;

/** Makes a backup whenever the last scheduled one is old enough, so restarts neither skip nor repeat one. */
export function setUpSchedule(
  ctx: Context<{ everyHours: number; keep: number }>,
  folder: BackupFolder,
): void {
  const period = ctx.settings.everyHours * HOUR;
  if (period === 0) return;
  let isOn = true;
  ctx.onUnload(() => (isOn = false));

  async function run(): Promise<void> {
    let next = period;
    try {
      // A server that has lost its database starts empty, and its backups must not push out the good ones.
      if (ctx.accounts.all().length > 0) await folder.makeScheduled(ctx.now(), ctx.settings.keep);
    } catch (error) {
      next = Math.min(period, HOUR);
      ctx.report(
        new Fault("backup-failed", `A scheduled backup failed, and will be tried again: ${causeOf(error)}`),
      );
      for (const user of isOn ? ctx.users() : [])
        if (user.role === "owner") user.speak("backups-failed", { cause: causeOf(error) }, "activity");
    }
    if (isOn) ctx.after(next, run);
  }

  const last = folder.all().find(({ isScheduled, time }) => isScheduled && time <= ctx.now());
  ctx.after(Math.max(Math.min(period, SETTLING), (last?.time ?? 0) + period - ctx.now()), run);
}
