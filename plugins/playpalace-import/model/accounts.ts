import { Fault, Refusal, toLocale, type Account, type Context, type ImportCall } from "menuhall";
import { createHash } from "node:crypto";
import type { SourceRow } from "./source.ts";

/** Argon2, or the unsalted SHA-256 of older accounts. */
const USABLE_HASH = /^(\$argon2|[0-9a-fA-F]{64}$)/;
/** By `trust_level`. */
const ROLES: readonly Account["role"][] = ["banned", "player", "admin", "owner"];

/** Creates an account for each row of PlayPalace's `users` that has none here yet. Gives them all by their old ids. */
export async function importAccounts(
  rows: readonly SourceRow[],
  { accounts, locales }: Pick<Context, "accounts" | "locales">,
  { print, report, once }: Pick<ImportCall, "print" | "report" | "once">,
): Promise<Map<unknown, Account>> {
  // Only a uuid shows that an account is the same one. A namesake must not get its rights.
  const byUuid = new Map(accounts.all().map((account) => [account.uuid, account]));
  const byOldId = new Map<unknown, Account>();
  let added = 0;
  for (const row of rows) {
    const fields = fieldsOf(row, locales.pick());
    const known = byUuid.get(fields.uuid);
    try {
      if (known) byOldId.set(row.id, known);
      await once(
        `account:${fields.uuid}`,
        async () => known ?? byOldId.set(row.id, await accounts.create(fields)),
      );
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const holder = accounts.find(fields.name)?.name;
      const cure = holder
        ? ` "${holder}" has it, whatever the case. Rename one in a copy of the source, and run this again.`
        : "";
      const cause = locales.format("en", error.text) + cure;
      report(new Fault("import-account", `Left out the account ${JSON.stringify(fields.name)}. ${cause}`));
      continue;
    }
    if (!byOldId.has(row.id))
      print(`The account ${fields.name} was imported before and then removed. --again brings it back.`);
    if (known || !byOldId.has(row.id)) continue;
    added++;
    if (!USABLE_HASH.test(fields.passwordHash))
      print(`The password of ${fields.name} cannot be read. Give them one with: menuhall users password`);
  }
  const [present, refused] = [byOldId.size - added, rows.length - byOldId.size];
  print(`${added} account${added === 1 ? "" : "s"} added, ${present} already here, ${refused} left out.`);
  return byOldId;
}

/** Older files lack some columns. Their accounts were all players, and needed no approval. */
function fieldsOf(row: SourceRow, defaultLocale: string) {
  return {
    name: String(row.username ?? ""),
    passwordHash: String(row.password_hash ?? ""),
    uuid: String(row.uuid || madeUpUuid(row)),
    role: ROLES[Number(row.trust_level ?? 1)] ?? "player",
    approved: Number(row.approved ?? 1) !== 0,
    locale: toLocale(String(row.locale)) ?? defaultLocale,
    fluentLanguages: listIn(row.fluent_languages).flatMap((code) => toLocale(String(code)) ?? []),
  };
}

/** The same at every run, so that a second import knows the account. */
function madeUpUuid({ id, username }: SourceRow): string {
  const hex = createHash("sha256")
    .update(`playpalace ${String(id)} ${String(username)}`)
    .digest("hex");
  return hex.replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, "$1-$2-8$3-8$4-$5");
}

function listIn(json: unknown): unknown[] {
  try {
    const value: unknown = JSON.parse(String(json));
    return Array.isArray(value) ? value : [];
  } catch {
    return [];
  }
}
