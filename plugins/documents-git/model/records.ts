// The plugin's own files in `_sync/`. Losing one costs some comfort, and never a document.
import { readFileSync } from "node:fs";
import path from "node:path";
import { writeDurably, z } from "menuhall";
import { jsonFile, parseJson } from "./metadata.ts";
import { RECORDS } from "./paths.ts";

export const commitSchema = z.string().regex(/^([0-9a-f]{40}|[0-9a-f]{64})$/);

function record<T>(name: string, schema: z.ZodType<T>, empty: () => NoInfer<T>) {
  const file = `${RECORDS}/${name}.json`;
  return {
    read(dir: string): T {
      return (
        schema.safeParse(parseJson(readIfThere(path.join(dir, file)) ?? Buffer.alloc(0))).data ?? empty()
      );
    },
    write: (dir: string, value: T) => writeDurably(path.join(dir, file), jsonFile(value)),
    /** The same write, as part of a transaction. */
    change: (value: T) => ({ file, bytes: jsonFile(value) }),
  };
}

/** The upstream commit that was last synced. */
export const syncedRecord = record("synced", z.object({ commit: commitSchema.optional() }), () => ({}));

/** Who changed each pending file. Unlike the attribution log, it covers every kind of change and outlasts an export. */
export const editorsRecord = record("editors", z.record(z.string(), z.array(z.string())), () => ({}));

/** What exports have held for each pending file, since that file was `from` upstream. */
export const exportedRecord = record(
  "exported",
  z.record(z.string(), z.object({ from: z.string().optional(), versions: z.array(z.unknown()) })),
  () => ({}),
);

export function readIfThere(file: string): Buffer | undefined {
  try {
    return readFileSync(file);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw error;
  }
}
