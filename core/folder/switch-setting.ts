import { isDeepStrictEqual } from "node:util";
import { isMap, isNode, isScalar, parseDocument, stringify, type Node, type YAMLMap } from "yaml";
import { Fault } from "../kernel/fault.ts";

/**
 * The text of `menuhall.yaml` with one plugin turned on or off. It splices the text, because writing the
 * document out again would move comments, refold lines and respell values.
 */
export function withPluginSwitched(text: string, key: string, on: boolean, file: string): string {
  const document = parseDocument(text);
  const entry = document.getIn(["plugins", key], true);
  const keys = isMap(entry) ? ["plugins", key, "enabled"] : ["plugins", key];
  const result = set(text, document.contents, keys, on);

  // An alias or some rare layout could make the splice mean something else.
  const expected = JSON.parse(JSON.stringify(document.toJS() ?? {})) as Record<string, unknown>;
  const parent = keys.slice(0, -1).reduce((map, name) => (map[name] ??= {}) as typeof map, expected);
  const hadSettings = typeof parent[keys.at(-1)!] === "object" && parent[keys.at(-1)!] !== null;
  parent[keys.at(-1)!] = on;
  const edited = parseDocument(result);
  if (hadSettings || edited.errors.length > 0 || !isDeepStrictEqual(edited.toJS(), expected)) {
    const message = `Cannot change this file without disturbing it. Turn ${key} ${on ? "on" : "off"} by hand.`;
    throw new Fault("settings-uneditable", message, { file });
  }
  return result;
}

function set(text: string, map: unknown, keys: string[], value: boolean): string {
  if (!isMap(map)) return `${text.replace(/(?<=[^\n])$/, "\n")}${block(keys, value, "")}\n`;
  const [key, ...rest] = keys;
  const pair = map.items.find((each) => isScalar(each.key) && String(each.key.value) === key);
  if (!pair || !isNode(pair.key) || !isNode(pair.value)) return insert(text, map, keys, value);
  const [start, end] = pair.value.range!;
  const isEmpty = !isMap(pair.value) || pair.value.items.length === 0;
  if (rest.length > 0 && !isEmpty) return set(text, pair.value, rest, value);
  if (rest.length === 0 || map.flow) {
    const afterColon = text.indexOf(":", pair.key.range![1]) + 1;
    if (start === end) return splice(text, afterColon, afterColon, ` ${flow(rest, value)}`);
    return splice(text, start, end, flow(rest, value));
  }
  const emptied = splice(text, start === end ? start : text.slice(0, start).trimEnd().length, end, "");
  const lineEnd = endOfLine(emptied, pair.key.range![1]);
  return splice(emptied, lineEnd, lineEnd, `\n${block(rest, value, `${indentOf(text, pair.key)}  `)}`);
}

function insert(text: string, map: YAMLMap, keys: string[], value: boolean): string {
  const [start, end] = map.range!;
  if (map.flow) {
    const entry = `${quoted(keys[0]!)}: ${flow(keys.slice(1), value)}`;
    return splice(text, start + 1, start + 1, ` ${entry}${map.items.length > 0 ? "," : " "}`);
  }
  const lineEnd = endOfLine(text, end - 1);
  return splice(text, lineEnd, lineEnd, `\n${block(keys, value, indentOf(text, map))}`);
}

function block([key = "", ...rest]: string[], value: boolean, indent: string): string {
  return `${indent}${quoted(key)}:${rest.length > 0 ? `\n${block(rest, value, `${indent}  `)}` : ` ${value}`}`;
}

function flow([key, ...rest]: string[], value: boolean): string {
  return key === undefined ? String(value) : `{ ${quoted(key)}: ${flow(rest, value)} }`;
}

const quoted = (key: string) => stringify(key).trim();
const splice = (text: string, start: number, end: number, insertion: string) =>
  text.slice(0, start) + insertion + text.slice(end);
const endOfLine = (text: string, offset: number) => `${text}\n`.indexOf("\n", offset);
const indentOf = (text: string, { range }: Node) =>
  " ".repeat(range![0] - text.lastIndexOf("\n", range![0]) - 1);
