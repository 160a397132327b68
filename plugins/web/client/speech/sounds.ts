// Plugins' own sounds, music and ambience. A file that is missing or cannot be decoded is silent.
import type { SoundOptions } from "../net/protocol.ts";
import { settings } from "../settings.ts";
import { outputFor } from "./audio.ts";
import { playCue } from "./cues.ts";

/** A sound that took this long to arrive would no longer mean anything. */
const LATEST_MILLISECONDS = 3000;
const KEPT_SOUNDS = 100;

type LoopKind = "music" | "ambience";

const effects = new Map<string, Promise<AudioBuffer | undefined>>();
const loops = new Map<LoopKind, { url: string; isLoading?: boolean; source?: AudioBufferSourceNode }>();

/** Without a `url`, it is a sound that only v11 clients ship, and a short tune stands in. */
export function playSound(
  name: string,
  url: string | undefined,
  { volume = 100, pan = 0, pitch = 100 }: SoundOptions = {},
): void {
  const output = outputFor("effects");
  if (!output || pitch === 0) return;
  const { context } = output;
  const input = new GainNode(context, { gain: volume / 100 });
  input.connect(new StereoPannerNode(context, { pan: pan / 100 })).connect(output);
  if (!url) return playCue(name, input, pitch / 100);
  const asked = performance.now();
  if (!effects.has(url)) effects.set(url, load(context, url));
  if (effects.size > KEPT_SOUNDS) effects.delete(effects.keys().next().value!);
  void effects.get(url)!.then((buffer) => {
    if (!buffer) effects.delete(url);
    else if (performance.now() - asked < LATEST_MILLISECONDS)
      start(input, { buffer, playbackRate: pitch / 100 });
  });
}

/** With no `url`, stops it. */
export function setLoop(kind: LoopKind, url: string | undefined): void {
  if (loops.get(kind)?.url === url) return;
  loops.get(kind)?.source?.stop();
  loops.delete(kind);
  if (url) loops.set(kind, { url });
  startLoops();
}

export function stopLoops(): void {
  for (const kind of loops.keys()) setLoop(kind, undefined);
}

/** One that could not begin when it was asked for does as soon as it can be heard. */
function startLoops(): void {
  for (const [kind, loop] of loops) {
    const output = loop.isLoading ? undefined : outputFor(kind);
    if (!output) continue;
    loop.isLoading = true;
    void load(output.context, loop.url).then((buffer) => {
      if (buffer && loops.get(kind) === loop) loop.source = start(output, { buffer, loop: true });
    });
  }
}

settings.watch(startLoops);
for (const event of ["keyup", "pointerup"]) addEventListener(event, startLoops);

function start(output: AudioNode, options: AudioBufferSourceOptions): AudioBufferSourceNode {
  const source = new AudioBufferSourceNode(output.context, options);
  source.connect(output);
  source.start();
  return source;
}

async function load(context: BaseAudioContext, url: string): Promise<AudioBuffer | undefined> {
  try {
    return await context.decodeAudioData(await (await fetch(url)).arrayBuffer());
  } catch {
    return undefined;
  }
}
