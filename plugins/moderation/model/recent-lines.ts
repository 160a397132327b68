const LINES = 10;
/** Of players in chat, and of pairs in private. */
const SPEAKERS = 2000;

interface Line {
  text: string;
  order: number;
}

/** What players have lately said, in memory only, so that a report has the words and not only a claim. */
export class RecentLines {
  // Kept apart, so that what is said elsewhere cannot push out what was said to one player.
  private readonly inChat = new Map<string, Line[]>();
  private readonly inPrivate = new Map<string, Line[]>();
  private count = 0;

  /** `to` is the one who got it, if it was private. */
  note(from: number, text: string, to?: number): void {
    const [kept, key] = to === undefined ? [this.inChat, `${from}`] : [this.inPrivate, `${from} ${to}`];
    const lines = [...(kept.get(key) ?? []), { text, order: this.count++ }].slice(-LINES);
    kept.delete(key);
    kept.set(key, lines);
    if (kept.size > SPEAKERS) kept.delete(kept.keys().next().value!);
  }

  /** A private message goes to staff only if the one who got it makes the report. */
  forReport(about: number, reporter: number): string[] {
    return [...(this.inChat.get(`${about}`) ?? []), ...(this.inPrivate.get(`${about} ${reporter}`) ?? [])]
      .sort((a, b) => a.order - b.order)
      .map(({ text }) => text);
  }
}

/** As one line, which cannot pass for two speakers' or turn its neighbours' text round. */
export function oneLine(typed: string): string {
  return typed.replace(/[\p{Cc}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]+/gu, " ").trim();
}
