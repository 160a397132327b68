import { definePlugin, z } from "menuhall";
import { setUpLibraryChanges } from "./actions/library-changes.ts";
import { createService } from "./actions/service.ts";
import { setUpShelves } from "./actions/shelves.ts";
import { setUpUnread } from "./actions/unread.ts";
import { Marks } from "./model/marks.ts";
import { Progress } from "./model/progress.ts";
import { setUpImages } from "./routes/images.ts";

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
    const categories = setUpShelves(ctx, marks, ctx.settings.order);
    const progress = new Progress(documents, categories, ctx.extensionPoint("help:hidden"), marks);

    ctx.provide("help", createService(ctx, documents, categories, marks, progress));
    setUpImages(ctx, categories);
    if (ctx.settings.markUnread) setUpUnread(ctx, marks);
    setUpLibraryChanges(ctx, marks, progress);
  },
});
