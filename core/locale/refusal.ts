import { msg, type Phrase, type Text, type Variables } from "./text.ts";

/**
 * Throw this when a player may not do what they asked. They hear the message in place of an apology,
 * the action ends, and nothing is logged as an error.
 * @example throw new Refusal("mail-box-full", { name: recipient.name })
 */
export class Refusal extends Error {
  override name = "Refusal";
  /** Empty if it was made from a phrase. */
  readonly id: string;
  readonly text: Phrase;

  constructor(id: Text, variables?: Variables) {
    super(typeof id === "string" ? id : "");
    this.id = this.message;
    this.text = typeof id === "string" ? msg(id, variables) : id;
  }
}
