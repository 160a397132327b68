import { setTimeout as sleep } from "node:timers/promises";

const PATIENCE_MILLISECONDS = 5000;
const LONGEST_PAUSE_MILLISECONDS = 100;
/** Windows has the same codes for a file that is open elsewhere as for one that is forbidden. */
const MAY_PASS = process.platform === "win32" ? ["EBUSY", "EPERM", "EACCES", "ENOTEMPTY"] : ["EBUSY"];

/**
 * Tries a rename or a deletion again for a few seconds, while its file is busy. On Windows a file is busy whenever
 * anything has it open, if only to read it. If it stays so, the error has the code `EBUSY`.
 * @example await whenFree(() => rename(from, to));
 */
export async function whenFree<T>(change: () => T | Promise<T>): Promise<T> {
  const deadline = performance.now() + PATIENCE_MILLISECONDS;
  for (let pause = 5; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MILLISECONDS)) {
    try {
      return await change();
    } catch (error) {
      const { code = "", syscall, path } = error as NodeJS.ErrnoException;
      if (!MAY_PASS.includes(code)) throw error;
      if (performance.now() > deadline) {
        const file = [path, (error as { dest?: string }).dest].filter(Boolean).join(" or ");
        const message = `another program has ${file} open, or it is read-only`;
        throw Object.assign(new Error(message, { cause: error }), { code: "EBUSY", syscall, path });
      }
    }
    await sleep(pause);
  }
}
