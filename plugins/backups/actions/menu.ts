import { causeOf, msg, Refusal, timeAgo, type Context } from "menuhall";
import type {} from "menuhall/plugins/admin";
import { statSync } from "node:fs";
import type { BackupFolder } from "../model/folder.ts";

/** Backups in the Admin menu. They hold every password's hash, so they are for the owner alone. */
export function setUpMenu(ctx: Context, folder: BackupFolder): void {
  ctx.vars("last", () => {
    const [last] = folder.all();
    return { when: last ? timeAgo(ctx.now() - last.time) : msg("backups-never") };
  });
  ctx.list("all", () =>
    folder.all().map(({ name, file, time, isScheduled }) => {
      const megabytes = Math.ceil((statSync(file, { throwIfNoEntry: false })?.size ?? 0) / 1e5) / 10;
      return { id: name, args: { name, when: timeAgo(ctx.now() - time), isScheduled, megabytes } };
    }),
  );

  ctx.action("make", async ({ user, ui }) => {
    user.speak("backups-making");
    const name = await folder.make(ctx.now()).catch((error: unknown) => {
      throw new Refusal("backups-failed", { cause: causeOf(error) });
    });
    void ctx.emit("admin:acted", { by: user, step: "backup", detail: name });
    user.speak("backups-made");
    ui.refresh();
  });

  ctx.action<{ name: string }>("download", ({ user, args }) => {
    const backup = folder.all().find(({ name }) => name === args.name);
    if (!backup) throw new Refusal("item-gone");
    if (!user.download(backup.file)) return user.speak("backups-no-download", { file: backup.file });
    ctx.log.info({ by: user.name, file: backup.file }, "Backup downloaded");
    void ctx.emit("admin:acted", { by: user, step: "download", detail: backup.name });
  });
}
