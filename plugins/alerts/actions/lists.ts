import { isAdmin, msg, type Context } from "menuhall";
import type { Form } from "../model/forms.ts";
import type { Dependencies } from "./dependencies.ts";
import { summaryOf } from "./words.ts";

/** The list of events, and each event's list of alerts. */
export function setUpLists(ctx: Context, dependencies: Dependencies): void {
  const { store, events } = dependencies;
  const countSkipped = (event: string) =>
    store.of(event).filter((alert) => alert.enabled && store.problemOf(alert)).length;

  ctx.list("events", () =>
    events.all().map(({ id, label }) => {
      const count = countSkipped(id);
      return {
        id,
        text: label,
        value: count > 0 ? msg("alerts-skipped-count", { count }) : undefined,
        args: { event: id },
      };
    }),
  );
  ctx.condition<{ event: string }>("isOffered", ({ args }) => events.get(args.event) !== undefined);
  ctx.vars<{ event: string }>("event", ({ user, args }) => ({
    name: user.format(events.get(args.event)!.label),
  }));

  ctx.list<{ event: string }>("alerts", ({ user, args }) =>
    store.of(args.event).map((alert) => ({
      id: alert.document,
      text: summaryOf(dependencies, alert, user),
      args: { form: { event: alert.event, document: alert.document } satisfies Form },
    })),
  );

  // Players never hear of a skipped alert, so without this nobody might.
  ctx.on("user:login", ({ user, resumed }) => {
    if (resumed || !isAdmin(user)) return;
    const count = events.all().reduce((sum, { id }) => sum + countSkipped(id), 0);
    if (count > 0) user.speak("alerts-skipped-notice", { count });
  });
}
