import { createRequire } from "node:module";
import { causeOf, Fault } from "../kernel/fault.ts";

const require = createRequire(import.meta.url);
const loaded = new Map<string, unknown>();

/**
 * Loads a library that has compiled code, from the first of `packages` that passes `test`. Importing one outright
 * would end in a stack trace on a machine where it cannot run. This ends in one line that gives the cure.
 */
export function loadNative<Library>(
  what: string,
  packages: readonly string[],
  cure: string,
  test?: (library: Library) => void,
): Library {
  if (loaded.has(what)) return loaded.get(what) as Library;
  let cause: string | undefined;
  for (const name of packages) {
    try {
      const library = require(name) as Library;
      test?.(library);
      loaded.set(what, library);
      return library;
    } catch (error) {
      cause ??= causeOf(error).split(/\.? (?:Require stack|Tried:)|\. /)[0];
    }
  }
  throw new Fault(
    "native-module",
    `Cannot load ${what} on Node ${process.versions.node} (${cause}). ${cure}`,
  );
}
