// Changes to the text of `menuhall.yaml`. They splice it, because writing the document out again would move
// comments, refold lines and respell values.
import { isDeepStrictEqual } from "node:util";
import {
  isCollection,
  isMap,
  isNode,
  isScalar,
  isSeq,
  parseDocument,
  stringify,
  type Node,
  type Pair,
  type YAMLMap,
  type YAMLSeq,
} from "yaml";
import { Fault } from "../kernel/fault.ts";

type Keys = readonly string[];

export function withPluginSwitched(text: string, key: string, on: boolean, file: string): string {
  const entry = parseDocument(text).getIn(["plugins", key], true);
  const keys = isMap(entry) ? ["plugins", key, "enabled"] : ["plugins", key];
  // Settings that come through an alias would be lost to a plain true or false.
  if (isNode(entry) && !isMap(entry) && !isScalar(entry)) throw uneditable(keys, file);
  return withSetting(text, keys, on, file);
}

/** With `undefined`, takes the key out. */
export function withSetting(text: string, keys: Keys, value: unknown, file: string): string {
  const document = parseDocument(text);
  if (value === undefined && !document.hasIn(keys)) return text;
  const result = set(text, document.contents, keys, value);

  // An alias or some rare layout could make the splice mean something else.
  const expected = JSON.parse(JSON.stringify(document.toJS() ?? {})) as Record<string, unknown>;
  const parent = keys
    .slice(0, -1)
    .reduce(
      (map, name) => (map[name] = typeof map[name] === "object" ? (map[name] ?? {}) : {}) as typeof map,
      expected,
    );
  if (value === undefined) delete parent[keys.at(-1)!];
  else parent[keys.at(-1)!] = value;
  const edited = parseDocument(result);
  if (edited.errors.length > 0 || !isDeepStrictEqual(edited.toJS() ?? {}, expected))
    throw uneditable(keys, file);
  return result;
}

function uneditable(keys: Keys, file: string): Fault {
  return new Fault(
    "settings-uneditable",
    `Cannot change this file without disturbing it. Set ${keys.join(".")} by hand.`,
    { file },
  );
}

function set(text: string, map: unknown, keys: Keys, value: unknown): string {
  if (!isMap(map)) return `${text.replace(/(?<=[^\n])$/, "\n")}${block(keys, value, "")}\n`;
  const [key, ...rest] = keys;
  const pair = map.items.find((each) => isScalar(each.key) && String(each.key.value) === key);
  if (!pair || !isNode(pair.key) || !isNode(pair.value)) return insert(text, map, keys, value);
  const [start, end] = pair.value.range!;
  const afterColon = text.indexOf(":", pair.key.range![1]) + 1;
  const inner = isMap(pair.value) ? pair.value.items.length : 0;
  const isLastOfBlock =
    value === undefined && rest.length === 1 && inner === 1 && !(pair.value as YAMLMap).flow;
  // A key with nothing under it would read as null.
  if (isLastOfBlock) return splice(set(text, pair.value, rest, value), afterColon, afterColon, " {}");
  if (rest.length > 0 && inner > 0) return set(text, pair.value, rest, value);
  if (value === undefined) return remove(text, map, pair as Pair<Node, Node>);
  if (rest.length === 0 && isSeq(pair.value) && !pair.value.flow && Array.isArray(value) && value.length > 0)
    return setLines(text, pair.value, value);
  if (rest.length === 0 || map.flow) {
    const isBlock = isCollection(pair.value) && !pair.value.flow;
    const last = text.slice(0, end).trimEnd().length;
    if (start === end || isBlock)
      return splice(
        text,
        afterColon,
        Math.max(afterColon, start === end ? 0 : last),
        ` ${flow(rest, value)}`,
      );
    return splice(text, start, last, flow(rest, value));
  }
  const emptied = splice(text, start === end ? start : text.slice(0, start).trimEnd().length, end, "");
  const lineEnd = endOfLine(emptied, pair.key.range![1]);
  return splice(emptied, lineEnd, lineEnd, `\n${block(rest, value, `${indentOf(text, pair.key)}  `)}`);
}

function insert(text: string, map: YAMLMap, keys: Keys, value: unknown): string {
  const [start, end] = map.range!;
  if (map.flow) {
    const entry = `${quoted(keys[0]!)}: ${flow(keys.slice(1), value)}`;
    return splice(text, start + 1, start + 1, ` ${entry}${map.items.length > 0 ? "," : " "}`);
  }
  const lineEnd = endOfLine(text, end - 1);
  return splice(text, lineEnd, lineEnd, `\n${block(keys, value, indentOf(text, map))}`);
}

function remove(text: string, map: YAMLMap, { key, value }: Pair<Node, Node>): string {
  const [start, end] = [key.range![0], text.slice(0, value!.range![1]).trimEnd().length];
  if (!map.flow) return splice(text, startOfLine(text, start), endOfLine(text, end) + 1, "");
  return splice(text, start, end + (/^\s*,\s*/.exec(text.slice(end))?.[0].length ?? 0), "");
}

/** A list of one entry to a line. An entry that stays keeps its line, with the comments on it and above it. */
function setLines(text: string, list: YAMLSeq, values: readonly unknown[]): string {
  const first = startOfLine(text, list.range![0]);
  const ends = list.items.map((item) => endOfLine(text, (item as Node).range![1]));
  const lines = values.map((value) => {
    const index = list.items.findIndex((item) => isScalar(item) && item.value === value);
    return index < 0
      ? `${indentOf(text, list)}- ${flow([], value)}`
      : text.slice(index > 0 ? ends[index - 1]! + 1 : first, ends[index]);
  });
  return splice(text, first, ends.at(-1)!, lines.join("\n"));
}

function block([key = "", ...rest]: Keys, value: unknown, indent: string): string {
  return `${indent}${quoted(key)}:${rest.length > 0 ? `\n${block(rest, value, `${indent}  `)}` : ` ${flow([], value)}`}`;
}

function flow([key, ...rest]: Keys, value: unknown): string {
  if (key !== undefined) return `{ ${quoted(key)}: ${flow(rest, value)} }`;
  if (Array.isArray(value)) return `[${value.map((each) => flow([], each)).join(", ")}]`;
  const isPlain = typeof value === "string" && /^[\p{L}\p{N}][\p{L}\p{N} _.-]*$/u.test(value);
  return isPlain ? quoted(value) : JSON.stringify(value);
}

const quoted = (words: string) => stringify(words, { lineWidth: 0 }).trim();
const splice = (text: string, start: number, end: number, insertion: string) =>
  text.slice(0, start) + insertion + text.slice(end);
const startOfLine = (text: string, offset: number) => text.slice(0, offset).lastIndexOf("\n") + 1;
const endOfLine = (text: string, offset: number) => `${text}\n`.indexOf("\n", offset);
const indentOf = (text: string, { range }: Node) => " ".repeat(range![0] - startOfLine(text, range![0]));
