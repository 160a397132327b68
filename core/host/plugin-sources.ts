// What accounts and sessions are told of the plugins' roles and sounds.
import type { RoleSource } from "../accounts/roles.ts";
import { rolesOf, type KnownPlugin } from "../folder/known-plugins.ts";
import { findSound, soundMistake } from "../folder/sounds.ts";
import { Fault, type Report } from "../kernel/fault.ts";
import type { SoundSource } from "../session/sounds.ts";
import { placeInTrace, pluginInTrace } from "./traces.ts";

interface Plugins {
  readonly known: readonly KnownPlugin[];
}

export function roleSource(plugins: Plugins, report: Report, changed: RoleSource["changed"]): RoleSource {
  return {
    declared: () =>
      plugins.known.flatMap((plugin) =>
        rolesOf(plugin).map((role) => ({ ...role, isRunning: !!plugin.scope })),
      ),
    isRunning: (name) => plugins.known.some((plugin) => plugin.name === name && plugin.scope),
    changed,
    report: atCaller(plugins, report),
  };
}

export function soundSource(plugins: Plugins, report: Report): SoundSource {
  return {
    find(name) {
      if (typeof name !== "string")
        throw new TypeError('A sound is named by a string, such as "board/pin.wav".');
      const sound = findSound(plugins.known, name);
      const mistake = sound.plugin && !sound.file && soundMistake(plugins.known, name, undefined);
      if (mistake) atCaller(plugins, report)(mistake);
      return sound;
    },
    // A sound that clients ship belongs to whichever plugin asked for it.
    untilUnload: ({ plugin }, stop) =>
      (plugin ?? pluginInTrace(plugins.known, new Error()))?.scope?.add(stop),
  };
}

/** Gives a fault the line of the plugin whose call led to it. */
function atCaller(plugins: Plugins, report: Report): Report {
  return (fault) => {
    const caller = pluginInTrace(plugins.known, fault);
    report(new Fault(fault.code, fault.message, caller && placeInTrace(caller.dir, fault)));
  };
}
