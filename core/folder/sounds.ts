import { existsSync } from "node:fs";
import path from "node:path";
import { Fault, nearMiss, suggest, type Place } from "../kernel/fault.ts";
import { SOUND_TYPES } from "./content.ts";
import type { KnownPlugin } from "./known-plugins.ts";

/** What a sound's name leads to. */
export interface Sound {
  name: string;
  /** For a client that downloads. Undefined unless it is a plugin's own, and is there. */
  file: string | undefined;
  /** For a client that cannot: the name of a sound that it ships. */
  standIn: string | undefined;
  plugin: KnownPlugin | undefined;
}

/** `board/pin.wav` is in the `sounds/` of the plugin `board`. Any other name is of a sound that clients ship. */
export function findSound(plugins: readonly KnownPlugin[], name: string): Sound {
  const [plugin, file] = homeOf(plugins, name);
  // A plugin with no sounds may share its name with a folder that clients ship.
  if (!plugin || !(plugin.content.sounds.size > 0 || plugin.manifest?.sounds))
    return { name, file: undefined, standIn: name, plugin: undefined };
  const standIns = plugin.manifest?.sounds ?? {};
  return {
    name,
    file: plugin.content.sounds.get(file),
    standIn: Object.hasOwn(standIns, file) ? standIns[file] : undefined,
    plugin,
  };
}

/** What is wrong with a name, if it was meant for a running plugin's sound. `user` is the plugin that gave it. */
export function soundMistake(
  plugins: readonly KnownPlugin[],
  name: string,
  user: KnownPlugin | undefined,
  place?: Place,
): Fault | undefined {
  const [plugin, file] = homeOf(plugins, name);
  // The plugin's name is left out, or is mistyped.
  const isUnnamed =
    !plugin &&
    user?.content.sounds.has(file) &&
    (name === file || !!nearMiss(name.split("/")[0]!, [user.name]));
  if (!isUnnamed && (!plugin?.scope || plugin.content.sounds.has(file))) return undefined;
  const hint = isUnnamed
    ? ` Did you mean "${user!.name}/${file}"?`
    : existsSync(path.join(plugin!.dir, "sounds", file))
      ? ` Browsers cannot play that kind of file. Use ${Object.keys(SOUND_TYPES).join(", ")}.`
      : suggest(
          name,
          [...plugin!.content.sounds.keys()].map((each) => `${plugin!.name}/${each}`),
        ) || ` Put ${file} in the sounds folder of ${plugin!.name}.`;
  return new Fault("sound-missing", `There is no sound "${name}".${hint}`, place);
}

function homeOf(plugins: readonly KnownPlugin[], name: string): [KnownPlugin | undefined, string] {
  const slash = name.indexOf("/");
  return [
    slash < 0 ? undefined : plugins.find((plugin) => plugin.name === name.slice(0, slash)),
    name.slice(slash + 1),
  ];
}
