import { definePlugin, toLocale } from "menuhall";
import { Assignments } from "./assignments.ts";
import { addFluency } from "./fluency.ts";
import { addPending } from "./pending.ts";
import { addRoster } from "./roster.ts";

export default definePlugin({
  setup(ctx) {
    const assignments = new Assignments(ctx.db, ctx.accounts);

    // Admins too: to do a transcriber's work, they make themselves one.
    ctx.on("documents:rights", (rights) => {
      rights.languages = assignments.languagesOf(rights.account);
    });

    addFluency(ctx, assignments);
    addRoster(ctx, assignments);
    addPending(ctx, assignments, ctx.use("documents"));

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
  },
});
