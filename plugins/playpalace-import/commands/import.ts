import type { Context } from "menuhall";
import path from "node:path";
import { importAccounts } from "../model/accounts.ts";
import { Ledger } from "../model/ledger.ts";
import { openSource, rowsOf } from "../model/source.ts";

const OPEN_TO_ALL =
  "PlayPalace has admins approve each new account, but here anybody can join at once. To keep approving them, set registration: approval in menuhall.yaml.";

/** Brings the accounts over, and then lets every other plugin take what is its own. */
export function setUpImport(ctx: Context): void {
  ctx.command({
    usage: "import playpalace",
    description: "import from PlayPalace v11; it overwrites nothing, so it is safe to run twice",
    options: {
      "--db <file>": "its SQLite database",
      "--again": "also bring back what was imported before and has been removed",
    },
    async run(call) {
      const { db, dryRun } = call.options;
      const source = typeof db === "string" ? openSource(path.resolve(db)) : undefined;
      const { once } = new Ledger(ctx.db, call.options.again === true);
      try {
        const rows = (table: string) => (source ? rowsOf(source, table) : []);
        const accounts = source && (await importAccounts(rows("users"), ctx, { ...call, once }));
        const account = (id: unknown) => accounts?.get(id);
        await ctx.emit("cli:import", { ...call, dryRun: dryRun === true, rows, account, once });
        if (source && ctx.registration === "open") call.print(OPEN_TO_ALL);
      } finally {
        source?.close();
      }
    },
  });
}
