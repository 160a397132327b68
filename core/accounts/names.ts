// The rules for usernames: when two are the same, and when one could pass for another.
import { eq, inArray, notInArray } from "drizzle-orm";
import { createRequire } from "node:module";
import { Refusal } from "../locale/refusal.ts";
import type { Database } from "../storage/database.ts";
import { fold } from "../text/fold.ts";
import { nameKeys, users } from "./tables.ts";

const MAX_NAME_LENGTH = 32;

/** Their tables are large, and most starts make no account. */
const load = createRequire(import.meta.url);
const skeletonOf = (text: string) => (load("unhomoglyph") as (text: string) => string)(text.normalize("NFD"));
const inLatin = (text: string) =>
  (load("transliteration") as typeof import("transliteration")).transliterate(text);

/** The form in which names are compared. Going through both cases folds ß, ẞ and final sigma too. */
export function nameKey(username: string): string {
  const visible = username.normalize("NFKC").replace(/\p{Default_Ignorable_Code_Point}/gu, "");
  // A screen reader says two spaces as it says one.
  return visible.toLowerCase().toUpperCase().toLowerCase().normalize("NFKC").replace(/\s+/g, " ").trim();
}

/** A name as it will be stored. Throws if it cannot be one. */
export function tidyName(given: string): string {
  const name = given.trim().normalize("NFC");
  // Joiners stay allowed: Persian and Indic names need them.
  const hasControls = /[\p{C}\p{Zl}\p{Zp}]/u.test(name.replace(/\p{Join_Control}/gu, ""));
  if (hasControls || !nameKey(name) || [...name].length > MAX_NAME_LENGTH)
    throw new Refusal("account-name-invalid", { max: MAX_NAME_LENGTH });
  return name;
}

/** Unicode's table of confusables lacks most of these. */
const SMALL_CAPITALS = "ᴀʙᴄᴅᴇꜰɢʜɪᴊᴋʟᴍɴᴏᴘꞯʀꜱᴛᴜᴠᴡxʏᴢ";
const SMALL_CAPITAL = new RegExp(`[${SMALL_CAPITALS}]`, "g");
const withPlainLetters = (name: string) =>
  name.replace(SMALL_CAPITAL, (letter) => String.fromCharCode(0x61 + SMALL_CAPITALS.indexOf(letter)));

/** A letter, a digit, an emoji, or a braille cell that is not the blank one. */
const SAYABLE = /[\p{L}\p{N}\p{Extended_Pictographic}\p{Regional_Indicator}\u2801-\u28ff]/u;
const PLACEHOLDER = /(\{name\}|\{number\})/;

/** From 0 to 10, in English and Spanish. A listener cannot tell "Ben two" from "Ben 2". */
const NUMBER_WORDS = [
  "zero one two three four five six seven eight nine ten",
  "cero uno dos tres cuatro cinco seis siete ocho nueve diez",
].flatMap((words) => words.split(" "));

/** A screen reader starts a new word at a capital, as in "BenTwo". */
function withDigits(name: string): string {
  return name.replace(/\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+/gu, (word) => {
    const index = NUMBER_WORDS.indexOf(fold(word));
    return index < 0 ? word : String(index % 11);
  });
}

/** Its words as they look, each with a space after it. Every number is "0". */
function wordsOf(text: string): string {
  const words = fold(withDigits(withPlainLetters(text))).match(/\p{N}+|[\p{L}\p{M}]+/gu) ?? [];
  const lookOf = (word: string) => skeletonOf(word).replace(/[^\p{L}\p{M}]/gu, "");
  return words.map((word) => `${/\p{N}/u.test(word) ? "0" : lookOf(word)} `).join("");
}

/** Whether a name reads as a phrase such as "Bot {number}" or "{name}, in private". */
function fits(name: string, phrase: string): boolean {
  const parts = phrase
    .split(PLACEHOLDER)
    .map((part) => (part === "{name}" ? "(.+ )" : part === "{number}" ? "0 " : wordsOf(part)));
  // A translation that is only the name would fit everybody.
  return parts.join("") !== "(.+ )" && new RegExp(`^${parts.join("")}$`, "u").test(wordsOf(name));
}

/** Two names that share one of these could pass for each other. */
function likenessesOf(given: string): string[] {
  const name = withPlainLetters(given);
  const bare = (text: string) => fold(text).replace(/[^\p{L}\p{M}\p{N}]/gu, "");
  // A capital I looks like an l, and a small one does not. So both cases are tried.
  const looks = [name, nameKey(name)].map((form) => bare(skeletonOf(nameKey(skeletonOf(form)))));
  const sound = bare(withDigits(name))
    .replace(/[\p{Script=Cyrillic}\p{Script=Greek}]+/gu, (word) => inLatin(word).toLowerCase())
    .replaceAll("ph", "f")
    .replace(/ck|c(?![eihy])/g, "k")
    .replace(/(?<=[aeiou])h$/, "")
    .replace(/([b-df-hj-np-tv-z])\1+/g, "$1");
  return [...new Set([...looks.map((look) => look && `look ${look}`), sound && `sound ${sound}`])].filter(
    Boolean,
  );
}

/** What every account's name resembles. A former name stays with its account, so that nobody can take it up. */
export class NameIndex {
  private isWhole = false;

  constructor(private readonly db: Database) {}

  /** Throws if `name` cannot be said, or could pass for another account's, or for one of `reserved`. */
  check(name: string, ownId: number | undefined, reserved: readonly string[]): void {
    // In chat, a colon and a space end the name of whoever speaks.
    if (!SAYABLE.test(nameKey(name)) || nameKey(name).includes(": ")) throw new Refusal("shell-name-unclear");
    this.complete();
    const keys = likenessesOf(name);
    const resembles = (other: string) =>
      PLACEHOLDER.test(other) ? fits(name, other) : likenessesOf(other).some((key) => keys.includes(key));
    if ([...new Set(reserved)].some(resembles)) throw new Refusal("shell-name-reserved");
    const holders = this.db.select().from(nameKeys).where(inArray(nameKeys.key, keys)).all();
    if (holders.some(({ userId }) => userId !== ownId)) throw new Refusal("shell-name-alike");
  }

  add(userId: number, name: string, former?: string): void {
    // The empty key marks an account as done, even if its name has no letters.
    const keys = [
      "",
      ...likenessesOf(name),
      ...(former ? [`was ${nameKey(former)}`, ...likenessesOf(former)] : []),
    ];
    this.db
      .insert(nameKeys)
      .values(keys.map((key) => ({ key, userId })))
      .onConflictDoNothing()
      .run();
  }

  formerHolderOf(name: string): number | undefined {
    return this.db
      .select()
      .from(nameKeys)
      .where(eq(nameKeys.key, `was ${nameKey(name)}`))
      .get()?.userId;
  }

  /** Takes in the accounts that an earlier version made. */
  complete(): void {
    if (this.isWhole) return;
    const done = this.db.select({ id: nameKeys.userId }).from(nameKeys).where(eq(nameKeys.key, ""));
    const missing = this.db
      .select({ id: users.id, name: users.name })
      .from(users)
      .where(notInArray(users.id, done))
      .all();
    if (missing.length > 0) this.db.transaction(() => missing.forEach(({ id, name }) => this.add(id, name)));
    this.isWhole = true;
  }
}
