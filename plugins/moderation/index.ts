import { definePlugin, z } from "menuhall";
import { setUpAddresses } from "./actions/addresses.ts";
import { setUpIgnoring } from "./actions/ignoring.ts";
import { setUpLog } from "./actions/log.ts";
import { setUpMessages } from "./actions/messages.ts";
import { setUpPlayers } from "./actions/players.ts";
import { setUpReports } from "./actions/reports.ts";
import { setUpSanctions } from "./actions/sanctions.ts";
import { Addresses } from "./model/addresses.ts";
import { RecentLines } from "./model/recent-lines.ts";
import { Sanctions } from "./model/sanctions.ts";

export default definePlugin({
  settings: z.strictObject({
    addressDays: z
      .number()
      .min(0)
      .max(3650)
      .default(30)
      .describe("Days that a player's address is kept, or 0 to keep none."),
  }),

  setup(ctx) {
    const sanctions = new Sanctions(ctx.db, ctx.now);
    const addresses = new Addresses(ctx.db, ctx.now, ctx.settings.addressDays);
    const lines = new RecentLines();

    setUpPlayers(ctx, sanctions);
    setUpSanctions(ctx, sanctions, addresses);
    setUpAddresses(ctx, addresses);
    setUpIgnoring(ctx);
    setUpMessages(ctx, sanctions, lines);
    setUpReports(ctx, sanctions, lines);
    setUpLog(ctx, sanctions);
  },
});
