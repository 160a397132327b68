import { isMap, isNode, isScalar, isSeq } from "yaml";
import { z } from "zod";
import { Fault, Faults, suggest, type Place, type Report } from "../kernel/fault.ts";
import { readText } from "./text.ts";
import { cutShort, parseYaml, type ParsedYaml } from "./yaml-parse.ts";

/** The keys and indexes that lead to a value in a file. */
export type YamlPath = readonly PropertyKey[];

/** A value in a YAML file that remembers where it stands, so that any mistake in it has a line and column. */
export class YamlNode {
  private constructor(
    readonly value: unknown,
    private readonly source: ParsedYaml,
    private readonly path: YamlPath,
  ) {}

  /** Reads a file, or throws a fault. An empty file is an empty map. */
  static read(file: string): YamlNode {
    return YamlNode.parse(readText(file).text, file);
  }

  static parse(text: string, file: string): YamlNode {
    const source = parseYaml(text, file);
    return new YamlNode(source.value, source, []);
  }

  at(...path: YamlPath): YamlNode {
    const value = path.reduce<unknown>(
      (parent, key) =>
        isObject(parent) && Object.hasOwn(parent, key) ? Reflect.get(parent, key) : undefined,
      this.value,
    );
    return new YamlNode(value, this.source, [...this.path, ...path]);
  }

  /** The entries of a map, or of a list under its indexes. */
  children(): [string, YamlNode][] {
    if (!isObject(this.value)) return [];
    const isList = Array.isArray(this.value);
    return Object.keys(this.value).map((key) => [key, this.at(isList ? Number(key) : key)]);
  }

  /** Where the value is written or, for one that is absent, where its nearest parent is. */
  place(part: "key" | "value" = "value"): Place {
    let node: unknown = this.source.document.contents;
    let offset = isNode(node) ? (node.range?.[0] ?? 0) : 0;
    for (const [depth, step] of this.path.entries()) {
      let marker: unknown;
      if (isMap(node)) {
        const pair = node.items.find(({ key }) => isScalar(key) && String(key.value) === String(step));
        const pointsAtKey = part === "key" && depth === this.path.length - 1;
        node = pair?.value;
        marker = pointsAtKey || !isScalar(node) ? pair?.key : node;
      } else marker = node = isSeq(node) ? node.items[Number(step)] : undefined;
      if (isNode(marker) && marker.range) offset = marker.range[0];
    }
    return this.source.placeOf(offset);
  }

  /** A plain value as it was typed. YAML reads `2048` and `1.10` as numbers, where text may be meant. */
  asWritten(): string {
    const node = typeof this.value === "string" ? undefined : this.source.document.getIn(this.path, true);
    return (isScalar(node) && node.source) || String(this.value);
  }

  /** What is valid YAML, but is unlikely to be what was meant. */
  doubts(): Fault[] {
    return cutShort(this.source).map(({ offset, kept }) => {
      const message = `From here on is a comment, so the text is only "${kept}". Put all of it in quotes, or a space after the "#".`;
      return new Fault("yaml-comment", message, this.source.placeOf(offset));
    });
  }

  fault(code: string, message: string, part?: "key" | "value"): Fault {
    return new Fault(code, message, this.place(part));
  }

  /** The value as `schema` reads it, or undefined once every mistake in it has been reported. */
  validate<T>(schema: z.ZodType<T>, report: Report): T | undefined {
    const keysByPath = new Map<string, string[]>();
    const result = schema.safeParse(this.respelledFor(schema), {
      error(issue) {
        if (issue.code === "unrecognized_keys" && issue.inst instanceof z.ZodObject) {
          for (const key of issue.keys) keysByPath.set(key, Object.keys(issue.inst.shape));
        }
        return issue.code === "invalid_type" && issue.input === undefined
          ? "This key is required"
          : undefined;
      },
    });
    if (result.success) return result.data;
    for (const issue of result.error.issues) {
      const node = this.at(...issue.path);
      if (issue.code === "unrecognized_keys") {
        for (const key of issue.keys) report(node.unknownKey(key, keysByPath.get(key) ?? []));
        continue;
      }
      const name = node.path.findLast((step) => typeof step === "string");
      const cause = (issue.code === "invalid_key" ? issue.issues[0] : issue)?.message.replace(/\.$/, "");
      const hint =
        issue.code === "invalid_value" ? suggest(String(node.value), issue.values.map(String)) : "";
      report(node.fault("yaml-value", `${name ? `"${name}": ` : ""}${cause}.${hint}`));
    }
    return undefined;
  }

  /** Likewise, but throws all the mistakes together. */
  require<T>(schema: z.ZodType<T>): T {
    const faults: Fault[] = [];
    const value = this.validate(schema, (fault) => faults.push(fault));
    if (faults.length > 0) throw new Faults(faults);
    return value as T;
  }

  /** The value, with each part that has the wrong type spelled as the right one, where that can mean only one thing. */
  private respelledFor(schema: z.ZodType): unknown {
    const wanted = expectationsIn(schema.safeParse(this.value).error?.issues ?? []);
    if (wanted.length === 0) return this.value;
    const root = { value: structuredClone(this.value) };
    for (const { path, type } of wanted) {
      const node = this.at(...path);
      const value =
        isObject(node.value) || node.value === null || node.value === undefined
          ? undefined
          : respelled(node.asWritten(), type);
      const keys = ["value", ...path];
      const parent = keys
        .slice(0, -1)
        .reduce<object>((outer, key) => Reflect.get(outer, key) as object, root);
      if (value !== undefined) Reflect.set(parent, keys.at(-1)!, value);
    }
    // A value that is wrong either way is best described as it was written.
    const stillWrong = schema
      .safeParse(root.value)
      .error?.issues.some(({ code }) => code === "invalid_union");
    return stillWrong ? this.value : root.value;
  }

  unknownKey(key: string, known: Iterable<string>): Fault {
    return this.at(key).fault(
      "yaml-key",
      `Unknown key "${key}".${/[\u00a0\u202f]/.test(key) ? " It has a no-break space in it." : suggest(key, known)}`,
      "key",
    );
  }

  /** The same place in the file, holding a map with some keys left out. */
  without(keys: (key: string) => boolean): YamlNode {
    if (!isObject(this.value) || Array.isArray(this.value)) return this;
    return this.holding(Object.fromEntries(Object.entries(this.value).filter(([key]) => !keys(key))));
  }

  /** The same place in the file, holding another value. */
  holding(value: unknown): YamlNode {
    return new YamlNode(value, this.source, this.path);
  }
}

function expectationsIn(
  issues: readonly z.core.$ZodIssue[],
  outer: YamlPath = [],
): { path: YamlPath; type: string }[] {
  return issues.flatMap((issue) => {
    const path = [...outer, ...issue.path];
    if (issue.code === "invalid_union") return expectationsIn(issue.errors.flat(), path);
    return issue.code === "invalid_type" ? { path, type: issue.expected } : [];
  });
}

function respelled(text: string, type: string): unknown {
  if (type === "string") return text;
  if (type === "number") return /^-?(0|[1-9]\d*)(\.\d+)?$/.test(text) ? Number(text) : undefined;
  return type === "boolean" && /^(on|off|yes|no|true|false)$/i.test(text)
    ? /^(on|yes|true)$/i.test(text)
    : undefined;
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}
