import { z } from "menuhall";
import type { Scope } from "menuhall/plugins/documents";

export const BEHAVIORS = ["ephemeral", "skippable", "mandatory"] as const;

/** Shown once; shown until the player says not to; shown every time. */
export type Behavior = (typeof BEHAVIORS)[number];

/** An alert has no name of its own: an event has at most one for each document. */
export interface AlertKey {
  readonly event: string;
  readonly document: string;
}

/** An alert's object in `_metadata.json`, with any keys that we do not know. */
export type Fields = Record<string, unknown>;

export interface Alert extends AlertKey {
  /** Whose `_metadata.json` holds it. */
  readonly scope: Scope;
  readonly enabled: boolean;
  readonly behavior: Behavior;
  /** The uuids in `dismissed_users`, which other servers write. Our own dismissals are in the database. */
  readonly dismissedInFile: ReadonlySet<string>;
  readonly fields: Readonly<Fields>;
}

export const fieldsSchema = z.looseObject({
  document_id: z.string().min(1),
  event_type: z.string().optional(),
  enabled: z.boolean().default(true),
  dismiss_behavior: z
    .preprocess((value) => (value === "manditory" ? "mandatory" : value), z.enum(BEHAVIORS))
    .default("mandatory"),
  dismissed_users: z.array(z.string()).default([]),
});

/** Undefined if `fields` is not a valid alert. */
export function parseAlert(fields: unknown, event: string, scope: Scope): Alert | undefined {
  const { data } = fieldsSchema.safeParse(fields);
  return (
    data && {
      event,
      scope,
      document: data.document_id,
      enabled: data.enabled,
      behavior: data.dismiss_behavior,
      dismissedInFile: new Set(data.dismissed_users),
      fields: fields as Fields,
    }
  );
}

/** The fields of a new alert, with their defaults. */
export function newFields({ event, document }: AlertKey): Fields {
  return {
    document_id: document,
    enabled: true,
    event_type: event,
    dismiss_behavior: "mandatory",
    dismissed_users: [],
  };
}

/** The choices that are on in a trigger field. */
export function triggersIn(fields: Readonly<Fields>, field: string): string[] {
  return [fields[field]].flat().filter((value) => typeof value === "string");
}
