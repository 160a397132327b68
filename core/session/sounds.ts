import type { SoundOptions } from "../api/user.ts";
import type { Sound } from "../folder/sounds.ts";
import type { Undo } from "../kernel/scope.ts";
import type { Client, LoopKind } from "./client.ts";

/** What a player's sounds need of the plugins. */
export interface SoundSource {
  /** Reports a name that should lead to a file, and does not. */
  find(name: string): Sound;
  /** Calls `stop` when the plugin that is playing this sound unloads. */
  untilUnload(sound: Sound, stop: () => void): Undo | undefined;
}

const RANGES = { volume: [0, 100], pan: [-100, 100], pitch: [0, 200] } as const;

/** A v11 client drops a packet that has a fraction in it, or a number out of its range. */
export function withinRanges(options: SoundOptions): SoundOptions {
  return Object.fromEntries(
    Object.entries(RANGES).flatMap(([key, [min, max]]) => {
      const value = Number(options[key as keyof SoundOptions]);
      return Number.isNaN(value) ? [] : [[key, Math.round(Math.max(min, Math.min(max, value)))]];
    }),
  );
}

/** One player's music and ambience, which follow them from one connection to the next. */
export class Loops {
  /** One that has stopped stays here without its sound, since a client that was away may still be playing it. */
  private readonly playing = new Map<LoopKind, { sound?: Sound; release?: Undo }>();

  constructor(
    private readonly source: SoundSource,
    private readonly client: () => Client | undefined,
  ) {}

  set(kind: LoopKind, name: string | undefined): void {
    const before = this.playing.get(kind);
    if (before?.sound?.name === name) return;
    const sound = name === undefined ? undefined : this.source.find(name);
    const loop: { sound?: Sound; release?: Undo } = { sound };
    this.playing.set(kind, loop);
    before?.release?.();
    this.client()?.dialect.loop(kind, sound);
    loop.release =
      sound &&
      this.source.untilUnload(sound, () => this.playing.get(kind) === loop && this.set(kind, undefined));
  }

  resume(client: Client): void {
    for (const [kind, { sound }] of this.playing) client.dialect.loop(kind, sound);
  }

  stopAll(): void {
    for (const kind of this.playing.keys()) this.set(kind, undefined);
  }
}
