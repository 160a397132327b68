import type { Text } from "menuhall";
import type { News } from "../api.ts";

/** What one listener hears. A spectator has no seat. */
export function wordsFor(news: readonly News[], seat: number | undefined): Text[] {
  return news.flatMap((line) => {
    if (typeof line !== "object" || !("to" in line)) return line;
    return (seat !== undefined && [line.to].flat().includes(seat) ? line.text : line.others) ?? [];
  });
}

export function isPublic(news: readonly News[]): boolean {
  return wordsFor(news, undefined).length > 0;
}
