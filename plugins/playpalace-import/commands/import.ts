import type { Context } from "menuhall";
import path from "node:path";
import { importAccounts } from "../model/accounts.ts";
import { openSource, rowsOf } from "../model/source.ts";

/** Brings the accounts over, and then lets every other plugin take what is its own. */
export function setUpImport(ctx: Context): void {
  ctx.command({
    usage: "import playpalace",
    description: "import from PlayPalace v11; it overwrites nothing, so it is safe to run twice",
    options: { "--db <file>": "its SQLite database" },
    async run(call) {
      const { db, dryRun } = call.options;
      const source = typeof db === "string" ? openSource(path.resolve(db)) : undefined;
      try {
        const rows = (table: string) => (source ? rowsOf(source, table) : []);
        const accounts = source && (await importAccounts(rows("users"), ctx, call));
        const account = (id: unknown) => accounts?.get(id);
        await ctx.emit("cli:import", { ...call, dryRun: dryRun === true, rows, account });
      } finally {
        source?.close();
      }
    },
  });
}
