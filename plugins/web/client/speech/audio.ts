// The browser's sound, with a volume for each kind.
import { settings } from "../settings.ts";

export const SOUND_KINDS = ["effects", "music", "ambience"] as const;
export type SoundKind = (typeof SOUND_KINDS)[number];

let audio: AudioContext | undefined;
const outputs = new Map<SoundKind, GainNode>();

const gainOf = (kind: SoundKind) => (settings.state.sounds ? settings.state.volumes[kind] / 100 : 0);

settings.watch(() => outputs.forEach((output, kind) => (output.gain.value = gainOf(kind))));

/** Undefined while this kind is silent, and before the first key or click, until which browsers allow no sound. */
export function outputFor(kind: SoundKind): AudioNode | undefined {
  if (gainOf(kind) === 0 || !navigator.userActivation.hasBeenActive) return undefined;
  audio ??= new AudioContext();
  void audio.resume();
  if (!outputs.has(kind)) outputs.set(kind, new GainNode(audio, { gain: gainOf(kind) }));
  outputs.get(kind)!.connect(audio.destination);
  return outputs.get(kind);
}
