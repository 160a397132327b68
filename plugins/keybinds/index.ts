import { definePlugin } from "menuhall";
import { keybindsSchema } from "./keybind.ts";
import { Keyboard } from "./keyboard.ts";
import { Keymap, type Overrides } from "./keymap.ts";
import { pressOf } from "./keys.ts";
import { setUpOptions } from "./options.ts";

const CLIENTS = { v11: "v11 clients", browser: "browsers" };

export default definePlugin({
  setup(ctx) {
    const keymap = new Keymap(ctx.preference<Overrides>("keys", {}));
    const keyboard = new Keyboard(ctx, keymap);

    // Warnings, not faults: these keys may work in other clients, and players can change them.
    const outOfReach = () =>
      keymap.all.flatMap(({ id, keys, where }) =>
        (Object.entries(CLIENTS) as [keyof typeof CLIENTS, string][])
          .filter(([family]) => keys.every((key) => ctx.clientsThatKeep(pressOf(key)).includes(family)))
          .map(
            ([, clients]) =>
              `${where}: ${clients} cannot send ${keys.join(" or ")}. Give ${id} a second key.`,
          ),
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
