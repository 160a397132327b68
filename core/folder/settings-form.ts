// Which settings a menu may change. Whatever names a file, a program or another machine is left to the file,
// so that a stolen owner's password is no way to read, run or reach those.
import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import type { SettingsForm } from "../api/server.ts";

type Json = z.core.JSONSchema.BaseSchema;
type Values = Record<string, unknown>;

const PLACE =
  /^(dir|directory|directories|path|file|filename|folder|url|uri|host|hostname|address|addresses|ip|port|remote|endpoint|webhook|server|proxy|proxies|cert|socket|command|cmd|exec|executable|binary|program|script|shell|database|db|dsn|domain|origin|repo|repository)s?$/;
const SECRET = /^(secret|token|password|passwd|pass|passphrase|key|apikey|credential|auth)s?$/;
const PLACE_FORMATS = ["uri", "ipv4", "ipv6", "cidrv4", "cidrv6", "hostname"];

const wordsOf = (name: string) => name.split(/[_-]|(?<=[a-z])(?=[A-Z])/).map((word) => word.toLowerCase());
const isRecord = (value: unknown): value is Values =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const jsonOf = (schema: z.ZodType): Json => z.toJSONSchema(schema, { io: "input", unrepresentable: "any" });
const partsOf = (json: Json) => [json, json.items, ...(json.anyOf ?? [])].filter(isRecord) as Json[];
const holdsText = (json: Json) => partsOf(json).some(({ type }) => type === "string") && !json.enum;

function isFileOnly(name: string, json: Json, value: unknown): boolean {
  if (typeof json.fileOnly === "boolean") return json.fileOnly;
  if (wordsOf(name).at(-1) === "port") return true;
  if (!holdsText(json)) return false;
  const looksLikePlace = (text: unknown) =>
    typeof text === "string" && /^(\.{0,2}[\\/]|~\/|[a-z]:\\|[a-z][a-z+]*:\/\/)/i.test(text);
  return (
    // "serverName" is no place, and "hostToken" is a secret.
    PLACE.test(wordsOf(name).at(-1)!) ||
    partsOf(json).some(({ format }) => PLACE_FORMATS.includes(format!)) ||
    [json.default, value].flat().some(looksLikePlace)
  );
}

function isSecret(name: string, json: Json = {}): boolean {
  return typeof json.secret === "boolean" ? json.secret : wordsOf(name).some((word) => SECRET.test(word));
}

/** Whether a form can ask for it. */
function isPlain(json: Json): boolean {
  const isValue = ({ type, enum: choices, const: only }: Json) =>
    !!choices || only !== undefined || ["string", "number", "integer", "boolean"].includes(String(type));
  const options = json.anyOf?.filter(({ type }) => type !== "null");
  if (options)
    return options.length === 1 ? isValue(options[0]!) : options.every((option) => "const" in option);
  return json.type === "array"
    ? isRecord(json.items) && isValue(json.items) && json.items.type !== "boolean"
    : isValue(json);
}

/** A form may take less than the file does. What the file says already stays valid, so that it holds up no other change. */
function withinFormRange(json: Json, written: unknown): Json {
  if (!isRecord(json.formRange)) return json;
  const { min, max } = json.formRange;
  const now = typeof written === "number" ? [written] : [];
  return {
    ...json,
    ...(typeof min === "number" && { minimum: Math.min(min, ...now), exclusiveMinimum: undefined }),
    ...(typeof max === "number" && { maximum: Math.max(max, ...now), exclusiveMaximum: undefined }),
  };
}

/** The form of a schema, holding what the file says now. Its answers are as the file would have them, before any transform. */
export function settingsForm(schema: z.ZodType, written: unknown): SettingsForm {
  const fileOnly: string[] = [];
  function narrow(json: Json, given: unknown, prefix: string): { json: Json; values: Values } {
    const [properties, values]: [Record<string, Json>, Values] = [{}, {}];
    for (const [name, own] of Object.entries(json.properties ?? {}) as [string, Json][]) {
      const value =
        (isRecord(given) ? given[name] : undefined) ??
        (isRecord(json.default) ? json.default[name] : undefined);
      const group = own.properties && own.fileOnly !== true && narrow(own, value, `${prefix}${name}.`);
      if (group && Object.keys(group.json.properties!).length > 0) {
        properties[name] = group.json;
        const isThere = value !== undefined || own.default !== undefined || json.required?.includes(name);
        if (isThere) values[name] = group.values;
      } else if (!group && isPlain(own) && !isFileOnly(name, own, value)) {
        properties[name] =
          holdsText(own) && isSecret(name, own) ? { ...own, secret: true } : withinFormRange(own, value);
        if ((value ?? own.default) !== undefined) values[name] = value ?? own.default;
      } else if (!group) fileOnly.push(prefix + name);
    }
    const required = json.required?.filter((name) => Object.hasOwn(properties, name));
    const { description } = json;
    return {
      json: {
        type: "object",
        properties,
        required,
        description,
        ...(json.default !== undefined && { default: {} }),
      },
      values,
    };
  }
  const { json, values } = narrow(jsonOf(schema), written, "");
  return {
    schema: z.fromJSONSchema(json as z.core.JSONSchema.JSONSchema) as z.ZodType<Values, Values>,
    values,
    fileOnly,
    isEmpty: Object.keys(json.properties!).length === 0,
  };
}

/** The settings that differ between two sets of a form's values. `undefined` means that one is to be taken out. */
export function changesBetween(
  before: unknown,
  after: unknown,
  keys: string[] = [],
): { keys: string[]; value: unknown }[] {
  if (!isRecord(before) && !isRecord(after))
    return isDeepStrictEqual(before, after) ? [] : [{ keys, value: after }];
  const [old, now] = [before, after].map((values) => (isRecord(values) ? values : {})) as [Values, Values];
  return Object.keys({ ...old, ...now }).flatMap((name) =>
    changesBetween(old[name], now[name], [...keys, name]),
  );
}

/** Whether the form has a field at these keys. */
export function hasField({ schema }: SettingsForm, keys: readonly string[]): boolean {
  const field = keys.reduce<Json | undefined>(
    (json, name) =>
      Object.hasOwn(json?.properties ?? {}, name) ? (json!.properties![name] as Json) : undefined,
    jsonOf(schema),
  );
  return field !== undefined && !field.properties;
}

/** Every secret among some settings, to be kept out of what is said of them. */
export function secretsIn(settings: unknown, schema: z.ZodType | undefined): string[] {
  const within = (value: unknown, json: Json | undefined, isInSecret: boolean): string[] => {
    if (typeof value === "string") return isInSecret && value ? [value] : [];
    return Object.entries(Object(value) as Values).flatMap(([name, inner]) => {
      const own = json?.properties?.[name] as Json | undefined;
      return within(inner, own, isInSecret || isSecret(name, own));
    });
  };
  return within(settings, schema && jsonOf(schema), false);
}
