import { definePlugin, z, type User } from "menuhall";
import { setUpBrowsing } from "./actions/browsing.ts";
import { setUpCategories } from "./actions/categories.ts";
import { setUpEditing } from "./actions/editing.ts";
import { Reader } from "./actions/reading.ts";
import { setUpSearching } from "./actions/searching.ts";
import { createService } from "./actions/service.ts";
import { setUpSettings } from "./actions/settings.ts";
import { setUpVersions } from "./actions/versions.ts";
import { setUpBackup } from "./commands/backup.ts";
import { setUpCheck } from "./commands/check.ts";
import { setUpFolderImport } from "./commands/import-folder.ts";
import { setUpLibraryImport } from "./commands/import-library.ts";
import { setUpInit } from "./commands/init.ts";
import { setUpReload } from "./commands/reload.ts";
import { setUpTouch } from "./commands/touch.ts";
import { createModel } from "./model/index.ts";

const isBrowsing = ({ screens }: User) => screens.at(-1)!.menu.startsWith("documents_");

export default definePlugin({
  settings: z.strictObject({
    dir: z.string().default("documents").describe("The library's folder, from the server folder."),
    lockMinutes: z.number().positive().default(30).describe("How long an idle editor keeps its lock."),
  }),

  async setup(ctx) {
    const redraw = () => ctx.refresh(undefined, isBrowsing);
    const model = createModel(ctx, redraw);
    const { library } = model;
    await library.load();
    ctx.onUnload(() => library.exclusively(async () => undefined)); // Lets a write that is under way finish.

    ctx.extensionPoint("documents:shipped", (document) => library.ship(document));
    const shelves = ctx.extensionPoint("documents:shelves", () => {
      redraw();
      return redraw;
    });
    const reader = new Reader(ctx, model, shelves);
    ctx.provide("documents", createService(model, reader));

    setUpBrowsing(ctx, model, shelves, reader);
    setUpSearching(ctx, model, shelves);
    setUpEditing(ctx, model);
    setUpSettings(ctx, model);
    setUpVersions(ctx, model);
    setUpCategories(ctx, model);

    setUpInit(ctx, library);
    setUpFolderImport(ctx, library);
    setUpLibraryImport(ctx, library);
    setUpReload(ctx, library);
    setUpTouch(ctx, model.writer);
    setUpCheck(ctx, model);
    setUpBackup(ctx, library);
  },
});
