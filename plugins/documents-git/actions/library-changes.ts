import { isAdmin, type Context } from "menuhall";
import { noteChange } from "../model/attribution.ts";
import type { Dependencies } from "./dependencies.ts";

/** Credits each change to its editor, and keeps the count of pending changes fresh. */
export function setUpLibraryChanges(ctx: Context, { documents, location, counter }: Dependencies): void {
  ctx.on("documents:written", async (change) => {
    const locale = change.type === "promote" ? documents.get(change.slug!)?.sourceLocale : change.locale;
    if (change.scope === "shared") await noteChange(location.dir, { ...change, locale });
    // A change to an independent document can reach shared files too, as when its alerts move.
    void counter.recount();
  });
  ctx.on("documents:reloaded", () => void counter.recount());
  ctx.on("user:login", ({ user }) => void (isAdmin(user) && counter.latest()));
}
