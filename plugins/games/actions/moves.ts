import {
  literal,
  Refusal,
  type Call,
  type Context,
  type Entry,
  type Text,
  type Variables,
  type WithPlayer,
} from "menuhall";
import { isSame, makeMove, turnMenuOf } from "../model/referee.ts";
import { choicesOf, isOffered, obstacleTo, worded } from "../model/views.ts";
import type { RunningGames } from "./running-games.ts";
import type { ItemArgs } from "./turn-menus.ts";

/** A player's move: its questions, and the check that it is still legal once they are answered. */
export function setUpMoves(ctx: Context, games: RunningGames): void {
  /** The open questions. Each closes if its player's turn passes, as when their time runs out. */
  const questions = new Map<number, { isStale(): boolean; closer: AbortController }>();

  function standing({ user, args }: Call<ItemArgs>) {
    const found = games.at(user, args.rules ?? args.game);
    if (!found) throw new Refusal("tables-no-game");
    const { seat } = found.view;
    if (seat === undefined) throw new Refusal("games-only-watching");
    const [move, view] = [found.rules.moves[args.move!], { ...found.view, seat }];
    if (!move || !isOffered(move, view)) throw new Refusal("item-gone");
    return { ...found, move, view };
  }

  /** The move with one of its entries, as things are now. Throws the reason if it cannot be made. */
  function checked(call: Call<ItemArgs>, id: string | undefined) {
    const now = standing(call);
    const entry = now.move.each?.(now.view).find((each) => each.id === id);
    const obstacle = now.move.each && !entry ? "item-gone" : obstacleTo(now.move, now.view, entry);
    if (obstacle) throw new Refusal(obstacle);
    return { ...now, entry };
  }

  async function choose(
    call: Call<ItemArgs>,
    prompt: Text,
    entries: readonly Entry[],
  ): Promise<string | undefined> {
    const { match, view } = standing(call);
    const asked = match.state;
    // While several move at once, the others' moves are no reason to ask again.
    const isStale = () =>
      match.state !== asked && (asked.toMove.length === 1 || !match.state.toMove.includes(view.seat));
    const question = { isStale, closer: new AbortController() };
    questions.set(call.user.id, question);
    try {
      const signal = AbortSignal.any([match.signal, question.closer.signal]);
      return (await call.ui.choose(prompt, entries, { signal, about: isStale }))?.id;
    } finally {
      if (questions.get(call.user.id) === question) questions.delete(call.user.id);
    }
  }

  games.onBotMove = () => {
    for (const { isStale, closer } of questions.values()) if (isStale()) closer.abort();
  };

  ctx.action<ItemArgs>("move", async (call) => {
    const { args } = call;
    let id = args.entry;
    const { rules, move, view } = standing(call);
    if (move.each && id === undefined) {
      const allowed = move.each(view).filter((entry) => !obstacleTo(move, view, entry));
      if (!move.aside) return goToNext(call, turnMenuOf(rules), allowed);
      id = await choose(
        call,
        games.nameOf(rules, args.move!, move.text),
        allowed.map((entry) => worded(entry, move)),
      );
      if (id === undefined) return;
    }
    const asking = checked(call, id);
    const question = move.ask?.({ ...asking.view, args: asking.entry?.args ?? {} });
    const answer = question ? await choose(call, question.prompt, question.choices) : undefined;
    if (question && answer === undefined) return;

    const now = checked(call, id);
    const wanted = { move: args.move!, entry: id, answer };
    const choice = choicesOf(wanted.move, move, now.view, now.entry).find((each) => isSame(each, wanted));
    if (!choice) {
      const given = question ? question.choices.find((each) => each.id === answer)?.args : undefined;
      throw new Refusal(
        obstacleTo(move, now.view, { id: "", args: { ...now.entry?.args, ...given } }) ?? "item-gone",
      );
    }
    closeTableActions(call);
    makeMove(rules, now.match, now.view.seat, choice);
  });
}

/** Leads back to the game's own menu, where a move shows. */
function closeTableActions({ user, ui }: WithPlayer): void {
  if (user.screens.at(-1)?.menu === "tables_actions") ui.close();
}

/** A list's key steps through the entries that can be used. A dialog of them would cost two more titles at each move. */
function goToNext({ user, ui, args }: Call<ItemArgs>, menu: string, allowed: readonly Entry[]): void {
  const isOnTop = user.screens.at(-1)!.menu === menu;
  closeTableActions({ user, ui });
  const rows = ui.layout(menu)?.rows ?? [];
  const here = rows.findIndex(({ id }) => id === user.screens.findLast((open) => open.menu === menu)?.focus);
  const next = [...rows.slice(here + 1), ...rows.slice(0, here + 1)].find(
    (row) => row.args.move === args.move && allowed.some(({ id }) => id === row.args.entry),
  );
  if (!next) throw new Refusal("games-none-allowed");
  if (isOnTop && next === rows[here])
    user.speak(next.label === undefined ? next.text : literal(next.label), next.args as Variables);
  else ui.focus(next.id, menu);
}
