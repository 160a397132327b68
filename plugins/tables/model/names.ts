import { fold, msg, type Phrase } from "menuhall";
import { isPerson, peopleAt, type Occupant, type Person, type Table } from "./table.ts";

export function nameOf(occupant: Occupant): string | Phrase {
  if (!isPerson(occupant)) return occupant.alias ?? msg("tables-bot", { number: occupant.bot });
  const { name, namesake } = occupant;
  return namesake ? msg("tables-namesake", { name, namesake }) : name;
}

/** What is left of a name when it is spoken: no case, accents, punctuation or doubled letters. */
function soundOf(name: string): string {
  return fold(name)
    .replace(/[^\p{L}\p{N}]/gu, "")
    .replace(/(\p{L})\1+/gu, "$1");
}

/** A player as they will be known at a table, so that no two there sound alike. `botNames` has one for each language. */
export function personAt(
  table: Table | undefined,
  { id, name }: Person,
  botNames: readonly string[],
): Person {
  const people = table ? peopleAt(table) : [];
  const known = people.find((person) => person.id === id);
  if (known) return known;
  const sound = soundOf(name);
  const taken = people.filter((person) => soundOf(person.name) === sound).map(({ namesake }) => namesake);
  const anyNumber = (words: string) => words.replace(/\d+/, "1");
  const isLikeBot = botNames.some((bot) => anyNumber(soundOf(bot)) === anyNumber(sound));
  let namesake: Person["namesake"] = isLikeBot ? "bot" : undefined;
  for (let number = 2; taken.includes(namesake); number++) namesake = number;
  return namesake ? { id, name, namesake } : { id, name };
}
