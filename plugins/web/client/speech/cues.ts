import { outputFor } from "./audio.ts";

const NOTE_SECONDS = 0.07;
const VOLUME = 0.08;

/** Notes, in semitones from A440, for the first pattern that a sound's name fits. Rising is good news. */
const TUNES: [RegExp, number[]][] = [
  [/_on\b/, [3, 10]],
  [/_off\b/, [10, 3]],
  [/error/, [-14, -15]],
  [/edge/, [-17]],
  [/win/, [3, 7, 10, 15]],
  [/turn/, [7, 12]],
  [/join|online/, [-2, 3, 7]],
  [/leave|offline/, [7, 3, -2]],
  [/notify/, [15, 10, 15]],
  [/chat/, [12, 14]],
];

/** Plays a short tune in the place of a sound file. A sound with no tune gets a note that is always its own. */
export function playCue(name: string, output = outputFor("effects"), speed = 1): void {
  if (!output) return;
  const ownNote = [...name].reduce((sum, character) => sum + character.codePointAt(0)!, 0) % 12;
  const notes = TUNES.find(([pattern]) => pattern.test(name))?.[1] ?? [ownNote];
  for (const [index, note] of notes.entries())
    playNote(output, note + 12 * Math.log2(speed), output.context.currentTime + index * NOTE_SECONDS);
}

function playNote(output: AudioNode, note: number, start: number): void {
  const audio = output.context;
  const end = start + NOTE_SECONDS * 2.5;
  const tone = new OscillatorNode(audio, { type: "triangle", frequency: 440 * 2 ** (note / 12) });
  const fade = new GainNode(audio, { gain: 0 });
  fade.gain.setValueAtTime(0, start).linearRampToValueAtTime(VOLUME, start + 0.01);
  fade.gain.exponentialRampToValueAtTime(0.0001, end);
  tone.connect(fade).connect(output);
  tone.start(start);
  tone.stop(end);
}
