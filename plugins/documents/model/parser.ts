import type { Background } from "menuhall";
import * as markdown from "./markdown.ts";
import { hashOf } from "./texts.ts";

export const PARSER_LIMITS = { seconds: 3, megabytes: 256 };
/** A text this short takes a few milliseconds whatever is in it, which is less than a thread takes to start. */
const SHORT_TEXT = 2000;
/** Each one in a table's head is a cell in every row. */
const CHEAP_PIPES = 30;
const KEPT_OUTLINES = 200;

/** Reads Markdown without holding anybody up: once for each version of a text, and on a thread of its own. */
export class Parser {
  /** By the hash of the text, least recently used first. */
  private readonly outlines = new Map<string, Promise<markdown.Outline | undefined>>();

  constructor(
    private readonly worker: Background<typeof markdown>,
    private readonly failed: (error: unknown) => void,
  ) {}

  /** Undefined if the text cannot be parsed within the limits. */
  outlineOf(text: string): Promise<markdown.Outline | undefined> {
    const key = hashOf(text);
    const outline = this.outlines.get(key) ?? this.parse(text).catch((error) => void this.failed(error));
    this.outlines.delete(key);
    this.outlines.set(key, outline);
    if (this.outlines.size > KEPT_OUTLINES) this.outlines.delete(this.outlines.keys().next().value!);
    return outline;
  }

  async compare(old: string, fresh: string) {
    return old.length + fresh.length <= SHORT_TEXT
      ? markdown.compare(old, fresh)
      : this.worker.call("compare", old, fresh);
  }

  private async parse(text: string): Promise<markdown.Outline> {
    const isCheap = text.length <= SHORT_TEXT && text.split("|").length <= CHEAP_PIPES;
    return isCheap ? markdown.outlineOf(text) : this.worker.call("outlineOf", text);
  }
}
