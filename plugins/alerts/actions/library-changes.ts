import { isAdmin, listOf, msg, type Context } from "menuhall";
import type { Alert } from "../model/alert.ts";
import { malformedAlerts, orphanedAlerts } from "../model/faults.ts";
import type { Dependencies } from "./dependencies.ts";

/** Keeps alerts in step with what happens to their documents. */
export function setUpLibraryChanges(
  ctx: Context,
  { documents, store, dismissals, events }: Dependencies,
  refresh: () => void,
): void {
  const alertsOf = (slug: string) => store.all().filter(({ document }) => document === slug);
  const reportFaults = () => malformedAlerts(documents).forEach(ctx.report);

  reportFaults();
  ctx.on("cli:check", ({ report }) => orphanedAlerts(documents).forEach((fault) => report(fault)));
  ctx.on("documents:reloaded", () => {
    reportFaults();
    refresh();
  });

  ctx.on("documents:written", async ({ type, slug, library }) => {
    if (type === "promote" && slug) await store.follow(library, slug);
    refresh();
  });

  /** An event whose plugin is off has only its id. */
  const eventName = ({ event }: Alert) => {
    const label = events.get(event)?.label;
    return typeof label === "string" ? msg(label) : (label ?? event);
  };

  ctx.on("documents:delete", async ({ ui, slug }) => {
    const names = alertsOf(slug).map(eventName);
    return (
      names.length === 0 ||
      ui.confirm(msg("alerts-document-in-use", { count: names.length, events: listOf(names) }))
    );
  });

  ctx.on("documents:edited", async ({ user, ui, slug, locale }) => {
    const isPublic = documents.get(slug)?.translations.some((each) => each.locale === locale && each.public);
    if (!isAdmin(user) || !isPublic) return;
    for (const alert of alertsOf(slug)) {
      const count = alert.behavior === "mandatory" ? 0 : dismissals.count(alert);
      if (count === 0 || !(await ui.confirm(msg("alerts-show-again", { event: eventName(alert), count }))))
        continue;
      // The editor's own guards admit translators, so they would not notice a demotion.
      if (!isAdmin(user)) return user.speak("not-allowed");
      await store.clearDismissals(alert);
      user.speak("alerts-cleared");
    }
  });
}
