// Names that lead nowhere, and that nothing would ever complain of by itself. One that may be an absent plugin's is let be.
import path from "node:path";
import { CORE_HOOKS } from "../api/hooks.ts";
import { mentionsIn, readCode, type CodeFile } from "../files/code.ts";
import { isInside } from "../files/paths.ts";
import type { Composition } from "../folder/composition.ts";
import type { KnownPlugin } from "../folder/known-plugins.ts";
import { soundMistake } from "../folder/sounds.ts";
import type { PointNames } from "../kernel/extensions.ts";
import { Fault, nearMiss, suggest, type Place } from "../kernel/fault.ts";
import { placeInTrace, pluginInTrace } from "./traces.ts";
import { unawaitedGate } from "./unawaited.ts";

/** A hook's name where it is neither listened to nor added to, and so is presumably raised. */
const RAISED = /(?<!(?:\.on|\.extend)\(\s*|(?:before|after): *\[?)["'`]([\w-]+:[\w-]+)["'`]/g;
/** The topic of hooks whose names are put together as the plugin runs. */
const OPEN_TOPIC = /(?:emit|gate|ask|transform)\(\s*["'`]([\w-]+):(?:\$\{|["'`])/g;

const topicOf = (name: string) => name.split(":")[0]!;
const isOutside = ({ scope, source }: KnownPlugin) => !!scope && source !== "bundled";

/** A version of a plugin's code is read once. */
const codeByVersion = new WeakMap<KnownPlugin["code"], CodeFile[]>();
const bundledCode = new Map<string, CodeFile[]>();

function codeOf({ code, dir, source }: KnownPlugin): CodeFile[] {
  if (source === "bundled") return bundledCode.get(dir) ?? bundledCode.set(dir, readCode(dir)).get(dir)!;
  return codeByVersion.get(code) ?? codeByVersion.set(code, readCode(dir)).get(code)!;
}

const find = (plugins: readonly KnownPlugin[], pattern: RegExp) =>
  plugins.flatMap(codeOf).flatMap((code) => mentionsIn(code, pattern));
const idsIn = (plugins: readonly KnownPlugin[], pattern: RegExp) =>
  find(plugins, pattern).map(({ id }) => id);

/** The hooks and extension points that plugins wait on in vain, and the entries that a point has refused. */
export function unknownNames(
  known: readonly KnownPlugin[],
  heard: readonly string[],
  points: PointNames,
): Fault[] {
  const refusals = points.refused.map(({ plugin, fault }) => {
    const adder = known.find(({ name }) => name === plugin)!;
    return new Fault(fault.code, fault.message, fault.place.file ? fault.place : placeInCode(adder, fault));
  });
  return [...refusals, ...awaitedInVain(known, heard, points)];
}

function awaitedInVain(known: readonly KnownPlugin[], heard: readonly string[], points: PointNames): Fault[] {
  const written = find(known.filter(isOutside), /["'`]([\w:.-]+)["'`]/g);
  const placeOf = (name: string) => written.find(({ id }) => id === name)?.place;
  const hooks = heard.filter((name) => placeOf(name) && !CORE_HOOKS.some((own) => own === name));
  const waiting = points.waiting.filter(placeOf);
  if (hooks.length + waiting.length === 0) return [];

  const running = known.filter(({ scope }) => scope);
  const [anywhere, openTopics] = [idsIn(known, RAISED), idsIn(known, OPEN_TOPIC)];
  const raised = [...CORE_HOOKS, ...idsIn(running, RAISED)];
  const isOffOrOpen = (name: string) =>
    openTopics.includes(topicOf(name)) ||
    known.some((plugin) => !plugin.scope && plugin.name === topicOf(name));
  const hintFor = (name: string, valid: readonly string[]) => {
    if (anywhere.includes(name) || isOffOrOpen(name)) return undefined;
    const kin = valid.filter((other) => topicOf(other) === topicOf(name));
    const meant = nearMiss(name, valid) ?? valid.find((other) => other.endsWith(`:${name}`));
    if (meant) return ` Did you mean "${meant}"?`;
    return kin.length > 0 ? suggest(name, kin) || ` There are ${[...new Set(kin)].join(", ")}.` : undefined;
  };
  return [
    ...hooks.flatMap((name) => {
      const hint = hintFor(
        name,
        raised.filter((other) => !points.open.includes(other)),
      );
      return hint
        ? new Fault("unknown-hook", `Nothing raises the hook "${name}".${hint}`, placeOf(name))
        : [];
    }),
    ...waiting.flatMap((name) => {
      const hint = hintFor(name, points.open);
      return hint
        ? new Fault("unknown-point", `There is no extension point "${name}".${hint}`, placeOf(name))
        : [];
    }),
  ];
}

/** Moves a fault to the line that a modder would mend, if it is not there already. */
export function atItsSource(known: readonly KnownPlugin[], fault: Fault): Fault {
  const place = sourceOf(known, fault);
  return place ? new Fault(fault.code, fault.message, place) : fault;
}

function sourceOf(known: readonly KnownPlugin[], fault: Fault): Place | undefined {
  const { file } = fault.place;
  const outside = known.filter(({ source }) => source !== "bundled");
  const thrower = file ? undefined : pluginInTrace(outside, fault.cause);
  if (thrower) return placeInTrace(thrower.dir, fault.cause);
  const home = known.find(({ dir }) => isInside(dir, file));
  if (home && path.basename(file!) === "(generated menus)") return placeInCode(home, fault);
  // One plugin may play a sound on behalf of another, whose code is then not in the trace.
  if (fault.code === "sound-missing" && (!home || home.source === "bundled"))
    return placeOfQuoted(outside, fault);
  return undefined;
}

function placeInCode(plugin: KnownPlugin, fault: Fault): Place {
  return placeOfQuoted([plugin], fault) ?? { file: plugin.dir };
}

/** Where code has the first name that a fault quotes. */
function placeOfQuoted(plugins: readonly KnownPlugin[], { message }: Fault): Place | undefined {
  const name = /"([^"]+)"/.exec(message)?.[1]?.replace(/\W/g, "\\$&");
  return name ? find(plugins, new RegExp(`["'\`](${name})["'\`]`, "g"))[0]?.place : undefined;
}

/** In what YAML says of roles and sounds. */
export function declarationSlips(
  known: readonly KnownPlugin[],
  { catalog, menus }: Omit<Composition, "faults">,
): Fault[] {
  const inManifests = known
    .filter(({ scope }) => scope)
    .flatMap((plugin) => {
      const { name, manifest, placeInManifest } = plugin;
      const roles = Object.entries(manifest?.roles ?? {}).flatMap(([key, role]) =>
        role?.text === undefined || catalog.ids.has(role.text)
          ? []
          : new Fault(
              "unknown-message",
              `Unknown message "${role.text}".${suggest(role.text, catalog.ids)} For plain text, use label.`,
              placeInManifest("roles", key, "text"),
            ),
      );
      const sounds = Object.keys(manifest?.sounds ?? {}).flatMap(
        (file) => soundMistake(known, `${name}/${file}`, undefined, placeInManifest("sounds", file)) ?? [],
      );
      return [...roles, ...sounds];
    });
  const inMenus = [...menus.values()]
    .flatMap(({ items }) => items)
    .flatMap(
      ({ sound, origin: { plugin, ...place } }) =>
        (sound &&
          soundMistake(
            known,
            sound,
            known.find(({ name }) => name === plugin),
            place,
          )) ||
        [],
    );
  return [...inManifests, ...inMenus];
}

/** What would show only once the code runs. `menuhall check` finds it sooner, by reading. */
export function slipsInCode(
  known: readonly KnownPlugin[],
  roleMistake: (role: string) => Fault | undefined,
): Fault[] {
  return known.filter(isOutside).flatMap((plugin) => [
    ...find([plugin], /\b(?:play|music|ambience)\(\s*["']([^"'\n]+[./]\w+)["']/g).flatMap(
      ({ id, place }) => soundMistake(known, id, plugin, place) ?? [],
    ),
    ...find([plugin], /\buser\.has\(\s*["']([\w.-]+)["']/g).flatMap(({ id, place }) => {
      const mistake = roleMistake(id);
      return mistake ? new Fault(mistake.code, mistake.message, place) : [];
    }),
    ...find([plugin], /(?:if \(|!|&& |\|\| )\(?ctx\.gate\(\s*["']([^"'\n]+)["']/g).map(({ id, place }) =>
      unawaitedGate(id, place),
    ),
  ]);
}
