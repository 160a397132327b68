import { definePlugin, listOf, msg } from "menuhall";
import type {} from "menuhall/plugins/alerts";
import type {} from "menuhall/plugins/chat";
import type {} from "menuhall/plugins/help";
import path from "node:path";
import { setUpMenus } from "./actions.ts";
import type {} from "./api.ts";
import { Backpacks } from "./backpacks.ts";
import { ITEMS, nameOf } from "./items.ts";

export default definePlugin({
  setup(ctx) {
    const backpacks = new Backpacks(ctx.db);
    setUpMenus(ctx, backpacks);

    ctx.extend("chat:commands", {
      id: "backpack",
      description: "backpack-command",
      run({ user }) {
        const names = backpacks.slots(user).flatMap((item) => (item ? [nameOf(item)] : []));
        return names.length > 0 ? msg("backpack-contents", { items: listOf(names) }) : "backpack-is-empty";
      },
    });

    ctx.extend("alerts:events", {
      id: "backpack_take",
      label: "backpack-alert-event",
      before: "backpack:take",
      trigger: {
        field: "triggered_items",
        choices: () => ITEMS.map(({ id }) => ({ id, text: nameOf(id) })),
        of: ({ item }) => item,
      },
    });

    const lantern = { file: path.join(ctx.dir, "images", "lantern.svg"), alt: "backpack-lantern-alt" };
    ctx.extend("help:categories", {
      id: "field_guide",
      name: "backpack-guide",
      description: "backpack-guide-description",
      hidden: true,
      template: "backpack-guide-page",
      entries: ITEMS.map(({ id, grams }) => ({
        id,
        title: nameOf(id),
        aliases: [`backpack-alias-${id}`],
        data: { grams, about: msg(`backpack-about-${id}`) },
        images: id === "lantern" ? [lantern] : [],
      })),
    });
  },
});
