import type { Square } from "chess.js";
import { Refusal, type Context, type Ui, type User } from "menuhall";
import type { Match } from "menuhall/plugins/tables";
import { squaresOf } from "./squares.ts";
import { Position, type Move } from "../model/position.ts";
import { hasMoved, type Offer, type State } from "../model/state.ts";
import { answerOffer, makeOffer, play, resign } from "./referee.ts";
import { destinations, kindName, movesAt, moveWords, playerName } from "./words.ts";

export const BOARD = "chess_board";
const PROMOTIONS = ["q", "r", "b", "n"] as const;

/** The board and the table's actions, for players and spectators. */
export function setUpPlaying(ctx: Context, matchOf: (user: User) => Match<State> | undefined): void {
  /** The piece in the hand of whoever is to move. A new position starts with none. */
  const picks = new WeakMap<Position, Square>();

  function viewOf(user: User) {
    const match = matchOf(user);
    if (!match) return undefined;
    const [seat, position] = [match.seatOf(user), Position.after(match.state.history)];
    return { match, seat, position, picked: seat === position.turn ? picks.get(position) : undefined };
  }

  function watching(user: User) {
    const view = viewOf(user);
    if (!view) throw new Refusal("tables-no-game");
    return view;
  }

  /** For what only a player may do. It leads back to the board, where the result is to be found. */
  function playing(user: User, ui: Ui) {
    const view = watching(user);
    if (view.seat === undefined) throw new Refusal("chess-only-watching");
    if (user.screens.at(-1)?.menu === "tables_actions") ui.close();
    return { ...view, seat: view.seat };
  }

  /** The game may have moved on while a dialog was open. */
  function playChosen(user: User, position: Position, move: Move): void {
    const now = watching(user);
    if (now.position !== position) throw new Refusal("chess-moved-on");
    play(now.match, position.made(move));
  }

  const when = (name: string, test: (view: NonNullable<ReturnType<typeof viewOf>>) => boolean) =>
    ctx.condition(name, ({ user }) => {
      const view = viewOf(user);
      return view !== undefined && test(view);
    });
  when("inGame", () => true);
  when("hasMoved", ({ match, seat }) => seat !== undefined && hasMoved(match.state, seat));
  when("offerIsOpen", ({ match }) => match.state.offer !== undefined);
  when("mustAnswer", ({ match, seat }) => seat !== undefined && match.state.offer?.by === 1 - seat);

  ctx.value("rotation", ({ user }) => (viewOf(user)?.seat === 1 ? 180 : 0));
  ctx.value("offer", ({ user }) => {
    const state = matchOf(user)?.state;
    // An offer of a draw outlasts its maker's move, but it is then made in another position.
    return state?.offer && `${state.offer.kind} ${state.history.length}`;
  });
  ctx.vars("standing", ({ user }) => {
    const view = viewOf(user);
    if (!view) return { turn: "none" };
    const { match, position } = view;
    return {
      white: playerName(match, 0),
      black: playerName(match, 1),
      turn: position.turn,
      offer: match.state.offer?.kind,
    };
  });
  ctx.list("squares", ({ user }) => {
    const view = viewOf(user);
    return view ? squaresOf(view.position, view.seat, view.picked) : [];
  });

  ctx.action<{ square: Square }>("square", async ({ user, ui, args: { square } }) => {
    const { match, position, picked } = playing(user, ui);
    const moves = picked ? position.movesFrom(picked).filter(({ to }) => to === square) : [];
    if (moves.length === 0) {
      if (square === picked) picks.delete(position);
      else picks.set(position, square);
      const piece = kindName(position.board.get(square)!.type);
      return user.speak(square === picked ? "chess-put-down" : "chess-picked-up", { piece, square });
    }
    const offered = PROMOTIONS.map((id) => ({ id, text: kindName(id) }));
    const kind =
      moves[0]!.promotion && (await ui.choose("chess-promote-to", offered, { signal: match.signal }))?.id;
    const ply = moves.find(({ promotion }) => promotion === kind);
    if (ply) playChosen(user, position, ply);
  });

  ctx.action("chooseMove", async ({ user, ui }) => {
    const { match, position } = playing(user, ui);
    const entries = position.legal.map((ply) => ({
      id: ply.from + ply.to + (ply.promotion ?? ""),
      text: moveWords(ply),
      ply,
    }));
    const chosen = await ui.choose("chess-choose-move", entries, { signal: match.signal });
    if (chosen) playChosen(user, position, chosen.ply);
  });

  ctx.action("legalMoves", ({ user, ui }) => {
    const { position, picked } = watching(user);
    const top = user.screens.at(-1)!;
    const square = picked ?? (top.menu === BOARD ? (top.focus as Square | undefined) : undefined);
    if (square) return user.speak(movesAt(position, square));
    // All of them are too many to take in at one hearing.
    const movable = new Set(position.legal.map(({ from }) => from));
    const lines = Array.from(movable, (from) => user.format(destinations(position.movesFrom(from))));
    return ui.view("chess-legal-moves", lines.join("\n"));
  });

  ctx.action("history", ({ user, ui }) => {
    const lines = watching(user).position.history.map((ply, index) =>
      user.format("chess-history-line", { number: (index >> 1) + 1, seat: index % 2, move: moveWords(ply) }),
    );
    return lines.length > 0 ? ui.view("chess-history", lines.join("\n")) : user.speak("chess-no-moves-yet");
  });

  ctx.action<Pick<Offer, "kind">>("offer", ({ user, ui, args: { kind } }) => {
    const { match, seat } = playing(user, ui);
    makeOffer(match, { kind, by: seat });
  });
  ctx.action<{ accepts: boolean }>("answer", ({ user, ui, args }) => {
    const { match } = playing(user, ui);
    answerOffer(match, match.state.offer!, args.accepts);
  });
  ctx.action("resign", ({ user, ui }) => {
    const { match, seat } = playing(user, ui);
    resign(match, seat);
  });
}
