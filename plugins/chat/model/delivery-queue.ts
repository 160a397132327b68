import type { User } from "menuhall";

/** How many players get a line before everybody else's input has its turn. */
const BATCH = 250;

/** Delivers lines in the order that they were sent, a batch at a time, so that a crowd stalls nobody. */
export class DeliveryQueue {
  private last: Promise<unknown> = Promise.resolve();

  send(recipients: readonly User[], deliver: (user: User) => void): Promise<void> {
    const sent = this.last.then(async () => {
      for (const [index, user] of recipients.entries()) {
        if (index % BATCH === BATCH - 1) await new Promise(setImmediate);
        if (user.approved) deliver(user);
      }
    });
    this.last = sent.catch(() => undefined); // The sender's flow reports it, and the next line still goes.
    return sent;
  }
}
