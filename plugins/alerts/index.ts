import { definePlugin } from "menuhall";
import { setUpConfiguration } from "./admin/configuration.ts";
import { setUpLists } from "./admin/lists.ts";
import { Refresher } from "./admin/refresh.ts";
import { addBuiltInEvents } from "./built-in.ts";
import { followLibrary } from "./library.ts";
import { Dismissals } from "./model/dismissals.ts";
import { AlertStore } from "./model/store.ts";
import { Occasions, type AnyEvent } from "./occasions.ts";
import { Presenter } from "./presenter.ts";

export default definePlugin({
  setup(ctx) {
    const documents = ctx.use("documents");
    const refresh = new Refresher(ctx);
    const dismissals = new Dismissals(ctx.db, refresh.soon);
    const store = new AlertStore(documents, dismissals, refresh.now);
    const presenter = new Presenter(documents, store, dismissals);
    const events = new Occasions<AnyEvent>(ctx, "alerts:events", presenter.occur.bind(presenter));
    const parts = { ctx, documents, store, dismissals, events, presenter };

    addBuiltInEvents(ctx, documents);
    setUpLists(parts);
    setUpConfiguration(parts);
    followLibrary(parts, refresh.now);
    ctx.on("account:changed", ({ before, after }) => before && !after && dismissals.forget(before));
  },
});
