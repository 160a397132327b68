import type { User } from "../api/user.ts";
import { Phrase } from "../locale/text.ts";

/**
 * What an `about` gave, fit to be compared later: a copy, since the plugin may change the thing in place, or the words
 * of a message, which is a new object each time. What cannot be copied is compared as it is.
 */
export function subjectFrom<T>(value: T, user: User): T | string {
  if (typeof value !== "object") return value;
  if (value instanceof Phrase) return user.format(value);
  try {
    return structuredClone(value);
  } catch {
    return value;
  }
}
