import { definePlugin, isAdmin, z } from "menuhall";
import { serveImages } from "./image-route.ts";
import { Marks } from "./model/marks.ts";
import { Progress } from "./model/progress.ts";
import { createService, pageOf } from "./service.ts";
import { shelveCategories } from "./shelves.ts";
import { markUnread } from "./unread.ts";

export default definePlugin({
  settings: z.strictObject({
    markUnread: z
      .boolean()
      .default(true)
      .describe("Says which documents and help entries a player has yet to read."),
    order: z
      .record(z.string(), z.number())
      .default({})
      .describe("The place of a help category in Documents, by its id."),
  }),

  setup(ctx) {
    const documents = ctx.use("documents");
    const marks = new Marks(ctx.db, (id) => ctx.user(id) !== undefined);
    const categories = shelveCategories(ctx, marks, ctx.settings.order);
    const progress = new Progress(documents, categories, ctx.extensionPoint("help:hidden"), marks);

    ctx.provide("help", createService(ctx, documents, categories, marks, progress));
    serveImages(ctx, categories);
    if (ctx.settings.markUnread) markUnread(ctx, marks);

    ctx.on("documents:rights", ({ account, hidden }) => {
      if (!isAdmin(account)) hidden.push(...progress.documentsHiddenFrom(account));
    });
    ctx.on("documents:viewed", ({ user, reading }) => marks.add(user, "viewed", [pageOf(reading)]));
    ctx.on("documents:written", ({ type, slug }) => type === "delete" && slug && marks.eraseDocument(slug));
    ctx.on("user:logout", ({ user }) => marks.release(user));
  },
});
