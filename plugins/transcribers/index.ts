import { definePlugin } from "menuhall";
import { setUpFluency } from "./actions/fluency.ts";
import { setUpPending } from "./actions/pending.ts";
import { setUpRoster } from "./actions/roster.ts";
import { setUpImport } from "./commands/import.ts";
import { Assignments } from "./model/assignments.ts";

export default definePlugin({
  setup(ctx) {
    const assignments = new Assignments(ctx.db, ctx.accounts);

    // Admins too: to do a transcriber's work, they make themselves one.
    ctx.on("documents:rights", (rights) => {
      rights.languages = assignments.languagesOf(rights.account);
    });

    setUpFluency(ctx, assignments);
    setUpRoster(ctx, assignments);
    setUpPending(ctx, assignments, ctx.use("documents"));
    setUpImport(ctx, assignments);
  },
});
