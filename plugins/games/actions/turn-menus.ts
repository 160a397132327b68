import { literal, msg, Refusal, type Context, type Entry, type Query, type Text } from "menuhall";
import type { Line, Move, SeatView, View } from "../api.ts";
import { menuFileOf } from "../model/menu-file.ts";
import { isOffered, obstacleTo, textOf, worded } from "../model/views.ts";
import type { RunningGames } from "./running-games.ts";

/** Which move or line an item stands for. `game` comes down from the table's menu, so a game's own YAML needs no `rules`. */
export interface ItemArgs {
  game: string;
  rules?: string;
  move?: string;
  line?: string;
  entry?: string;
}

type Found =
  | { move: Move<unknown>; line?: undefined; view: SeatView<unknown> }
  | { move?: undefined; line: Line<unknown>; view: View<unknown> };

/** Declares each game's turn menu and keys, and answers what their items ask at each redraw. */
export function setUpTurnMenus(ctx: Context, games: RunningGames): void {
  const wordingOf = (text: Text) =>
    typeof text === "string"
      ? text
      : {
          label: Object.fromEntries(
            ctx.locales.languages.map((code) => [code, ctx.locales.format(code, text)]),
          ),
        };

  ctx.on("menu:declare", (files) => {
    const all = [...games.byId.values()];
    for (const { rules, plugin } of all) {
      const sharesPlugin = all.some((other) => other.plugin === plugin && other.rules !== rules);
      files.push({
        plugin,
        file: menuFileOf(
          rules,
          wordingOf,
          (name, entryText) => games.nameOf(rules, name, entryText),
          sharesPlugin,
        ),
      });
    }
  });

  /** Undefined unless the user is offered it now. */
  function find({ user, args }: Query<ItemArgs>): Found | undefined {
    const { rules, view } = games.at(user, args.rules ?? args.game) ?? {};
    if (!rules || !view) return undefined;
    const [move, line] = [args.line ? undefined : rules.moves[args.move!], rules.lines?.[args.line!]];
    if (!move && !line) throw new Error(`"${rules.id}" has no move or line "${args.line ?? args.move}".`);
    if (line) return isOffered(line, view) ? { line, view } : undefined;
    const { seat } = view;
    return seat !== undefined && isOffered(move!, { ...view, seat })
      ? { move: move!, view: { ...view, seat } }
      : undefined;
  }

  function obstacleIn(found: Found | undefined): Text | undefined {
    if (!found?.move) return undefined;
    const { move, view } = found;
    if (!move.each || !view.toMove.includes(view.seat)) return obstacleTo(move, view);
    return move.each(view).some((entry) => !obstacleTo(move, view, entry)) ? undefined : "games-none-allowed";
  }

  const phrase = (text: Text | undefined) => (typeof text === "string" ? msg(text) : text);
  const wordsIn = (found: Found | undefined) =>
    found && (found.move ? textOf(found.move, found.view) : textOf(found.line, found.view));

  ctx.condition<ItemArgs>("offers", (query) => find(query) !== undefined);
  ctx.condition<ItemArgs>("refuses", (query) => obstacleIn(find(query)) !== undefined);
  ctx.vars<ItemArgs>("words", (query) => {
    const found = find(query);
    return { words: phrase(wordsIn(found)), reason: phrase(obstacleIn(found)) };
  });
  ctx.list<ItemArgs>("entries", (query) => {
    const found = find(query);
    const own = query.args;
    const tagged = (entry: Entry) => ({
      ...worded(entry, found?.move ?? found?.line),
      args: { ...entry.args, rules: own.rules ?? own.game, move: own.move, line: own.line, entry: entry.id },
    });
    if (!found?.move) return found?.line.each?.(found.view).map(tagged) ?? [];
    const { move, view } = found;
    // A hand is read through while others move, so there its cards do not each say that they are unavailable.
    const isTurn = view.toMove.includes(view.seat);
    return (
      move.each?.(view).map((entry) => ({
        ...tagged(entry),
        disabled: isTurn ? obstacleTo(move, view, entry) : entry.disabled,
      })) ?? []
    );
  });

  ctx.on("menu:render", ({ user, args, rows }) => {
    if (!games.byId.has(args.game as string)) return;
    for (const row of rows) {
      const found =
        row.kind === "item" && row.args.line
          ? find({ user, args: row.args as unknown as ItemArgs })
          : undefined;
      if (found?.line?.look) row.look = found.line.look(found.view);
    }
  });

  ctx.action<ItemArgs>("line", ({ user, ui, args }) => {
    const { line, view } = find({ user, args }) ?? {};
    if (!line || !view) throw new Refusal("item-gone");
    const wordsOf = (entry: Entry) =>
      entry.label ?? user.format(worded(entry, line).text ?? literal(entry.id));
    const entries = line.each?.(view).filter(({ id }) => (args.entry ?? id) === id);
    const name = games.nameOf(games.byId.get(args.rules ?? args.game)!.rules, args.line!, line.text);
    if (line.say || !entries) user.speak(line.say?.(view) ?? textOf(line, view) ?? name);
    else if (args.entry) user.speak("games-words", { words: entries.map(wordsOf).join() });
    else return ui.view(name, entries.map(wordsOf).join("\n"));
  });
}
