import { definePlugin } from "menuhall";
import { eights } from "./model/rules.ts";

export default definePlugin({
  setup: (ctx) => void ctx.extend("games:rules", eights(ctx.use("games").cards)),
});
