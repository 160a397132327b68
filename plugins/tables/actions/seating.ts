import { listOf, msg, type Context, type Phrase, type Text, type User } from "menuhall";
import type { Game } from "../api.ts";
import { nameOf, personAt } from "../model/names.ts";
import type { OpenTables } from "./open-tables.ts";
import type { Matches } from "./matches.ts";
import {
  isPerson,
  newTable,
  peopleAt,
  seatOf,
  withBar,
  withBot,
  withoutBot,
  withoutPerson,
  withPerson,
  withQuitter,
  type Occupant,
  type Person,
  type Table,
} from "../model/table.ts";

const DAY_MILLISECONDS = 86_400_000;

/** Who is at which table: arriving, leaving, and holding the seats of those who are away. */
export class Seating {
  /** How each idle table's last game ended. It is words for each reader, so it does not outlast a restart. */
  readonly results = new Map<number, Text | undefined>();
  /** Until this is set, nobody counts as away: they may be on their way back from a restart. */
  private hadTimeToReturn = false;
  /** Hears of each table where somebody has come, dropped or gone. */
  onChange: (table: Table) => void = () => undefined;

  constructor(
    private readonly ctx: Context<{ keepDays: number }>,
    private readonly tables: OpenTables,
    private readonly matches: Matches,
  ) {
    matches.onEnd = (table, result) => {
      this.results.set(table.id, result);
      this.dropAbsent(table);
    };
  }

  create(user: User, game: Game): void {
    this.leaveHidden(user);
    this.welcome(user, this.tables.store.create(newTable(game.id, this.personAt(undefined, user))));
  }

  join(user: User, before: Table, spectator: boolean): void {
    const { tables } = this;
    if (tables.store.of(user)?.id !== before.id) this.leaveHidden(user);
    const person = this.personAt(before, user);
    const table = tables.store.save(withPerson(before, person, spectator));
    const news = msg(spectator ? "tables-watching" : "tables-joined", { name: nameOf(person) });
    tables.tell(table, [news], { sound: spectator ? "join_spectator.ogg" : "join.ogg", except: user });
    this.welcome(user, table);
  }

  addBot(before: Table): void {
    const table = this.tables.store.save(withBot(before));
    this.tables.tell(table, [msg("tables-joined", { name: nameOf(table.seats.at(-1)!) })], {
      sound: "join.ogg",
    });
    this.tables.listings.refresh();
  }

  removeBot(before: Table): void {
    const table = this.tables.store.save(withoutBot(before));
    const bot = before.seats.find((occupant) => !table.seats.includes(occupant))!;
    this.tables.tell(table, [msg("tables-left", { name: nameOf(bot) })], { sound: "leave.ogg" });
    this.tables.listings.refresh();
  }

  /** One whom the host has `removed`, or whose game is off, has not walked out and does not lose by it. */
  leave(leaver: Person, { removed = false } = {}): void {
    const { tables } = this;
    const before = tables.store.of(leaver);
    if (!before) return;
    const person = this.personAt(before, leaver);
    const noted = removed
      ? withBar(before, person)
      : tables.gameOf(before)
        ? withQuitter(before, person)
        : before;
    const table = withoutPerson(noted, person, (each) => this.isAway(each));
    if (table) tables.store.save(table);
    else this.close(noted);
    const user = this.ctx.user(person.id);
    if (user) tables.hide(user, before);
    tables.listings.refresh();
    if (!table) return;

    const seat = seatOf(before, person);
    const news = [msg(removed ? "tables-removed" : "tables-left", { name: nameOf(person) })];
    if (seat !== undefined && table.match && tables.gameOf(table)?.bot)
      news.push(msg("tables-taken-over", { name: nameOf(table.seats[seat]!) }));
    if (table.host !== before.host) news.push(msg("tables-new-host", { name: nameOf(table.host) }));
    tables.tell(table, news, { sound: seat === undefined ? "leave_spectator.ogg" : "leave.ogg" });
    this.onChange(table);
    this.matches.resume(table);
  }

