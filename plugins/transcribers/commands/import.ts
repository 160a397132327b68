import { toLocale, type Context } from "menuhall";
import type { Assignments } from "../model/assignments.ts";

export function setUpImport(ctx: Context, assignments: Assignments): void {
  /** Gives whether it is new. */
  function assign(id: number, language: string): boolean {
    if (!assignments.add(id, language)) return false;
    ctx.accounts.update(id, { fluentLanguages: [...ctx.accounts.get(id)!.fluentLanguages, language] });
    return true;
  }

  ctx.on("cli:import", async ({ rows, account, print, once }) => {
    let [added, orphans] = [0, 0];
    for (const row of rows("transcriber_assignments")) {
      const [holder, language] = [account(row.user_id), toLocale(String(row.lang_code))];
      if (!holder || !language) orphans++;
      else await once(`transcribers:${holder.id}:${language}`, () => assign(holder.id, language) && added++);
    }
    print(`Transcriber assignments: ${added} new.`);
    if (orphans > 0) print(`Assignments left out, for want of their account or language: ${orphans}.`);
  });
}
