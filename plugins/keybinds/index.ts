import { definePlugin } from "menuhall";
import { keybindsSchema } from "./keybind.ts";
import { Keyboard } from "./keyboard.ts";
import { Keymap, type Overrides } from "./keymap.ts";
import { reachesFromV11 } from "./keys.ts";
import { setUpOptions } from "./options.ts";

export default definePlugin({
  setup(ctx) {
    const keymap = new Keymap(ctx.preference<Overrides>("keys", {}));
    const keyboard = new Keyboard(ctx, keymap);

    // Warnings, not faults: these keys still work in the bundled web client, and players can change them.
    const outOfReach = () =>
      keymap.all
        .filter(({ keys }) => !keys.some(reachesFromV11))
        .map(
          ({ id, keys, where }) =>
            `${where}: v11 clients cannot send ${keys.join(" or ")}. Give ${id} a second key.`,
        );

    ctx.yamlKey({
      on: "file",
      schema: keybindsSchema,
      apply(files) {
        keymap.load(files, ctx.transform("keybinds:gamePlugins", new Set()));
        for (const warning of outOfReach()) ctx.log.warn(warning);
      },
    });
    ctx.on("cli:check", ({ print }) => outOfReach().forEach((warning) => print(warning)));

    ctx.on("client:key", (press) => keyboard.press(press));
    ctx.on("menu:render", (layout) => keyboard.addHints(layout));
    ctx.action("help", (call) => keyboard.offerKeysHere(call));
    setUpOptions(ctx, keymap);
  },
});
