import { Refusal } from "menuhall";
import type { Messages } from "./messages.ts";
import type { Edit, Sheet, Work } from "./work.ts";

/** One plugin's messages in one language. They are current as soon as each is. */
export class MessageWork implements Work {
  constructor(
    private readonly messages: Messages,
    private readonly plugin: string,
    private readonly locale: string,
  ) {}

  async read(): Promise<Sheet> {
    const sheet = this.messages.sheetsIn(this.locale).get(this.plugin);
    if (!sheet) throw new Refusal("item-gone");
    return sheet;
  }

  save(_editor: unknown, edits: readonly Edit[]): Promise<void> {
    return this.messages.save(this.plugin, this.locale, edits);
  }

  wants() {
    return { current: false, publishing: false };
  }

  async finish(): Promise<void> {}
}
