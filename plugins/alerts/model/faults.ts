import { findNodeAtLocation, parseTree, type JSONPath } from "jsonc-parser";
import { decodeText, Fault } from "menuhall";
import type { Documents, Scope } from "menuhall/plugins/documents";
import { readFileSync } from "node:fs";
import path from "node:path";
import { fieldsSchema } from "./alert.ts";
import { isObject } from "./metadata.ts";

const SCOPES: readonly Scope[] = ["shared", "independent"];

/** What is mistyped under `alerts`. Such an alert is not shown, and stays in its file as it is. */
export function malformedAlerts(documents: Documents): Fault[] {
  return SCOPES.flatMap((scope) => {
    const fault = (message: string, ...at: JSONPath) => [
      new Fault("alert-malformed", message, placeOf(documents, scope, at)),
    ];
    const { alerts = {} } = documents.metadata(scope);
    if (!isObject(alerts)) return fault('"alerts" must be an object with a list for each event.');
    return Object.entries(alerts).flatMap(([event, list]) => {
      if (!Array.isArray(list)) return fault(`The alerts of ${event} must be a list.`, event);
      return list.flatMap((fields, index) => {
        const issue = fieldsSchema.safeParse(fields).error?.issues[0];
        if (!issue) return [];
        const at = issue.path as JSONPath;
        const cause = [...at.slice(0, 1), issue.message].join(": ");
        return fault(`Alert ${index + 1} of ${event} is skipped. ${cause}.`, event, index, ...at);
      });
    });
  });
}

/** The alerts whose documents are not in the library. */
export function orphanedAlerts(documents: Documents): Fault[] {
  return SCOPES.flatMap((scope) => {
    const { alerts } = documents.metadata(scope);
    return Object.entries(isObject(alerts) ? alerts : {}).flatMap(([event, list]) =>
      (Array.isArray(list) ? list : []).flatMap((fields, index) => {
        const slug = fieldsSchema.safeParse(fields).data?.document_id;
        if (slug === undefined || documents.get(slug)) return [];
        const message = `Alert ${index + 1} of ${event} is skipped, since there is no document "${slug}".`;
        return [
          new Fault(
            "alert-document-missing",
            message,
            placeOf(documents, scope, [event, index, "document_id"]),
          ),
        ];
      }),
    );
  });
}

/** Where a value under `alerts` is, or the nearest one around it if it is absent. */
function placeOf(documents: Documents, scope: Scope, at: JSONPath): Fault["place"] {
  const file = path.join(documents.dir, scope, "_metadata.json");
  try {
    const { text } = decodeText(readFileSync(file), file);
    const root = parseTree(text)!;
    const node =
      findNodeAtLocation(root, ["alerts", ...at]) ?? findNodeAtLocation(root, ["alerts", ...at.slice(0, -1)]);
    const lines = text.slice(0, node!.offset).split("\n");
    return { file, line: lines.length, column: lines.at(-1)!.length + 1 };
  } catch {
    return { file }; // It has changed since it was read.
  }
}
