// Makes the bundled plugins' sounds. Run it after changing one: node scripts/sounds.js
import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";

const RATE = 22_050;
const PEAK = 0.4;

/** Each partial is a multiple of the pitch, with its strength. `decay` is the seconds in which the lowest falls to a third. */
const CHIME = { decay: 0.16, partials: { 1: 1, 2: 0.25, 4: 0.08 } };
const WOOD = { decay: 0.022, partials: { 1: 1, 2.3: 0.7, 3.9: 0.5, 6.2: 0.3 } };
const DRUM = { decay: 0.12, partials: { 1: 1, 1.47: 0.8, 2.09: 0.7, 2.56: 0.6, 3.7: 0.5, 5.3: 0.3 } };
/** With no partials, it is noise, which is duller at a lower note. */
const PAPER = { decay: 0.014 };
const WATER = { decay: 0.11 };

/** Each note is its instrument, its semitones from A440, and the second at which it is struck. */
const tune = (instrument, step, ...notes) => notes.map((note, index) => [instrument, note, index * step]);

const SOUNDS = {
  "plugins/tables/sounds/turn.wav": tune(CHIME, 0.09, 7, 12),
  "plugins/tables/sounds/win.wav": tune(CHIME, 0.11, 3, 7, 10, 15, 19),
  "plugins/tables/sounds/lose.wav": tune(CHIME, 0.2, 3, -2, -6, -9),
  "plugins/tables/sounds/end.wav": tune(CHIME, 0.16, 3, 10, 3),
  "plugins/chess/sounds/move.wav": tune(WOOD, 0, -5),
  "plugins/chess/sounds/capture.wav": tune(WOOD, 0.07, 2, -9),
  "plugins/chess/sounds/check.wav": [[CHIME, 18, 0.14]],
  "plugins/tables/sounds/hurry.wav": tune(WOOD, 0.2, 14, 14, 14),
  "plugins/tables/sounds/invite.wav": tune(CHIME, 0.14, 12, 8),
  "plugins/games/sounds/card.wav": [...tune(PAPER, 0, 40), [WOOD, -14, 0.015]],
  "plugins/games/sounds/draw.wav": tune(PAPER, 0.02, 14, 20, 26, 32),
  "plugins/games/sounds/shuffle.wav": tune(PAPER, 0.035, 30, 34, 31, 36, 32, 38, 33, 39, 35, 40, 30, 24),
  "plugins/games/sounds/dice.wav": tune(WOOD, 0.055, 12, 17, 10, 19, 14, 16),
  "plugins/eights/sounds/wild.wav": tune(CHIME, 0.05, 5, 9, 12, 17),
  "plugins/eights/sounds/last.wav": [[CHIME, 19, 0.2]],
  "plugins/farkle/sounds/bank.wav": tune(CHIME, 0.06, 14, 19),
  "plugins/farkle/sounds/bust.wav": [
    [CHIME, -9, 0.35],
    [CHIME, -15, 0.52],
  ],
  "plugins/battleships/sounds/place.wav": tune(WOOD, 0.09, -17, -12),
  "plugins/battleships/sounds/miss.wav": tune(WATER, 0.07, 12, 26),
  "plugins/battleships/sounds/hit.wav": [
    [DRUM, -26, 0],
    [WATER, -12, 0],
  ],
  "plugins/battleships/sounds/sunk.wav": [...tune(DRUM, 0.2, -24, -28, -32), [WATER, 5, 0.55]],
  "examples/board/sounds/pin.wav": [...tune(WOOD, 0, 10), [CHIME, 15, 0.05]],
};

function samplesOf(notes) {
  const seconds = Math.max(...notes.map(([{ decay }, , start]) => start + 6 * decay));
  const samples = Float64Array.from({ length: Math.ceil(seconds * RATE) }, (_, index) =>
    notes.reduce((sum, [instrument, note, start]) => sum + ring(instrument, note, index / RATE - start), 0),
  );
  const loudest = samples.reduce((max, sample) => Math.max(max, Math.abs(sample)), 0);
  return samples.map((sample) => (sample / loudest) * PEAK);
}

/** Higher partials die sooner, as in anything that is struck. Two milliseconds of attack keep it from clicking. */
function ring({ decay, partials }, note, time) {
  if (time < 0) return 0;
  const angle = 2 * Math.PI * 440 * 2 ** (note / 12) * time;
  const parts = partials
    ? Object.entries(partials).map(
        ([multiple, strength]) =>
          strength * Math.sin(angle * multiple) * Math.exp((-time * Math.sqrt(multiple)) / decay),
      )
    : [2 * noiseAt(angle / Math.PI) * Math.exp(-time / decay)];
  return Math.min(1, time / 0.002) * parts.reduce((sum, part) => sum + part);
}

/** Glides from one scrambled value to the next, and is the same at every run. */
function noiseAt(position) {
  const scrambled = (step) => (Math.sin(step * 12.9898) * 43_758.5453) % 1;
  const [step, part] = [Math.floor(position), position % 1];
  return scrambled(step) * (1 - part) + scrambled(step + 1) * part;
}

/** One channel, at 16 bits. */
function wavOf(samples) {
  const wav = Buffer.alloc(44 + 2 * samples.length);
  wav.write("RIFF....WAVEfmt ....................data");
  const longs = { 4: wav.length - 8, 16: 16, 24: RATE, 28: 2 * RATE, 40: wav.length - 44 };
  for (const [offset, value] of Object.entries(longs)) wav.writeUInt32LE(value, Number(offset));
  for (const [offset, value] of Object.entries({ 20: 1, 22: 1, 32: 2, 34: 16 }))
    wav.writeUInt16LE(value, Number(offset));
  samples.forEach((sample, index) => wav.writeInt16LE(Math.round(sample * 32_767), 44 + 2 * index));
  return wav;
}

for (const [name, notes] of Object.entries(SOUNDS)) {
  const file = path.join(import.meta.dirname, "..", name);
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, wavOf(samplesOf(notes)));
}
