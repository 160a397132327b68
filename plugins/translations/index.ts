import { definePlugin } from "menuhall";
import { setUpGlossary } from "./actions/glossary.ts";
import { setUpLibrary } from "./actions/library.ts";
import { setUpPending } from "./actions/pending.ts";
import { setUpReaders } from "./actions/readers.ts";
import { setUpUnits } from "./actions/units.ts";
import { setUpExport } from "./commands/export.ts";
import { setUpImport } from "./commands/import.ts";
import { createModel } from "./model/index.ts";

export default definePlugin({
  async setup(ctx) {
    const model = createModel(ctx);

    setUpUnits(ctx, model);
    setUpPending(ctx, model);
    setUpGlossary(ctx, model);
    setUpReaders(ctx, model);
    setUpExport(ctx, model);
    setUpImport(ctx, model);
    await setUpLibrary(ctx, model);
  },
});
