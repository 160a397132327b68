import { msg, type Phrase, type Variables } from "./text.ts";

/**
 * Throw this when a player may not do what they asked. They hear the message in place of an apology,
 * the action ends, and nothing is logged as an error.
 * @example throw new Refusal("mail-box-full", { name: recipient.name })
 */
export class Refusal extends Error {
  override name = "Refusal";
  readonly text: Phrase;

  constructor(
    readonly id: string,
    variables?: Variables,
  ) {
    super(id);
    this.text = msg(id, variables);
  }
}
