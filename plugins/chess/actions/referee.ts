// Everything that changes a game, with what the table hears of it. Players and the bot both come through here.
import { msg, Refusal } from "menuhall";
import type { Match } from "menuhall/plugins/tables";
import { Position, type Ply } from "../model/position.ts";
import { afterDeclining, afterMove, afterUndo, wasDeclined, type Offer, type State } from "../model/state.ts";
import { moveWords, offerWords, playerName, statusOf } from "./words.ts";

const MIDDLE_FILE = "d".charCodeAt(0) + 0.5;
const PAN_PER_FILE = 22;
const DRAW = { winners: [] };

export function play(match: Match<State>, ply: Ply): void {
  const { history, offer } = match.state;
  const player = playerName(match, history.length % 2);
  const state = afterMove(match.state, ply);
  const { ending, checked } = Position.after(state.history);
  const news = [msg("chess-played", { player, move: moveWords(ply) })];
  if (ending === "checkmate")
    match.finish({ winners: [history.length % 2] }, ...news, msg("chess-checkmate", { player, ending }));
  else if (ending) match.finish(DRAW, ...news, msg("chess-drawn", { player, ending }));
  else {
    if (checked) news.push(msg("chess-check"));
    if (offer && !state.offer) news.push(msg("chess-offer-lapsed"));
    match.update(state, ...news);
  }
  // Black has the board turned round, with the a-file on the right.
  const pan = (ply.to.charCodeAt(0) - MIDDLE_FILE) * PAN_PER_FILE;
  match.play(ply.captured ? "chess/capture.wav" : "chess/move.wav", (seat) => ({
    pan: seat === 1 ? -pan : pan,
  }));
  if (checked && !ending) match.play("chess/check.wav");
}

export function resign(match: Match<State>, seat: number): void {
  match.finish(
    { winners: [1 - seat] },
    msg("chess-resigned", { player: playerName(match, seat), other: playerName(match, 1 - seat) }),
  );
}

/** A bot answers at once. It lets any move be taken back, and takes a draw unless it is ahead. */
export function makeOffer(match: Match<State>, offer: Offer): void {
  const { history } = match.state;
  const other = 1 - offer.by;
  if (wasDeclined(match.state, offer)) throw new Refusal("chess-offer-was-declined");
  if (!match.seats[other]!.isBot) return match.update({ ...match.state, offer }, offerWords(match, offer));
  answerOffer(match, offer, offer.kind === "undo" || Position.after(history).lead(other) <= 0);
}

export function answerOffer(match: Match<State>, { kind, by }: Offer, accepts: boolean): void {
  const names = { player: playerName(match, 1 - by), other: playerName(match, by) };
  if (!accepts)
    return match.update(afterDeclining(match.state, { kind, by }), msg(`chess-${kind}-declined`, names));
  if (kind === "draw") return match.finish(DRAW, msg("chess-drawn", { ending: "agreement" }));
  const state = afterUndo(match.state, by);
  match.update(state, msg("chess-undone", names), statusOf({ seats: match.seats, state }));
}
