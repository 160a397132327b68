import { statSync } from "node:fs";
import path from "node:path";
import type { CommandCall } from "../api/hooks.ts";
import { findModule, packageRoot } from "../files/folders.ts";
import { isInside } from "../files/paths.ts";
import { Fault, Faults } from "../kernel/fault.ts";
import type { Hooks } from "../kernel/hooks.ts";
import { BackgroundModule } from "./worker.ts";

/** Asks the plugins where their data is, and saves it all. Gives how many files that was. */
export async function makeBackup(
  dir: string,
  file: string,
  hooks: Pick<Hooks, "emit">,
  call?: CommandCall,
): Promise<number> {
  const taken = statSync(file, { throwIfNoEntry: false });
  if (taken) {
    const message = taken.isDirectory()
      ? `This is a folder. Name a new file in it, such as ${path.join(file, "menuhall.zip")}`
      : "This is already there. Name a new file.";
    throw new Fault("backup-exists", message, { file });
  }
  const elsewhere: [string, string][] = [];
  const faults: Fault[] = [];
  await hooks.emit("cli:backup", {
    ...(call ?? { args: [file], options: {}, print: () => undefined, tellServer: async () => false }),
    report: (fault: Fault) => void faults.push(fault),
    folder: (name: string, other: string) => void (isInside(dir, other) || elsewhere.push([name, other])),
  });
  if (faults.length > 0) throw new Faults(faults);
  const worker = new BackgroundModule(findModule(path.join(packageRoot, "core", "storage", "write-backup"))!);
  try {
    return (await worker.call("writeBackup", dir, file, elsewhere)) as number;
  } finally {
    await worker.stop();
  }
}
