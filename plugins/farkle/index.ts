import { definePlugin } from "menuhall";
import { farkle } from "./model/rules.ts";

export default definePlugin({
  setup: (ctx) => void ctx.extend("games:rules", farkle(ctx.use("games").dice)),
});
