// Two players who go the same way at once, so that each acts on things that the other is being asked about.
import { setTimeout as sleep } from "node:timers/promises";
import { valid } from "./hostile-input.js";
import { Hangup } from "./raw-client.js";
import { tally } from "./script.js";

const STEPS_PER_STROLL = 60;

/** A stranger's plugin that trusts the framework: its actions check nothing, and it logs an error if it oversells. */
export const TICKETS = {
  "plugins/tickets/plugin.yaml": "name: tickets\nversion: 1.0.0\n",
  "plugins/tickets/index.js": `
    import { literal } from "menuhall";
    export default { setup(ctx) {
      let left = 1;
      const sell = () => { if (--left < 0) throw new Error("Oversold."); };
      ctx.condition("none", () => left < 1);
      ctx.action("sell", sell);
      ctx.action("ask", async ({ ui }) => (await ui.input(literal("Name?"))) && sell());
      ctx.action("restock", () => (left = 1));
    } };`,
  "plugins/tickets/menus/tickets.yaml": `
menus:
  tickets:
    items:
      - { id: buy, label: Buy, confirm: { label: Sure? }, run: tickets.sell, disabled: &none { when: tickets.none, reason: { label: Sold out. } } }
      - { id: ask, label: Ask, run: tickets.ask, disabled: *none }
      - { id: till, label: Till, open: till, disabled: *none }
      - { id: restock, label: Restock, run: tickets.restock }
  till: { items: [{ id: pay, label: Pay, run: tickets.sell }] }
extend:
  main_menu: [{ id: tickets, label: Tickets, open: tickets, when: approved }]
`,
};

/** The follower copies each of the leader's packets if it can, at once or after the leader has had its answer. */
export async function race(pair, packets) {
  const { dice, seen } = pair[0];
  await Promise.all(pair.map((monkey) => monkey.connect()));
  for (let step = 0; step * 2 < packets; step++) {
    const [leader, follower] = dice.below(2) ? pair : pair.toReversed();
    try {
      if (step % STEPS_PER_STROLL === 0) for (const monkey of pair) await monkey.findWayHome();
      const [ours, theirs] = [leader.wire.screen, follower.wire.screen];
      const packet = valid(dice, ours);
      const isAlongside = placeOf(ours) === placeOf(theirs);
      const { menu_id, input_id, dialog_id } = theirs;
      const copy = isAlongside ? { ...packet, menu_id, input_id, dialog_id } : valid(dice, theirs);
      if (isAlongside && (ours.type !== "menu" || leader.wire.item("yes")))
        tally(seen.counts, "answers raced");
      for (const [monkey, sent] of [
        [leader, packet],
        [follower, copy],
      ]) {
        monkey.note(`> ${JSON.stringify(sent).slice(0, 300)}`);
        monkey.wire.send(sent);
        tally(seen.counts, "racing packets");
        if (dice.below(2)) await monkey.wire.sync();
      }
      await Promise.all(pair.map(({ wire }) => wire.sync()));
      if (leader.wire.screen === ours) await sleep(2);
    } catch (error) {
      if (!(error instanceof Hangup))
        throw new Error(`A pair is stuck after:\n${pair.map(({ trail }) => trail.join("\n")).join("\n\n")}`, {
          cause: error,
        });
      for (const monkey of pair) await monkey.wire.close().then(() => monkey.connect());
    }
  }
  for (const monkey of pair) await monkey.findWayHome();
}

const placeOf = ({ type, menu_id }) => menu_id?.split("~")[0] ?? type;
