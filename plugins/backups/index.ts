import { definePlugin, z } from "menuhall";
import { setUpMenu } from "./actions/menu.ts";
import { setUpSchedule } from "./actions/schedule.ts";
import { BackupFolder } from "./model/folder.ts";

export default definePlugin({
  settings: z.strictObject({
    everyHours: z
      .number()
      .min(0)
      .max(8760)
      // Any more often, and pruning would soon leave nothing from before a mishap.
      .refine((hours) => hours === 0 || hours >= 1, "Expected 0, or at least 1")
      .default(24)
      .describe("Hours between scheduled backups, or 0 for none."),
    keep: z.int().min(1).default(7).describe("How many scheduled backups to keep."),
  }),

  setup(ctx) {
    const folder = new BackupFolder(ctx.serverDir, ctx.server.backup);

    setUpMenu(ctx, folder);
    if (ctx.serving) setUpSchedule(ctx, folder);
    ctx.onUnload(() => folder.idle());
  },
});
