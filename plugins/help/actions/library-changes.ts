import { isAdmin, type Context } from "menuhall";
import type { Marks } from "../model/marks.ts";
import type { Progress } from "../model/progress.ts";
import { pageOf } from "./service.ts";

/** Hides what has yet to be revealed, and keeps each player's marks in step with the library. */
export function setUpLibraryChanges(ctx: Context, marks: Marks, progress: Progress): void {
  ctx.on("documents:rights", ({ account, hidden }) => {
    if (!isAdmin(account)) hidden.push(...progress.documentsHiddenFrom(account));
  });
  ctx.on("documents:viewed", ({ user, reading }) => marks.add(user, "viewed", [pageOf(reading)]));
  ctx.on("documents:written", ({ type, slug }) => type === "delete" && slug && marks.eraseDocument(slug));
  ctx.on("user:logout", ({ user }) => marks.release(user));
}
