import { definePlugin, z } from "menuhall";
import { serveAsset } from "./routes/assets.ts";
import { serveManifest } from "./routes/manifest.ts";
import { servePage, serveWords } from "./routes/page.ts";

export default definePlugin({
  settings: z.strictObject({
    name: z
      .string()
      .min(1)
      .default("Menuhall")
      .describe("The server's name, in the page's header and title."),
  }),
  setup(ctx) {
    ctx.route("/", servePage(ctx));
    ctx.route("/web/words.json", serveWords(ctx.locales));
    ctx.route("/web/manifest.json", serveManifest(ctx.settings.name));
    ctx.route("/web/*", serveAsset(ctx.dir));
    ctx.on("account:reservedNames", (names) => void names.push(ctx.settings.name));
  },
});
