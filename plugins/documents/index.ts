import { definePlugin, z, type User } from "menuhall";
import { addBrowsing } from "./actions/browsing.ts";
import { addCategories } from "./actions/categories.ts";
import { addEditing } from "./actions/editing.ts";
import { Reader } from "./actions/reading.ts";
import { addSearching } from "./actions/searching.ts";
import { addSettings } from "./actions/settings.ts";
import { addVersions } from "./actions/versions.ts";
import { addCheck } from "./commands/check.ts";
import { addFilling } from "./commands/filling.ts";
import { addTouch } from "./commands/touch.ts";
import { createModel } from "./model/index.ts";
import { createService } from "./service.ts";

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

    addBrowsing(ctx, model, shelves, reader);
    addSearching(ctx, model, shelves);
    addEditing(ctx, model);
    addSettings(ctx, model);
    addVersions(ctx, model);
    addCategories(ctx, model);

    addFilling(ctx, library);
    addTouch(ctx, library);
    addCheck(ctx, library);
    for (const hook of ["cli:backup", "cli:restore"] as const)
      ctx.on(hook, ({ folder }) => folder("documents", library.dir));
  },
});
