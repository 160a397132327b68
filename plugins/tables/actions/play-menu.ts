import { msg, Refusal, type Context, type Entry, type Query, type User, type WithPlayer } from "menuhall";
import { nameOf } from "../model/names.ts";
import { argsOf, type OpenTables } from "./open-tables.ts";
import type { Game } from "../api.ts";
import { admits, seatOf, type Table } from "../model/table.ts";
import type { Seating } from "./seating.ts";

interface Listed {
  game: string;
  table: number;
}

/** The menus under Play, where a player finds a table or makes one, and every way of joining. */
export function setUpPlayMenu(
  ctx: Context<{ maxSpectators: number }>,
  tables: OpenTables,
  seating: Seating,
  announce: (host: User, game: Game) => void,
): void {
  const obstacleToCreating = (user: User) => (tables.tableOf(user) ? "tables-already-seated" : undefined);

  function obstacleToJoining(user: User, table: Table | undefined, spectator: boolean): string | undefined {
    const game = table && tables.gameOf(table);
    if (!table || !game) return "tables-closed";
    if (!admits(table, user)) return "tables-not-invited";
    if ((tables.tableOf(user) ?? table).id !== table.id) return "tables-already-seated";
    if (table.match && (!spectator || seatOf(table, user) !== undefined)) return "tables-in-progress";
    if (spectator) return table.spectators.length < ctx.settings.maxSpectators ? undefined : "tables-crowded";
    return table.seats.length < game.seats.max ? undefined : "tables-full";
  }

  function refuse(obstacle: string | undefined): void {
    if (obstacle) throw new Refusal(obstacle);
  }

  /** A gate may keep the player in a dialog while the table fills or starts, so all is checked again after it. */
  async function join({ user, ui }: WithPlayer, id: number, spectator: boolean): Promise<void> {
    const check = () => {
      const table = tables.store.get(id);
      refuse(obstacleToJoining(user, table, spectator));
      return table!;
    };
    const isAllowed = await ctx.gate("tables:join", { user, ui, game: check().game, table: id, spectator });
    if (isAllowed && isStillHere(user)) seating.join(user, check(), spectator);
  }

  const isStillHere = (user: User) => ctx.user(user.id) === user && tables.games.size > 0;
  const gameName = (user: User, game: string) => user.format(tables.gameOf({ game })?.name ?? "tables-play");

  const isInvited = (user: User, table: Table) => !!table.invited?.includes(user.id);

  function summaryOf(user: User, table: Table) {
    return {
      name: gameName(user, table.game),
      host: nameOf(table.host),
      seated: table.seats.length,
      max: tables.gameOf(table)?.seats.max,
      active: table.match !== undefined,
      away: seating.isAway(table.host),
      invited: isInvited(user, table),
    };
  }

  function listing<A>(name: string, list: (query: Query<A>) => Entry[]): void {
    ctx.list<A>(name, (query) => {
      tables.listings.addReader(query.user);
      return list(query);
    });
  }

  ctx.list("games", () =>
    Array.from(tables.games.values(), ({ game }) => ({ id: game.id, text: game.name, args: argsOf(game) })),
  );
  listing<Partial<Listed>>("openTables", ({ user, args }) =>
    tables.store
      .all()
      .filter(
        (table) => (args.game ?? table.game) === table.game && tables.isOpen(table) && admits(table, user),
      )
      .sort((a, b) => Number(isInvited(user, b)) - Number(isInvited(user, a)))
      .map((table): Entry => ({
        id: `table_${table.id}`,
        text: msg("tables-summary", summaryOf(user, table)),
        args: { ...argsOf(tables.gameOf(table)!), table: table.id },
      })),
  );

  const listed = ({ args }: Query<Listed>) => tables.store.get(args.table);
  ctx.condition<Listed>("gameIsOn", ({ args }) => tables.games.has(args.game));
  ctx.condition<Listed>(
    "tableIsOpen",
    (query) =>
      listed(query) !== undefined && tables.games.has(query.args.game) && admits(listed(query)!, query.user),
  );
  ctx.vars<Listed>("game", ({ user, args }) => ({ name: gameName(user, args.game) }));
  ctx.vars<Listed>("summary", (query) => summaryOf(query.user, listed(query)!));
  listing<Listed>("ways", (query) =>
    [false, true].map((spectator) => ({
      id: spectator ? "spectate" : "join",
      text: spectator ? "tables-spectate" : "tables-join",
      disabled: obstacleToCreating(query.user) ?? obstacleToJoining(query.user, listed(query), spectator),
      args: { spectator },
    })),
  );

  ctx.action<Listed>("create", async ({ user, ui, args }) => {
    if (!(await ctx.gate("tables:create", { user, ui, game: args.game })) || !isStillHere(user)) return;
    const game = tables.gameOf(args);
    refuse(game ? obstacleToCreating(user) : "item-gone");
    seating.create(user, game!);
    announce(user, game!);
  });
  ctx.action<Listed & { spectator: boolean }>("join", (call) =>
    join(call, call.args.table, call.args.spectator),
  );
  ctx.action<Listed>("describe", (call) => call.user.speak(seating.describe(listed(call)!)));
  ctx.action("sit", (call) => join(call, tables.requireTable(call.user).id, false));
}
