const PER_PLAYER = 20;
const IN_REPORT = 10;
const PLAYERS = 2000;

/** What players have lately said, in memory only, so that a report has the words and not only a claim. */
export class RecentLines {
  private readonly byPlayer = new Map<number, { text: string; to?: number }[]>();

  /** `to` is the one who got it, if it was private. */
  note(from: number, text: string, to?: number): void {
    const lines = [...(this.byPlayer.get(from) ?? []), { text, to }].slice(-PER_PLAYER);
    this.byPlayer.delete(from);
    this.byPlayer.set(from, lines);
    if (this.byPlayer.size > PLAYERS) this.byPlayer.delete(this.byPlayer.keys().next().value!);
  }

  /** A private message goes to staff only if the one who got it makes the report. */
  forReport(about: number, reporter: number): string[] {
    const lines = (this.byPlayer.get(about) ?? []).filter(({ to }) => (to ?? reporter) === reporter);
    return lines.slice(-IN_REPORT).map(({ text }) => text);
  }
}

/** As one line, which cannot pass for two speakers' or turn its neighbours' text round. */
export function oneLine(typed: string): string {
  return typed.replace(/[\p{Cc}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]+/gu, " ").trim();
}
