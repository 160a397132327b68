import { msg, z, type Random } from "menuhall";
import type { Card, Cards, Rules, SeatView, Turn, View } from "menuhall/plugins/games";

const options = z.object({
  draw: z.enum(["one", "any"]).default("one"),
  target: z.int().min(0).max(1000).default(0),
  seconds: z.int().min(0).max(600).default(0),
});
type Options = z.infer<typeof options>;

interface State {
  hands: Card[][];
  stock: Card[];
  /** The top card is the last. */
  pile: Card[];
  /** The top card's, unless that is an eight. */
  suit: string;
  drew: boolean;
  /** How many have passed in a row with nothing left to draw. */
  passes: number;
  scores: number[];
}

const POINTS: Readonly<Record<string, number>> = { 8: 50, j: 10, q: 10, k: 10, a: 1 };

export function eights(cards: Cards): Rules<State, Options> {
  const isWild = (card: Card) => cards.rank(card) === "8";
  const pointsIn = (hand: Card[]) =>
    hand.map(cards.rank).reduce((sum, rank) => sum + (POINTS[rank] ?? Number(rank)), 0);
  const topOf = ({ pile, suit }: State) =>
    msg("eights-top-card", {
      card: cards.name(pile.at(-1)!),
      wild: isWild(pile.at(-1)!),
      suit: cards.name(suit),
    });
  const isSpent = ({ stock, pile }: State) => stock.length + pile.length === 1;
  const mayDraw = ({ state, options }: SeatView<State, Options>) =>
    !isSpent(state) && !(state.drew && options.draw === "one");
  const countsOf = ({ state: { hands, scores }, perSeat, options: { target } }: View<State, Options>) =>
    perSeat("eights-count", (seat) => ({
      count: hands[seat]!.length,
      score: scores[seat],
      scored: target > 0,
    }));
  const heldOf = (hand: Card[], suit: unknown) =>
    hand.filter((card) => !isWild(card) && cards.suit(card) === suit).length;
  const matches = ({ pile, suit }: State, card: Card) =>
    isWild(card) || cards.suit(card) === suit || cards.rank(card) === cards.rank(pile.at(-1)!);

  function deal(scores: number[], random: Random): State {
    const stock = random.shuffle(cards.deck());
    const hands = scores.map(() => cards.sort(stock.splice(0, scores.length === 2 ? 7 : 5)));
    const firstPlain = stock.findIndex((card) => !isWild(card));
    const pile = stock.splice(firstPlain, 1);
    return { hands, stock, pile, suit: cards.suit(pile[0]!), drew: false, passes: 0, scores };
  }

  /** The lightest hand wins: an empty one, unless the play is blocked. */
  function endHand({ state, seats, options, random, say, play, next, finish }: Turn<State, Options>): void {
    const points = state.hands.map(pointsIn);
    const winners = [...points.keys()].filter((seat) => points[seat] === Math.min(...points));
    if (options.target === 0) return finish({ winners });
    for (const seat of winners) {
      const gain = points.reduce((sum, each) => sum + each - points[seat]!, 0);
      say(msg("eights-hand-won", { player: seats[seat]!.name, gain, score: (state.scores[seat]! += gain) }));
    }
    const best = Math.max(...state.scores);
    if (best >= options.target)
      return finish({ winners: winners.filter((seat) => state.scores[seat] === best) });
    Object.assign(state, deal(state.scores, random));
    say(msg("eights-dealt", { top: topOf(state) }));
    play("games/shuffle.wav");
    next();
  }

  return {
    id: "eights",
    name: "eights-name",
    seats: { min: 2, max: 6 },
    rules: new URL("../rules", import.meta.url),
    options,
    timer: ({ options }) => options.seconds,
    start: ({ seats, random }) => deal(Array<number>(seats.length).fill(0), random),
    hide({ state, seat }) {
      for (const unseen of [state.stock, ...state.hands.filter((_, owner) => owner !== seat)])
        unseen.fill("");
    },
    status: (view) =>
      msg("eights-status", {
        top: topOf(view.state),
        counts: countsOf(view),
        player: view.movers,
      }),

    moves: {
      play: {
        key: "c",
        each: ({ state, seat }) => state.hands[seat]!.map(cards.entry),
        refuse: ({ state, args }) => !matches(state, args.card as Card) && "eights-no-match",
        ask({ state, seat, args }) {
          const hand = state.hands[seat]!;
          const text = (suit: string) =>
            msg("eights-suit", { suit: cards.name(suit), count: heldOf(hand, suit) });
          const choices = cards.suits.map((suit) => ({ id: suit, text: text(suit), args: { suit } }));
          return isWild(args.card as Card) && hand.length > 1 && { prompt: "eights-ask-suit", choices };
        },
        run(turn) {
          const { state, seat, args, announce, play, next } = turn;
          const [card, suit] = [args.card as Card, args.suit as string | undefined];
          const hand = (state.hands[seat] = state.hands[seat]!.filter((held) => held !== card));
          Object.assign(state, {
            pile: [...state.pile, card],
            suit: suit ?? cards.suit(card),
            drew: false,
            passes: 0,
          });
          announce(suit ? "eights-called" : "eights-played", {
            card: cards.name(card),
            suit: cards.name(state.suit),
          });
          play(suit ? "eights/wild.wav" : "games/card.wav");
          if (hand.length === 0) return endHand(turn);
          if (hand.length === 1) announce("eights-last-card");
          if (hand.length === 1) play("eights/last.wav");
          next();
        },
      },
      draw: {
        key: ["d", "space"],
        refuse: (view) => !mayDraw(view) && (isSpent(view.state) ? "eights-spent" : "eights-drawn"),
        run({ state, seat, random, say, announce, play }) {
          if (state.stock.length === 0) {
            state.stock = random.shuffle(state.pile.splice(0, state.pile.length - 1));
            say("eights-shuffled");
          }
          const card = state.stock.pop()!;
          state.hands[seat] = cards.sort([...state.hands[seat]!, card]);
          state.drew = true;
          announce("eights-drew", {}, { card: cards.name(card) });
          play("games/draw.wav");
        },
      },
      pass: {
        key: "p",
        refuse: (view) => mayDraw(view) && "eights-draw-first",
        run(turn) {
          const { state, seats, announce, say, next } = turn;
          Object.assign(state, { passes: isSpent(state) ? state.passes + 1 : 0, drew: false });
          announce("eights-passed");
          if (state.passes < seats.length) return next();
          say("eights-blocked");
          endHand(turn);
        },
      },
    },
    lines: {
      top: {
        key: "t",
        text: ({ state }) => topOf(state),
        look: ({ state }) => cards.look(state.pile.at(-1)!),
      },
      counts: { key: "s", say: countsOf },
    },

    /** Saves its eights, and steers towards the suit that it has most of. */
    bot: ({ state, seat, best }) =>
      best(({ entry: card, answer }) => {
        if (!card) return -100;
        return (
          heldOf(state.hands[seat]!, answer ?? cards.suit(card)) +
          (isWild(card) ? -50 : pointsIn([card]) / 20)
        );
      }),
  };
}
