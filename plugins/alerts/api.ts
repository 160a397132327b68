// What other plugins may know of alerts. `import type {} from "menuhall/plugins/alerts"` is enough to
// type `ctx.extend`, and leaves no dependency behind.
import type { Entry, Events, Gates, Text, User } from "menuhall";

/** The names of the hooks whose payload has a `user`. */
type AboutAPlayer<Hooks> = {
  [Name in keyof Hooks]: Hooks[Name] extends { user: User } ? Name : never;
}[keyof Hooks];

/** Lets an admin narrow an alert to some of a hook's occurrences: certain games, certain languages. */
export interface Trigger<Payload> {
  /** What the admin picks from. It is asked at each redraw of their menus. */
  choices(admin: User): readonly Pick<Entry, "id" | "label" | "text">[];
  /** The id of the choice that this occurrence is about, or several. */
  of(payload: Payload): string | readonly string[];
}

/** A trigger as a field of an alert. An alert with none of its choices on is never shown. */
export interface TriggerField<Payload> extends Trigger<Payload> {
  /** Its key in `_metadata.json`, such as `triggered_items`. */
  field: string;
  /** Its name in the admin's menu. The default is "Triggers". */
  label?: Text;
}

/** What events and scenarios have in common. */
export interface Occasion<Payload> {
  id: string;
  /** Its name in the admin's menus. */
  label: Text;
  /** Another plugin that raises the hook. While that one is off, this is not offered. */
  raisedBy?: string;
  /** Return false to let an occurrence go by. */
  when?(payload: Payload): boolean;
}

/** An event that follows a hook. The player reads the alert, and carries on. */
export interface EventAfter<Hook extends keyof Events> extends Occasion<Events[Hook]> {
  after: Hook;
  before?: undefined;
  trigger?: TriggerField<Events[Hook]>;
}

/** An event that stands at a gate. The player reads the alert, and chooses Continue or Go back. */
export interface EventBefore<Hook extends keyof Gates> extends Occasion<Gates[Hook]> {
  before: Hook;
  after?: undefined;
  trigger?: TriggerField<Gates[Hook]>;
}

/** A scenario at one gate. */
export interface ScenarioBefore<Hook extends keyof Gates> extends Occasion<Gates[Hook]> {
  before: Hook;
  /** Makes it one scenario for each choice, named `id:choice`. */
  trigger?: Trigger<Gates[Hook]>;
}

/**
 * Something that admins can attach alerts to.
 * @example ctx.extend("alerts:events", { id: "mail_sent", label: "mail-alert-sent", after: "mail:sent" });
 */
export type AlertEvent =
  | { [Hook in AboutAPlayer<Events>]: EventAfter<Hook> }[AboutAPlayer<Events>]
  | { [Hook in AboutAPlayer<Gates>]: EventBefore<Hook> }[AboutAPlayer<Gates>];

/**
 * A way to meet mature content, which admins can switch on in an alert of the `mature_content` event.
 * @example ctx.extend("alerts:scenarios", { id: "crypt", label: "cave-crypt", before: "cave:enterCrypt" });
 */
export type Scenario = { [Hook in AboutAPlayer<Gates>]: ScenarioBefore<Hook> }[AboutAPlayer<Gates>];

declare module "menuhall" {
  interface Extensions {
    "alerts:events": AlertEvent;
    "alerts:scenarios": Scenario;
  }
}
