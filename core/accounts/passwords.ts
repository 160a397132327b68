import type * as Argon2 from "@node-rs/argon2";
import { createHash, timingSafeEqual } from "node:crypto";
import { loadNative } from "../files/native.ts";
import { Refusal } from "../locale/refusal.ts";

/** The web client's login form and a few messages repeat these. A test holds them together. */
const LENGTH = { min: 8, max: 256 };

/** Node's pool has four threads. Hashing keeps to two, or a rush of logins would hold up every file read. */
const lanes: Promise<unknown>[] = [Promise.resolve(), Promise.resolve()];

function inTurn<T>(work: () => Promise<T>): Promise<T> {
  const result = lanes.shift()!.then(work);
  lanes.push(result.catch(() => undefined));
  return result;
}

/** Throws a `Fault` if it cannot run on this machine. */
export function loadArgon2(): typeof Argon2 {
  const cure =
    process.platform === "win32"
      ? "Install the Microsoft Visual C++ Redistributable, which it needs."
      : "Install Menuhall again on this machine, without --omit=optional.";
  return loadNative("the password hasher", ["@node-rs/argon2"], cure);
}

/** Hashes with argon2id, on the thread pool. */
export function hashPassword(password: string): Promise<string> {
  return inTurn(() => loadArgon2().hash(password.normalize("NFC")));
}

export function checkPasswordRules(password: string): void {
  const { length } = [...password];
  if (length < LENGTH.min || length > LENGTH.max) throw new Refusal("account-password-length", LENGTH);
}

/** An imported account may hold an unsalted SHA-256, which is replaced at their next login. */
export function isLegacyHash(stored: string): boolean {
  return /^[0-9a-f]{64}$/i.test(stored);
}

export async function verifyPassword(stored: string, password: string): Promise<boolean> {
  const { verify } = loadArgon2();
  // An imported hash is of the password as it was typed, not as it normalises.
  for (const form of new Set([password.normalize("NFC"), password])) {
    const matches = isLegacyHash(stored)
      ? timingSafeEqual(createHash("sha256").update(form).digest(), Buffer.from(stored, "hex"))
      : await inTurn(() => verify(stored, form)).catch(() => false); // A malformed hash throws, and matches nothing.
    if (matches) return true;
  }
  return false;
}
