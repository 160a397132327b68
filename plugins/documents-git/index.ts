import { definePlugin, isAdmin, z, type User } from "menuhall";
import { addExport } from "./actions/export.ts";
import { Jobs } from "./actions/jobs.ts";
import { addPending } from "./actions/pending.ts";
import { addSync } from "./actions/sync.ts";
import { Tally } from "./actions/tally.ts";
import { addApply } from "./commands/apply.ts";
import { addInit } from "./commands/init.ts";
import { noteChange } from "./model/attribution.ts";
import { isUnfinished, recover } from "./model/transaction.ts";
import type * as tasks from "./worker.ts";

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
    const site = { dir: documents.dir, ...ctx.settings };
    addInit(ctx, site);
    addApply(ctx, documents, site);

    if (ctx.serving && isUnfinished(site.dir))
      await documents.exclusively(async (library) => {
        if (!(await recover(site.dir))) return;
        ctx.log.warn("A sync was cut short, and has been undone.");
        await library.reload();
      });

    const worker = ctx.worker<typeof tasks>("worker");
    ctx.onUnload(() => documents.exclusively(async () => undefined)); // Lets a sync or an export finish writing.
    const tally = new Tally(site, worker, () => ctx.refresh(undefined, isSharing));
    const sharing = { documents, site, worker, tally, jobs: new Jobs(ctx) };
    addPending(ctx, sharing);
    addExport(ctx, sharing);
    addSync(ctx, sharing);

    ctx.on("documents:written", async (change) => {
      const locale = change.type === "promote" ? documents.get(change.slug!)?.sourceLocale : change.locale;
      if (change.scope === "shared") await noteChange(site.dir, { ...change, locale });
      // A change to an independent document can reach shared files too, as when its alerts move.
      void tally.recount();
    });
    ctx.on("documents:reloaded", () => void tally.recount());
    ctx.on("user:login", ({ user }) => void (isAdmin(user) && tally.latest()));
  },
});
