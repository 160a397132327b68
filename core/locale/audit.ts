import { parse, Visitor, type Message, type VariableReference } from "@fluent/syntax";
import path from "node:path";
import { Fault, suggest } from "../kernel/fault.ts";
import { matchLanguages } from "./languages.ts";
import { readMessageFiles, type MessageFile } from "./message-files.ts";
import { readSources, type Source } from "./sources.ts";

/** The messages of one folder. A server's own may override or translate anybody's. */
export interface MessageSet {
  dir: string;
  kind: "shell" | "plugin" | "server";
  files: MessageFile[];
  /** What the others are translated from, as one file: English, if there is any. */
  original: MessageFile | undefined;
  malformed: Fault[];
}

export function readMessageSet(dir: string, kind: MessageSet["kind"]): MessageSet {
  const malformed: Fault[] = [];
  const files = readMessageFiles(dir, (fault) => malformed.push(fault));
  const first = files.find(({ locale }) => locale === "en") ?? (kind === "server" ? undefined : files[0]);
  const parts = files.filter(({ locale }) => locale === first?.locale);
  const whole = {
    text: parts.map(({ text }) => text).join("\n"),
    places: new Map(parts.flatMap(({ places }) => [...places])),
  };
  const original = first && { ...first, ...whole };
  return { dir, kind, files, original, malformed };
}

/** All that a translator or a modder should mend in `set`. `all` is every set that it runs beside. */
export function audit(set: MessageSet, all: readonly MessageSet[]): Fault[] {
  return [
    ...set.malformed,
    ...undefinedInCode(set, all),
    ...untranslated(set, all),
    ...unused(set, all),
    ...unknownVariables(set, all),
    ...compareVariables(
      set,
      all,
      (own, wanted) => [...wanted].filter((name) => !own.has(name)),
      "leaves out",
    ),
  ];
}

/** Ids that code plainly says, and no file defines. YAML's are found when the menus are composed. */
export function undefinedInCode(set: MessageSet, all: readonly MessageSet[]): Fault[] {
  const ids = new Set(all.flatMap(({ files }) => files.flatMap(({ places }) => [...places.keys()])));
  const topicOf = (id: string) => id.split("-")[0];
  const topics = new Set([...(set.original?.places.keys() ?? [])].map(topicOf));
  return sourcesOf(set)
    .flatMap(({ spoken, named }) => [...spoken, ...named.filter(({ id }) => topics.has(topicOf(id)))])
    .filter(({ id }) => !ids.has(id))
    .map(
      ({ id, place }) => new Fault("unknown-message", `Unknown message "${id}".${suggest(id, ids)}`, place),
    );
}

/** Variables that a translation uses and will never be given, so that players get the original instead. */
export function unknownVariables(set: MessageSet, all: readonly MessageSet[]): Fault[] {
  return compareVariables(set, all, (own, wanted) => [...own].filter((name) => !wanted.has(name)), "adds");
}

/** Whether readers of `locale` get a message from one of `sets` in their own language. */
export function isTranslated(id: string, locale: string, sets: readonly MessageSet[]): boolean {
  return sets.some(({ files }) =>
    files.some((file) => file.places.has(id) && matchLanguages(locale, [file.locale]).length > 0),
  );
}

function untranslated(set: MessageSet, all: readonly MessageSet[]): Fault[] {
  const sources = set.kind === "server" ? all : [set];
  const ids = new Set(sources.flatMap(({ original }) => [...(original?.places.keys() ?? [])]));
  const firstFiles = new Map(set.files.toReversed().map(({ locale, file }) => [locale, file]));
  return [...firstFiles].reverse().flatMap(([locale, file]) => {
    // One line for each language, so that real faults stand out.
    const missing = [...ids].filter((id) => !isTranslated(id, locale, sources)).map((id) => `"${id}"`);
    const named =
      missing.length > 3 ? `, such as ${missing.slice(0, 3).join(", ")}` : `: ${missing.join(", ")}`;
    const message =
      missing.length === 1
        ? `${missing[0]} is not translated into ${locale}.`
        : `${missing.length} of ${ids.size} messages are not translated into ${locale}${named}.`;
    return missing.length > 0 ? new Fault("message-missing", message, { file }) : [];
  });
}

function unused(set: MessageSet, all: readonly MessageSet[]): Fault[] {
  const sources = all.flatMap(sourcesOf);
  const words = new Set(sources.flatMap((source) => source.words));
  const patterns = sources.flatMap((source) => source.patterns);
  const forms = [
    ...sources.flatMap((source) => source.forms),
    ...all.map(({ dir }) => `${path.basename(dir)}-settings`),
  ];
  /** A form's name, followed by its fields and choices. */
  const isLabel = (id: string) =>
    forms.some((form) => id.startsWith(`${form}-`) && isMadeOf(id.slice(form.length + 1)));
  const isMadeOf = (rest: string): boolean =>
    words.has(rest) ||
    /^(submit|\d+)$/.test(rest) ||
    [...rest.matchAll(/-/g)].some(
      ({ index }) => words.has(rest.slice(0, index)) && isMadeOf(rest.slice(index + 1)),
    );
  for (const { files } of all) {
    for (const { text } of files) for (const [, id] of text.matchAll(/\{\s*([a-z][\w-]*)/gi)) words.add(id!);
  }
  return set.files.flatMap((file) =>
    [...file.places].flatMap(([id, place]) => {
      const original = originalOf(id, set, all);
      if (original && original.places.get(id) !== place) return [];
      if (!original && set.kind !== "server")
        return new Fault(
          "message-unused",
          `"${id}" translates nothing in ${set.original?.locale}.ftl.`,
          place,
        );
      if (words.has(id) || patterns.some((pattern) => pattern.test(id)) || isLabel(id)) return [];
      return new Fault("message-unused", `"${id}" is not used by any menu or code.`, place);
    }),
  );
}

function compareVariables(
  set: MessageSet,
  all: readonly MessageSet[],
  differences: (own: ReadonlySet<string>, wanted: ReadonlySet<string>) => string[],
  verb: string,
): Fault[] {
  return set.files.flatMap((file) =>
    [...file.places].flatMap(([id, place]) => {
      const original = originalOf(id, set, all);
      if (!original) return [];
      return differences(variablesIn(file).get(id)!, variablesIn(original).get(id)!).map((name) => {
        const message = `"${id}" ${verb} the variable $${name}, unlike the original in ${path.basename(original.file)}.`;
        return new Fault("message-variables", message, place);
      });
    }),
  );
}

/** The file that first defines a message. For a server's own messages that may be any plugin's. */
function originalOf(id: string, set: MessageSet, all: readonly MessageSet[]): MessageFile | undefined {
  return (set.kind === "server" ? all : [set]).find(({ original }) => original?.places.has(id))?.original;
}

class VariableFinder extends Visitor {
  readonly names = new Set<string>();

  override visitVariableReference({ id }: VariableReference): void {
    this.names.add(id.name);
  }
}

const variablesIn = remembered((file: MessageFile) => {
  const messages = parse(file.text, {}).body.filter((entry): entry is Message => entry.type === "Message");
  return new Map(
    messages.map((message) => {
      const finder = new VariableFinder();
      finder.visit(message);
      return [message.id.name, finder.names];
    }),
  );
});

const sourcesOf = remembered(({ dir, kind }: MessageSet): Source[] => {
  const folders = { plugin: ["."], server: ["menus"], shell: ["core", "menus"] }[kind];
  return folders.flatMap((folder) => readSources(path.join(dir, folder)));
});

function remembered<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => known.get(key) ?? known.set(key, compute(key)).get(key)!;
}
