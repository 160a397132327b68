// Alerts as they stand in one `_metadata.json`. Whatever is not understood is left where it is.
import type { Metadata, Scope } from "menuhall/plugins/documents";
import { parseAlert, type Alert, type Fields } from "./alert.ts";

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Some files spell the table event in the plural. */
const eventOf = (key: string) => (key === "beta_tables" ? "beta_table" : key);

function listsOf({ alerts }: Readonly<Metadata>, event: string): unknown[][] {
  return Object.entries(isObject(alerts) ? alerts : {}).flatMap(([key, list]) =>
    eventOf(key) === event && Array.isArray(list) ? [list] : [],
  );
}

export function eventsIn({ alerts }: Readonly<Metadata>): string[] {
  return Object.keys(isObject(alerts) ? alerts : {}).map(eventOf);
}

/** An event's valid alerts. Of two for one document, the first counts. */
export function alertsIn(metadata: Readonly<Metadata>, event: string, scope: Scope): Alert[] {
  const byDocument = new Map<string, Alert>();
  for (const fields of listsOf(metadata, event).flat()) {
    const alert = parseAlert(fields, event, scope);
    if (alert && !byDocument.has(alert.document)) byDocument.set(alert.document, alert);
  }
  return [...byDocument.values()];
}

/** Whether an alert can be added without overwriting something that was mistyped by hand. */
export function hasRoomFor({ alerts = {} }: Readonly<Metadata>, event: string): boolean {
  return isObject(alerts) && (!Object.hasOwn(alerts, event) || Array.isArray(alerts[event]));
}

/** Takes a document's alert out, and puts `replacement` where it stood, or last if there was none. */
export function replaceAlert(
  metadata: Metadata,
  event: string,
  document: string,
  replacement?: Fields,
): void {
  const waiting = replacement ? [replacement] : [];
  const lists = listsOf(metadata, event);
  for (const list of lists) {
    const kept = list.flatMap((fields) => (documentOf(fields) === document ? waiting.splice(0) : [fields]));
    list.splice(0, list.length, ...kept);
  }
  if (waiting.length === 0) return;
  if (lists[0]) lists[0].push(...waiting);
  else metadata.alerts = { ...(metadata.alerts as object), [event]: waiting };
}

/** Reorders the alerts for these documents among the places that they hold. */
export function sortAlerts(metadata: Metadata, event: string, documents: readonly string[]): void {
  const rank = (fields: unknown) => documents.indexOf(documentOf(fields) as string);
  for (const list of listsOf(metadata, event)) {
    const sorted = list.filter((fields) => rank(fields) >= 0).sort((a, b) => rank(a) - rank(b));
    list.forEach((fields, index) => rank(fields) >= 0 && (list[index] = sorted.shift()));
  }
}

/** The order across both files, as documents. Only the independent file has one. */
export function orderIn({ alert_order: orders }: Readonly<Metadata>, event: string): readonly unknown[] {
  const order = isObject(orders) ? orders[event] : undefined;
  return Array.isArray(order) ? order : [];
}

export function setOrder(metadata: Metadata, event: string, documents: readonly string[] | undefined): void {
  const orders = isObject(metadata.alert_order) ? metadata.alert_order : {};
  if (documents) orders[event] = documents;
  else delete orders[event];
  if (Object.keys(orders).length > 0) metadata.alert_order = orders;
  else delete metadata.alert_order;
}

const documentOf = (fields: unknown) => (isObject(fields) ? fields.document_id : undefined);
