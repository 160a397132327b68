import { createHash } from "node:crypto";
import path from "node:path";
import { findModule } from "../files/folders.ts";
import { formatMarkdown, type FormattedArticle } from "../text/markdown/article.ts";
import { BackgroundModule } from "./worker.ts";

const LIMITS = { seconds: 5, megabytes: 256 };
/** A text this short takes a few milliseconds whatever is in it, which is less than a thread takes to start. */
const SHORT_TEXT = 2000;
/** Each one in a table's head is a cell in every row. */
const CHEAP_PIPES = 30;
const KEPT_CHARACTERS = 4_000_000;

type Reading = FormattedArticle | undefined;

/** Reads Markdown without holding anybody up: once for each version of a text, and on a thread of its own. */
export class MarkdownReader {
  /** By the hash of the text, least recently used first. */
  private readonly kept = new Map<string, { reading: Reading | Promise<Reading>; size: number }>();
  private keptSize = 0;
  private readonly worker = new BackgroundModule(
    findModule(path.join(import.meta.dirname, "../text/markdown/article"))!,
    LIMITS,
  );

  constructor(private readonly failed: (error: unknown) => void) {}

  /** Gives a promise only if there is something to wait for. Undefined means that it is past the limits. */
  read(text: string): Reading | Promise<Reading> {
    const key = createHash("sha256").update(text).digest("hex");
    let entry = this.kept.get(key);
    if (!entry) {
      const fresh = (entry = { reading: this.parse(text), size: Math.max(text.length, SHORT_TEXT) });
      if (fresh.reading instanceof Promise) void fresh.reading.then((reading) => (fresh.reading = reading));
      this.keptSize += fresh.size;
    }
    this.kept.delete(key);
    this.kept.set(key, entry);
    for (const [oldest, { size }] of this.kept) {
      if (this.keptSize <= KEPT_CHARACTERS) break;
      this.kept.delete(oldest);
      this.keptSize -= size;
    }
    return entry.reading;
  }

  close(): Promise<void> {
    return this.worker.stop();
  }

  private parse(text: string): Reading | Promise<Reading> {
    const fail = (error: unknown) => void this.failed(error);
    if (text.length > SHORT_TEXT || text.split("|").length > CHEAP_PIPES)
      return (this.worker.call("formatMarkdown", text) as Promise<Reading>).catch(fail);
    try {
      return formatMarkdown(text);
    } catch (error) {
      return fail(error);
    }
  }
}
