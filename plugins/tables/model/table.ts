/** A player, by account id. The name is kept for while they are away. */
export interface Person {
  readonly id: number;
  readonly name: string;
  /** Set if their name sounds like a bot's, or like that of someone who was at the table first. */
  readonly namesake?: number | "bot";
}

/** Whoever has a seat. Bots are numbered from 1 at each table. In a simulation, some have plain names as people do. */
export type Occupant = Person | { readonly bot: number; readonly alias?: string };

/** A game in progress. One that version 1.0.0 stored has only its state. */
export interface Progress {
  readonly state: unknown;
  readonly version?: number;
  /** Those of the state that it began with, to tell when a game has gained one. */
  readonly fields?: readonly string[];
  readonly options?: unknown;
  readonly seed?: string;
  /** How many times the state has changed. */
  readonly step?: number;
  /** When the time for this move runs out. */
  readonly deadline?: number;
  /** The seats whose time has run out, so that the bot plays the rest of their turn. */
  readonly late?: readonly number[];
  readonly starters?: readonly Occupant[];
  /** The seats whose players have walked out. */
  readonly quit?: readonly number[];
}

/** A table as it is stored. It never changes: each function here gives a new one. */
export interface Table {
  readonly id: number;
  readonly game: string;
  readonly host: Person;
  readonly seats: readonly Occupant[];
  readonly spectators: readonly Person[];
  /** How many games have been started here. */
  readonly round: number;
  /** Set while the table is active. Without it, the table is idle. */
  readonly match: Progress | undefined;
  /** What the host has chosen for the next game. */
  readonly options?: object;
  readonly isPrivate?: boolean;
  /** Account ids. */
  readonly invited?: readonly number[];
  /** Whom the host has removed. Only an invitation lets them back. */
  readonly barred?: readonly number[];
}

export function newTable(game: string, host: Person): Omit<Table, "id"> {
  return { game, host, seats: [host], spectators: [], round: 0, match: undefined };
}

export function isPerson(occupant: Occupant): occupant is Person {
  return "id" in occupant;
}

export function hasBots(table: Table): boolean {
  return !table.seats.every(isPerson);
}

/** Players, then spectators. */
export function peopleAt(table: Table): Person[] {
  return [...table.seats.filter(isPerson), ...table.spectators];
}

export function seatOf(table: Table, { id }: Pick<Person, "id">): number | undefined {
  const seat = table.seats.findIndex((occupant) => isPerson(occupant) && occupant.id === id);
  return seat < 0 ? undefined : seat;
}

/** Seats a person or makes them a spectator, whether they are new to the table or changing sides. */
export function withPerson(table: Table, person: Person, spectator: boolean): Table {
  const { seats, spectators } = vacate(table, person.id);
  const invited = table.invited?.filter((id) => id !== person.id);
  return spectator
    ? { ...table, invited, seats, spectators: [...spectators, person] }
    : { ...table, invited, seats: [...seats, person], spectators };
}

/** Whether somebody may find a table under Play, and join it. */
export function admits(table: Table, { id }: Pick<Person, "id">): boolean {
  if (peopleAt(table).some((person) => person.id === id) || table.invited?.includes(id)) return true;
  return !table.isPrivate && !table.barred?.includes(id);
}

export function withInvitation(table: Table, { id }: Pick<Person, "id">): Table {
  return {
    ...table,
    invited: [...(table.invited ?? []), id],
    barred: table.barred?.filter((each) => each !== id),
  };
}

export function withBar(table: Table, { id }: Pick<Person, "id">): Table {
  return {
    ...table,
    barred: [...(table.barred ?? []), id],
    invited: table.invited?.filter((each) => each !== id),
  };
}

/** Notes, before their seat passes to a bot, that a player is walking out of a game. */
export function withQuitter(table: Table, person: Person): Table {
  const [seat, { match }] = [seatOf(table, person), table];
  return match && seat !== undefined
    ? { ...table, match: { ...match, quit: [...(match.quit ?? []), seat] } }
    : table;
}

/** The host passes to the next player, or else a spectator, with those who are away last. Undefined if nobody is left. */
export function withoutPerson(
  table: Table,
  { id }: Person,
  isAway: (person: Person) => boolean = () => false,
): Table | undefined {
  const rest = vacate(table, id);
  const people = peopleAt(rest);
  const host = table.host.id === id ? (people.find((person) => !isAway(person)) ?? people[0]) : table.host;
  return host && { ...rest, host };
}

export function withBot(table: Table): Table {
  return { ...table, seats: [...table.seats, nextBot(table)] };
}

export function withoutBot(table: Table): Table {
  const last = table.seats.findLast((occupant) => !isPerson(occupant));
  return { ...table, seats: table.seats.filter((occupant) => occupant !== last) };
}

/** The seats move round by one, so that someone else starts the next game. */
export function ended(table: Table): Table {
  return { ...table, seats: [...table.seats.slice(1), ...table.seats.slice(0, 1)], match: undefined };
}

/** A game in progress knows its seats by index, so there a bot fills the gap. */
function vacate(table: Table, id: number): Table {
  const seat = seatOf(table, { id });
  return {
    ...table,
    seats:
      seat === undefined
        ? table.seats
        : table.seats.toSpliced(seat, 1, ...(table.match ? [nextBot(table)] : [])),
    spectators: table.spectators.filter((spectator) => spectator.id !== id),
  };
}

function nextBot({ seats }: Table): Occupant {
  return { bot: Math.max(0, ...seats.map((occupant) => (isPerson(occupant) ? 0 : occupant.bot))) + 1 };
}
