import {
  causeOf,
  Fault,
  literal,
  type Context,
  type DeclaredItem,
  type Text,
  type Undo,
  type User,
} from "menuhall";
import type {} from "menuhall/plugins/documents";
import type { Game } from "menuhall/plugins/tables";
import { fileURLToPath } from "node:url";
import type { Choice, Rules } from "../api.ts";
import { checkRules, isItemOf, mistakeInItem } from "../model/mistakes.ts";
import { gameOf } from "../model/referee.ts";
import { viewOf, type Stored } from "../model/views.ts";

/** The rules that plugins have added, each made into a game for `tables`. */
export class RunningGames {
  readonly byId = new Map<string, { rules: Rules; game: Game<Stored, Choice>; plugin: string }>();
  onBotMove: () => void = () => undefined;
  /** Undefined until `menu:composed` has come, which another listener can delay. */
  private items: readonly DeclaredItem[] | undefined;

  constructor(private readonly ctx: Context) {
    ctx.extensionPoint("games:rules", (rules, plugin) => this.add(rules, plugin));
    ctx.on("menu:composed", ({ items }) => {
      this.items = items;
      this.mistakesIn(items).forEach((fault) => ctx.report(fault));
    });
  }

  private add(rules: Rules, plugin: string): Undo | Fault {
    const { ctx } = this;
    const undos: Undo[] = [];
    const remove = () => undos.forEach((undo) => undo());
    try {
      checkRules(rules);
      const game = gameOf(rules, plugin, () => this.onBotMove());
      undos.push(ctx.extend("tables:games", game));
      undos.push(ctx.condition(`playing_${rules.id}`, ({ user }) => this.at(user, rules.id) !== undefined));
      if (rules.rules instanceof URL)
        undos.push(ctx.extend("documents:shipped", { id: game.rules!, dir: fileURLToPath(rules.rules) }));
      this.byId.set(rules.id, { rules, game, plugin });
      undos.unshift(() => this.byId.delete(rules.id));
      return remove;
    } catch (error) {
      remove();
      if (error instanceof Fault) return error;
      return new Fault("game-rules", `The rules of "${rules.id}" cannot be read: ${causeOf(error)}`);
    }
  }

  /** Whether a game's own menu is there, and names only moves and lines that the game has. */
  hasSoundMenus(rules: Rules): boolean {
    if (!this.items) return true;
    if (rules.menu && !this.items.some(({ menu }) => menu === rules.menu)) return false;
    return this.mistakesIn(this.items.filter((item) => isItemOf(rules, item))).length === 0;
  }

  private mistakesIn(items: readonly DeclaredItem[]): Fault[] {
    const all = Array.from(this.byId.values(), ({ rules }) => rules);
    return items.flatMap((item) => mistakeInItem(item, all) ?? []);
  }

  /** A user's match of a game, and their view of it. */
  at(user: User, id: string) {
    const running = this.byId.get(id);
    const match = running && this.ctx.use("tables").matchOf(user, running.game);
    return match && { rules: running.rules, match, view: viewOf(running.rules, match, match.seatOf(user)) };
  }

  /** What a move or a line is called when it has no fixed text. A list's own `entryText` needs an entry's variables. */
  nameOf({ id }: Rules, name: string, entryText?: unknown): Text {
    const message = `${id}-${name}`;
    // During a reload, `locales.ids` still has a message that has just been deleted.
    if (message !== entryText && this.ctx.locales.files().some(({ ids }) => ids.includes(message)))
      return message;
    return literal(name[0]!.toUpperCase() + name.slice(1).replaceAll("_", " "));
  }
}
