import type { Context } from "menuhall";
import path from "node:path";
import type { Sharing } from "./sharing.ts";

export function addExport(ctx: Context, { documents, site, worker, tally, jobs }: Sharing): void {
  ctx.action("export", ({ user }) =>
    jobs.run(user, async () => {
      // Saves wait for the lock, so each is either in this export with its credit or in the next one.
      const exported = await jobs.step(user, "documents-git-exporting", () =>
        documents.exclusively(() => worker.call("exportPending", site)),
      );
      void tally.recount();
      if (!exported) return user.speak("documents-git-nothing-pending");
      const file = path.join(site.dir, exported.zip);
      ctx.log.info({ admin: user.name, file }, "Pending changes were exported.");
      user.speak("documents-git-exported", { count: exported.count, file });
    }),
  );
}
