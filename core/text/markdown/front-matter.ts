import { parseDocument } from "yaml";

/** The settings that site generators keep at the top of a file: YAML between dashes, or TOML between plus signs. */
const FENCED = /^(?:---[ \t]*\n([^]*?\n)??(?:---|\.\.\.)|\+\+\+[ \t]*\n([^]*?\n)??\+\+\+)[ \t]*(?:\n|$)/;
/** Without a setting on its first line, it is a rule and a heading. */
const STARTS_WITH_SETTING = /^(?:[ \t]*(?:#.*)?\n)*(?:["']?[\w.-]+["']?[ \t]*[:=]|\[|$)/;
const SETTING = /^([\w-]+)[ \t]*[:=][ \t]*(?:"(.*)"|'(.*)'|(\S.*?))(?:[ \t]+#.*|[ \t]*)$/gm;
/** Hugo also takes an object of JSON, which is YAML too. */
const JSON_OBJECT = /^(\{[ \t]*\n\s*"[^]*?\n\})[ \t]*(?:\n|$)|^(\{ ?"title":.*\})[ \t]*\n/;
const MAX_LENGTH = 20_000;

/** Gives the plain values of the front matter, and the text with blank lines in its place. */
export function splitFrontMatter(text: string): { settings: Record<string, string>; body: string } {
  const start = text.slice(0, MAX_LENGTH);
  const json = JSON_OBJECT.exec(start)?.[0];
  const [whole, yaml, toml] =
    json && /"(title|draft)":/.test(json) ? [json, json] : (FENCED.exec(start) ?? []);
  if (!whole || !(whole === json || STARTS_WITH_SETTING.test(yaml ?? toml ?? "")))
    return { settings: {}, body: text };
  const values = (yaml === undefined ? undefined : fromYaml(yaml)) ?? lineByLine(yaml ?? toml ?? "");
  return {
    settings: Object.fromEntries(
      values.flatMap(([key, value]) => (typeof value === "string" ? [[key.toLowerCase(), value]] : [])),
    ),
    body: whole.replace(/[^\n]/g, "") + text.slice(whole.length),
  };
}

function fromYaml(yaml: string): [string, unknown][] | undefined {
  const document = parseDocument(yaml, { schema: "failsafe", logLevel: "silent", uniqueKeys: false });
  try {
    return document.errors.length > 0 ? undefined : Object.entries(Object(document.toJS()) as object);
  } catch {
    return undefined;
  }
}

/** Enough for TOML's titles, and for YAML that has a slip such as `title: Chess: the rules`. */
function lineByLine(text: string): [string, unknown][] {
  const [topLevel = ""] = text.split(/^\[/m);
  return [...topLevel.matchAll(SETTING)].map(([, key, ...forms]) => [
    key!,
    forms.find((form) => form !== undefined),
  ]);
}
