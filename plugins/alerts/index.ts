import { definePlugin } from "menuhall";
import { setUpConfiguration } from "./actions/configuration.ts";
import { setUpLists } from "./actions/lists.ts";
import { Refresher } from "./actions/refresher.ts";
import { setUpBuiltInEvents } from "./actions/built-in-events.ts";
import { setUpLibraryChanges } from "./actions/library-changes.ts";
import { Dismissals } from "./model/dismissals.ts";
import { AlertStore } from "./model/store.ts";
import { EventRegistry, type AnyEvent } from "./actions/event-registry.ts";
import { Presenter } from "./actions/presenter.ts";

export default definePlugin({
  setup(ctx) {
    const documents = ctx.use("documents");
    const refresh = new Refresher(ctx);
    const dismissals = new Dismissals(ctx.db, refresh.soon);
    const store = new AlertStore(documents, dismissals, refresh.now);
    const presenter = new Presenter(documents, store, dismissals);
    const events = new EventRegistry<AnyEvent>(ctx, "alerts:events", presenter.occur.bind(presenter));
    const dependencies = { documents, store, dismissals, events, presenter };

    setUpBuiltInEvents(ctx, documents);
    setUpLists(ctx, dependencies);
    setUpConfiguration(ctx, dependencies);
    setUpLibraryChanges(ctx, dependencies, refresh.now);
    ctx.on("account:changed", ({ before, after }) => before && !after && dismissals.forget(before));
  },
});
