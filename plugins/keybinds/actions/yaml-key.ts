import type { Context } from "menuhall";
import { keybindsSchema } from "../model/keybind.ts";
import type { Keymap } from "../model/keymap.ts";
import { pressOf } from "../model/keys.ts";

const CLIENTS = { v11: "v11 clients", browser: "browsers" };

/** Reads `keybinds:` in every file of menus, and warns of keys that some client cannot send. */
export function setUpYamlKey(ctx: Context, keymap: Keymap): void {
  // Warnings, not faults: these keys may work in other clients, and players can change them.
  const outOfReach = () =>
    keymap.all.flatMap(({ id, keys, where }) =>
      (Object.entries(CLIENTS) as [keyof typeof CLIENTS, string][])
        .filter(([family]) => keys.every((key) => ctx.clientsThatKeep(pressOf(key)).includes(family)))
        .map(
          ([, clients]) => `${where}: ${clients} cannot send ${keys.join(" or ")}. Give ${id} a second key.`,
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
}
