import { definePlugin } from "menuhall";
import { setUpConfiguration } from "./actions/configuration.ts";
import { ITEM_GATE, setUpItemEvents } from "./actions/item-events.ts";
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
    const changed = () => {
      events.relisten();
      refresh.now();
    };
    const store = new AlertStore(documents, dismissals, changed);
    const presenter = new Presenter(documents, store, dismissals);
    // Every key press passes that gate, so it is listened to only while there is an alert to show.
    const isWanted = ({ id, before }: AnyEvent) =>
      before !== ITEM_GATE || store.of(id).some(({ enabled }) => enabled);
    const events: EventRegistry<AnyEvent> = new EventRegistry(
      ctx,
      "alerts:events",
      presenter.occur.bind(presenter),
      isWanted,
    );
    const dependencies = { documents, store, dismissals, events, presenter };

    setUpBuiltInEvents(ctx, documents);
    setUpItemEvents(ctx, events);
    setUpLists(ctx, dependencies);
    setUpConfiguration(ctx, dependencies);
    setUpLibraryChanges(ctx, dependencies, changed);
    ctx.on("account:changed", ({ before, after }) => before && !after && dismissals.forget(before));
  },
});
