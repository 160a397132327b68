import { definePlugin } from "menuhall";
import { setUpKeyboard } from "./actions/keyboard.ts";
import { setUpOptions } from "./actions/options.ts";
import { setUpYamlKey } from "./actions/yaml-key.ts";
import { Keymap, type Overrides } from "./model/keymap.ts";

export default definePlugin({
  setup(ctx) {
    const keymap = new Keymap(ctx.preference<Overrides>("keys", {}));
    setUpYamlKey(ctx, keymap);
    setUpKeyboard(ctx, keymap);
    setUpOptions(ctx, keymap);
  },
});
