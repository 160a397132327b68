// What other plugins may know of alerts. `import type {} from "menuhall/plugins/alerts"` is enough to
// type `ctx.extend`, and leaves no dependency behind.
import type { Entry, Events, Gates, Text, User, WithPlayer } from "menuhall";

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
interface EventAfter<Hook, Payload> extends Occasion<Payload> {
  after: Hook;
  before?: undefined;
  trigger?: TriggerField<Payload>;
}

/** An event that stands at a gate. The player reads the alert, and chooses Continue or Go back. */
interface EventBefore<Hook, Payload> extends Occasion<Payload> {
  before: Hook;
  after?: undefined;
  trigger?: TriggerField<Payload>;
}

interface ScenarioBefore<Hook, Payload> extends Occasion<Payload> {
  before: Hook;
  /** Makes it one scenario for each choice, named `id:choice`. */
  trigger?: Trigger<Payload>;
}

type EventName = AboutAPlayer<Events>;
type GateName = AboutAPlayer<Gates>;

/**
 * Something that admins can attach alerts to. It names a hook, or a list of hooks, whose payload has a `user`.
 * @example ctx.extend("alerts:events", { id: "mail_sent", label: "mail-alert-sent", after: "mail:sent" });
 */
export type AlertEvent =
  | { [Hook in EventName]: EventAfter<Hook, Events[Hook]> }[EventName]
  | { [Hook in GateName]: EventBefore<Hook, Gates[Hook]> }[GateName]
  | EventAfter<readonly EventName[], Events[EventName]>
  | EventBefore<readonly GateName[], Gates[GateName]>;

/**
 * A way to meet mature content, which admins can switch on in an alert of the `mature_content` event.
 * @example ctx.extend("alerts:scenarios", { id: "crypt", label: "cave-crypt", before: "cave:enterCrypt" });
 */
export type Scenario =
  | { [Hook in GateName]: ScenarioBefore<Hook, Gates[Hook]> }[GateName]
  | ScenarioBefore<readonly GateName[], Gates[GateName]>;

declare module "menuhall" {
  interface Extensions {
    "alerts:events": AlertEvent;
    "alerts:scenarios": Scenario;
  }
  interface Gates {
    /** A player is about to meet these scenarios, such as `table:chess`. The `mature_content` event stands here. */
    "alerts:scenario": WithPlayer & { scenarios: readonly string[] };
  }
}
