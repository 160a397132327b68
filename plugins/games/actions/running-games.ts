import { literal, type Context, type Text, type User } from "menuhall";
import type {} from "menuhall/plugins/documents";
import type { Game } from "menuhall/plugins/tables";
import { fileURLToPath } from "node:url";
import type { Choice, Rules } from "../api.ts";
import { checkRules } from "../model/mistakes.ts";
import { gameOf } from "../model/referee.ts";
import { viewOf, type Stored } from "../model/views.ts";

/** The rules that plugins have added, each made into a game for `tables`. */
export class RunningGames {
  readonly byId = new Map<string, { rules: Rules; game: Game<Stored, Choice>; plugin: string }>();
  onBotMove: () => void = () => undefined;

  constructor(private readonly ctx: Context) {
    ctx.extensionPoint("games:rules", (rules, plugin) => {
      checkRules(rules);
      const game = gameOf(rules, plugin, () => this.onBotMove());
      const undos = [
        ctx.extend("tables:games", game),
        ctx.condition(`playing_${rules.id}`, ({ user }) => this.at(user, rules.id) !== undefined),
      ];
      if (rules.rules instanceof URL)
        undos.push(ctx.extend("documents:shipped", { id: game.rules!, dir: fileURLToPath(rules.rules) }));
      this.byId.set(rules.id, { rules, game, plugin });
      return () => {
        this.byId.delete(rules.id);
        undos.forEach((undo) => undo());
      };
    });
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
    for (const known of this.ctx.locales.ids())
      if (known === message && message !== entryText) return message;
    return literal(name[0]!.toUpperCase() + name.slice(1).replaceAll("_", " "));
  }
}
