import { listOf, msg, Refusal, type Context, type User } from "menuhall";
import type { Game } from "../api.ts";
import type { OpenTables } from "./open-tables.ts";
import type { Matches } from "./matches.ts";
import { nameOf } from "../model/names.ts";
import { hasBots, isPerson, seatOf, type Person, type Table } from "../model/table.ts";
import type { Seating } from "./seating.ts";

/** The menus at a table: its lobby, and its actions during a game. Games use the conditions too. */
export function setUpTableMenu(ctx: Context, tables: OpenTables, seating: Seating, matches: Matches): void {
  const atTable = (name: string, test: (table: Table, user: User, game: Game) => boolean) =>
    ctx.condition(name, ({ user }) => {
      const table = tables.tableOf(user);
      return table !== undefined && test(table, user, tables.gameOf(table)!);
    });
  const isSeated = (table: Table, user: User) => seatOf(table, user) !== undefined;

  atTable("atTable", () => true);
  atTable("isActive", (table) => table.match !== undefined);
  atTable("isPlayer", isSeated);
  atTable("isHost", (table, user) => table.host.id === user.id);
  atTable("isMyTurn", (table, user) => matches.moversAt(table).some((seat) => seat === seatOf(table, user)));
  atTable("isFull", (table, _, game) => table.seats.length >= game.seats.max);
  atTable("hasEnough", (table, _, game) => table.seats.length >= game.seats.min);
  atTable("takesBots", (_table, _user, game) => game.bot !== undefined);
  atTable("hasBots", hasBots);
  atTable("hasResult", (table) => seating.results.get(table.id) !== undefined);
  ctx.condition("hasRules", ({ args }) => args.document !== undefined);

  ctx.vars("here", ({ user }) => {
    const table = tables.requireTable(user);
    const { name, seats } = tables.gameOf(table)!;
    const result = seating.results.get(table.id);
    return {
      name: user.format(name),
      host: nameOf(table.host),
      min: seats.min,
      playing: table.match !== undefined && isSeated(table, user),
      result: result && user.format(result),
    };
  });
  ctx.list("absentees", ({ user }) =>
    seating
      .absentFrom(tables.requireTable(user))
      .map((person) => ({ id: `absent_${person.id}`, args: { person, absentee: nameOf(person) } })),
  );

  const hosted = (user: User) => {
    const table = tables.requireTable(user);
    if (table.host.id !== user.id) throw new Refusal("tables-host-only");
    if (table.match) throw new Refusal("tables-in-progress");
    return table;
  };
  ctx.action("start", async ({ user, ui }) => {
    const away = () =>
      tables
        .tableOf(user)
        ?.seats.filter(isPerson)
        .filter((person) => seating.isAway(person)) ?? [];
    const absent = away();
    const question = msg("tables-start-without", { names: listOf(absent.map(nameOf)), count: absent.length });
    // One who comes back meanwhile is no reason to refuse a yes. One more who drops is.
    const about = () => away().some(({ id }) => !absent.some((person) => person.id === id));
    if (absent.length === 0 || (await ui.confirm(question, { about }))) matches.start(hosted(user));
  });
  ctx.action("addBot", ({ user }) => seating.addBot(hosted(user)));
  ctx.action("removeBot", ({ user }) => seating.removeBot(hosted(user)));
  ctx.action("watch", ({ user }) => seating.join(user, tables.requireTable(user), true));
  ctx.action("return", ({ user }) => seating.welcome(user, tables.requireTable(user)));
  ctx.action("people", ({ user }) => user.speak(seating.describe(tables.requireTable(user))));
  ctx.action("status", ({ user }) => user.speak(matches.statusOf(tables.requireTable(user), user)));
  ctx.action("leave", ({ user }) => {
    seating.leave(user);
    user.speak("tables-you-left");
  });
  ctx.action<{ person: Person }>("stopWaiting", ({ user, args: { person } }) => {
    // They may have come back while the question was on screen.
    if (seating.absentFrom(tables.requireTable(user)).some(({ id }) => id === person.id))
      seating.leave(person);
    else user.speak("item-gone");
  });
}
