import { fold } from "menuhall";

const PAUSE_MILLISECONDS = 800;

/** Without opening punctuation, so that "como" finds "¿Cómo…?". Decomposed, so that a Korean letter finds its syllables. */
export function foldLabel(text: string): string {
  return fold(text)
    .normalize("NFD")
    .replace(/^[^\p{L}\p{N}]+/u, "");
}

/** Finds items by their first letters. One letter, pressed again and again, goes round those that start with it. */
export class Typeahead {
  private typed = "";
  private lastTime = -Infinity;

  /** Whether a word is under way, so that a space or a full stop belongs to it. */
  isTyping(now: number): boolean {
    return now - this.lastTime < PAUSE_MILLISECONDS;
  }

  reset(): void {
    this.lastTime = -Infinity;
  }

  /** Gives the index of the label to move to, or undefined if none fits. */
  find(character: string, now: number, labels: readonly string[], current: number): number | undefined {
    this.typed = (this.isTyping(now) ? this.typed : "") + character;
    this.lastTime = now;
    const [word, letter] = [foldLabel(this.typed), foldLabel(character)];
    const search = (prefix: string, from: number) =>
      labels
        .map((_, step) => (from + step) % labels.length)
        .find((index) => foldLabel(labels[index]!).startsWith(prefix));
    const isOneLetter = letter !== "" && word.replaceAll(letter, "") === "";
    return isOneLetter ? search(letter, current + 1) : search(word, current);
  }
}
