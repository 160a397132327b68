import { toLocale, type Context } from "menuhall";
import type { Assignments } from "../model/assignments.ts";

export function setUpImport(ctx: Context, assignments: Assignments): void {
  ctx.on("cli:import", ({ rows, account, print }) => {
    let [added, orphans] = [0, 0];
    for (const row of rows("transcriber_assignments")) {
      const [holder, language] = [account(row.user_id), toLocale(String(row.lang_code))];
      if (!holder || !language) orphans++;
      if (!holder || !language || !assignments.add(holder.id, language)) continue;
      ctx.accounts.update(holder.id, {
        fluentLanguages: [...ctx.accounts.get(holder.id)!.fluentLanguages, language],
      });
      added++;
    }
    print(`Transcriber assignments: ${added} new.`);
    if (orphans > 0) print(`Assignments left out, for want of their account or language: ${orphans}.`);
  });
}
