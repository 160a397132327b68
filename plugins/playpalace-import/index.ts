import { definePlugin } from "menuhall";
import { setUpImport } from "./commands/import.ts";

export default definePlugin({
  setup(ctx) {
    setUpImport(ctx);
  },
});
