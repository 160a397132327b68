import { definePlugin, isAdmin, z, type User } from "menuhall";
import { setUpExport } from "./actions/export.ts";
import { Jobs } from "./actions/jobs.ts";
import { setUpLibraryChanges } from "./actions/library-changes.ts";
import { PendingCounter } from "./actions/pending-counter.ts";
import { setUpPending } from "./actions/pending.ts";
import { setUpSync, undoUnfinishedSync } from "./actions/sync.ts";
import { setUpApply } from "./commands/apply.ts";
import { setUpInit } from "./commands/init.ts";
import type * as tasks from "./model/worker.ts";

const isSharing = (user: User) => isAdmin(user) && user.screens.at(-1)!.menu.startsWith("documents");

export default definePlugin({
  settings: z.strictObject({
    remote: z.string().min(1).default("origin").describe("The git remote to sync from."),
    timeoutSeconds: z
      .number()
      .positive()
      .max(86_400)
      .default(120)
      .describe("How long git may take over one step."),
  }),

  async setup(ctx) {
    const documents = ctx.use("documents");
    const location = { dir: documents.dir, ...ctx.settings };
    setUpInit(ctx, location);
    setUpApply(ctx, documents, location);

    if (ctx.serving) await undoUnfinishedSync(ctx, documents);

    const worker = ctx.worker<typeof tasks>("model/worker");
    ctx.onUnload(() => documents.exclusively(async () => undefined)); // Lets a sync or an export finish writing.
    const counter = new PendingCounter(location, worker, () => ctx.refresh(undefined, isSharing));
    const dependencies = { documents, location, worker, counter, jobs: new Jobs(ctx) };
    setUpPending(ctx, dependencies);
    setUpExport(ctx, dependencies);
    setUpSync(ctx, dependencies);
    setUpLibraryChanges(ctx, dependencies);
  },
});
