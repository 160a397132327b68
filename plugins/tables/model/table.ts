/** A player, by account id. The name is kept for while they are away. */
export interface Person {
  readonly id: number;
  readonly name: string;
}

/** Whoever has a seat. Bots are numbered from 1 at each table. */
export type Occupant = Person | { readonly bot: number };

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
  readonly match: { readonly state: unknown } | undefined;
}

export function newTable(game: string, { id, name }: Person): Omit<Table, "id"> {
  return { game, host: { id, name }, seats: [{ id, name }], spectators: [], round: 0, match: undefined };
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
export function withPerson(table: Table, { id, name }: Person, spectator: boolean): Table {
  const { seats, spectators } = vacate(table, id);
  return spectator
    ? { ...table, seats, spectators: [...spectators, { id, name }] }
    : { ...table, seats: [...seats, { id, name }], spectators };
}

/** The host passes to the next player, or else a spectator. Undefined if nobody is left. */
export function withoutPerson(table: Table, { id }: Person): Table | undefined {
  const rest = vacate(table, id);
  const host = table.host.id === id ? peopleAt(rest)[0] : table.host;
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
