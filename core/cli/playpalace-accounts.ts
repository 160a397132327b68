import { createHash } from "node:crypto";
import type { Account, NewAccount, Role } from "../accounts/account.ts";
import { isLegacyHash } from "../accounts/passwords.ts";
import { Fault } from "../kernel/fault.ts";
import type { CommandCall } from "../kernel/hook-types.ts";
import type { Host } from "../kernel/host.ts";
import { Refusal } from "../locale/refusal.ts";
import { toLocale } from "../locale/text.ts";
import { counted } from "./wording.ts";

/** By `trust_level`. */
const ROLES: readonly Role[] = ["banned", "player", "admin", "owner"];

type Row = Record<string, unknown>;

/** Creates an account for each row of PlayPalace's `users` that has none here yet. Gives them all by their old ids. */
export async function importAccounts(
  rows: readonly Row[],
  { accounts, locales }: Host,
  { print, report }: CommandCall,
): Promise<Map<unknown, Account>> {
  // Only a uuid shows that an account is the same one. A namesake must not get its rights.
  const byUuid = new Map(accounts.all().map((account) => [account.uuid, account]));
  const byOldId = new Map<unknown, Account>();
  let added = 0;
  for (const row of rows) {
    const fields = fieldsOf(row, locales.pick());
    const known = byUuid.get(fields.uuid);
    try {
      byOldId.set(row.id, known ?? (await accounts.create(fields)));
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
    if (known) continue;
    added++;
    if (!fields.passwordHash.startsWith("$argon2") && !isLegacyHash(fields.passwordHash))
      print(`The password of ${fields.name} cannot be read. Give them one with: menuhall users password`);
  }
  const [present, refused] = [byOldId.size - added, rows.length - byOldId.size];
  print(`${counted(added, "account")} added, ${present} already here, ${refused} left out.`);
  return byOldId;
}

/** Older files lack some columns. Their accounts were all players, and needed no approval. */
function fieldsOf(row: Row, defaultLocale: string) {
  return {
    name: String(row.username ?? ""),
    passwordHash: String(row.password_hash ?? ""),
    uuid: String(row.uuid || madeUpUuid(row)),
    role: ROLES[Number(row.trust_level ?? 1)] ?? "player",
    approved: Number(row.approved ?? 1) !== 0,
    locale: toLocale(String(row.locale)) ?? defaultLocale,
    fluentLanguages: listIn(row.fluent_languages).flatMap((code) => toLocale(String(code)) ?? []),
  } satisfies NewAccount;
}

/** The same at every run, so that a second import knows the account. */
function madeUpUuid({ id, username }: Row): string {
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