  isAway({ id }: Person): boolean {
    return !this.ctx.user(id)?.connected;
  }

  readonly nameWithNote = (person: Person): string | Phrase =>
    this.isAway(person) ? msg("tables-away-note", { name: nameOf(person) }) : nameOf(person);

  describe(table: Table): Phrase {
    const { nameWithNote } = this;
    return msg("tables-people-here", {
      host: nameOf(table.host),
      seated: table.seats.length,
      players: listOf(table.seats.map((each) => (isPerson(each) ? nameWithNote(each) : nameOf(each)))),
      watching: table.spectators.length,
      spectators: listOf(table.spectators.map(nameWithNote)),
    });
  }

  /** Shows a user their table, and tells them how it stands. */
  welcome(user: User, stored: Table): void {
    this.matches.resume(stored); // It may end the game, which must then not be shown.
    const table = this.tables.store.get(stored.id)!;
    this.tables.show(user, table);
    user.speak(this.describe(table), undefined, "table");
    if (table.match) user.speak(this.matches.statusOf(table, user), undefined, "table");
    this.tables.listings.refresh();
    this.onChange(table);
    this.matches.resume(table); // Its time runs only now that it is on a screen.
  }

  renamed({ id, name }: Person): void {
    const before = this.tables.store.of({ id });
    if (!before) return;
    const person = this.personAt(withoutPerson({ ...before, match: undefined }, { id, name }), { id, name });
    const swap = <T extends Occupant>(each: T) => (isPerson(each) && each.id === id ? person : each);
    const { host, seats, spectators } = before;
    this.tables.tell(
      this.tables.store.save({
        ...before,
        host: swap(host),
        seats: seats.map(swap),
        spectators: spectators.map(swap),
      }),
      [],
    );
    this.tables.listings.refresh();
  }

  mayPlay({ id }: Person): boolean {
    const account = this.ctx.accounts.get(id);
    return account !== undefined && account.approved && account.role !== "banned";
  }

  /** Only a seat in a game in progress is kept for someone who is not logged in. */
  keepsPlace(table: Table, person: Person): boolean {
    return table.match !== undefined && seatOf(table, person) !== undefined && this.mayPlay(person);
  }

  /** The players that the others may stop waiting for. */
  absentFrom(table: Table): Person[] {
    return peopleAt(table).filter(({ id }) => this.hadTimeToReturn && !this.ctx.user(id));
  }

  /** Lets go of those who did not come back from a restart, and of games that nobody has touched for long. */
  async tidy(): Promise<void> {
    const { tables } = this;
    this.hadTimeToReturn = true;
    const isDeserted = (table: Table) => tables.gameOf(table) && !tables.isOpen(table);
    const old = new Set(
      tables.store
        .unchangedSince(Date.now() - this.ctx.settings.keepDays * DAY_MILLISECONDS)
        .map(({ id }) => id),
    );
    for (const { id } of tables.store.all()) {
      await new Promise(setImmediate); // Thousands of tables must not stall everyone.
      if (tables.games.size === 0) return;
      const table = tables.store.get(id);
      if (table && old.has(id) && isDeserted(table)) this.close(table);
      else if (table && tables.gameOf(table)) this.dropAbsent(table);
    }
  }

  /** They may still have a place at a game that is off. */
  private leaveHidden(user: User): void {
    if (this.tables.store.of(user)?.match) user.speak("tables-gave-up-hidden", undefined, "table");
    this.leave(user);
  }

  private personAt(table: Table | undefined, person: Person): Person {
    const { locales } = this.ctx;
    return personAt(
      table,
      person,
      locales.languages.map((code) => locales.format(code, nameOf({ bot: 1 }))),
    );
  }

  private dropAbsent(table: Table): void {
    for (const person of this.absentFrom(table)) if (!this.keepsPlace(table, person)) this.leave(person);
    this.tables.tell(table, []);
  }

  private close(table: Table): void {
    this.tables.store.remove(table);
    this.results.delete(table.id);
    this.matches.closed(table);
  }
}
