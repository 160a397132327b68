import type { Context } from "menuhall";
import path from "node:path";
import type { Dependencies } from "./dependencies.ts";

export function setUpExport(
  ctx: Context,
  { documents, location, worker, counter, jobs }: Dependencies,
): void {
  ctx.action("export", ({ user }) =>
    jobs.run(user, async () => {
      // Saves wait for the lock, so each is either in this export with its credit or in the next one.
      const exported = await jobs.step(user, "documents-git-exporting", () =>
        documents.exclusively(() => worker.call("exportPending", location)),
      );
      void counter.recount();
      if (!exported) return user.speak("documents-git-nothing-pending");
      const file = path.join(location.dir, exported.zip);
      ctx.log.info({ admin: user.name, file }, "Pending changes were exported.");
      user.speak("documents-git-exported", { count: exported.count, file });
      user.download(file);
    }),
  );
}
