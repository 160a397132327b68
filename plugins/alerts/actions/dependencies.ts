import { literal, type User } from "menuhall";
import type { Documents } from "menuhall/plugins/documents";
import type { Dismissals } from "../model/dismissals.ts";
import type { AlertStore } from "../model/store.ts";
import type { AnyEvent, EventRegistry } from "./event-registry.ts";
import type { Presenter } from "./presenter.ts";

/** What the admin's menus and the listeners work with. */
export interface Dependencies {
  documents: Documents;
  store: AlertStore;
  dismissals: Dismissals;
  events: EventRegistry<AnyEvent>;
  presenter: Presenter;
}

/** A document's title for an admin, or its slug if it has gone. */
export function titleOf(documents: Documents, admin: User, slug: string): string {
  const shown = documents.translationFor(admin, slug);
  return shown ? admin.format(literal({ [shown.locale]: shown.title })) : slug;
}
