import { msg, type Phrase, type User } from "menuhall";
import { triggersIn, type Alert, type Fields } from "../model/alert.ts";
import { nameOf, type AnyEvent } from "./event-registry.ts";
import { titleOf, type Dependencies } from "./dependencies.ts";

/** The triggers that are on, by name. One that is not offered now, such as a game that is off, keeps its id. */
export function triggerNames(
  fields: Readonly<Fields>,
  trigger: NonNullable<AnyEvent["trigger"]>,
  admin: User,
): string {
  const on = triggersIn(fields, trigger.field);
  if (on.length === 0) return admin.format("alerts-no-triggers");
  const choices = new Map(trigger.choices(admin).map((choice) => [choice.id, choice]));
  return on.map((id) => nameOf(choices.get(id) ?? { id }, admin)).join(admin.format("alerts-comma"));
}

/** "Title (triggers); enabled", and then what is wrong with it, if anything is. */
export function summaryOf({ documents, store, events }: Dependencies, alert: Alert, admin: User): Phrase {
  const trigger = events.get(alert.event)?.trigger;
  const summary = msg(trigger ? "alerts-summary-triggered" : "alerts-summary", {
    title: titleOf(documents, admin, alert.document),
    triggers: trigger && triggerNames(alert.fields, trigger, admin),
    status: msg(alert.enabled ? "alerts-is-enabled" : "alerts-is-disabled"),
  });
  const problem = store.problemOf(alert);
  return problem
    ? msg("alerts-flagged", { text: summary, problem: msg(`alerts-problem-${problem}`) })
    : summary;
}
