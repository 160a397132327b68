import type { Context } from "menuhall";
import type { Backpacks } from "./backpacks.ts";
import { ITEMS, nameOf } from "./items.ts";

/** The code that `menus/backpack.yaml` names. */
export function setUpMenus(ctx: Context, backpacks: Backpacks): void {
  const help = ctx.use("help");

  ctx.list("places", () =>
    ITEMS.map(({ id }) => ({ id, text: `backpack-search-${id}`, args: { item: id } })),
  );

  ctx.action<{ item: string }>("take", async ({ user, ui, args: { item } }) => {
    if (!(await ctx.gate("backpack:take", { user, ui, item }))) return;
    backpacks.add(user, item);
    user.speak("backpack-taken", { item: nameOf(item) });
    help.reveal(user, { category: "field_guide", entry: item });
  });

  ctx.list("slots", ({ user }) =>
    backpacks.slots(user).map((item, slot) => {
      const id = `slot_${slot + 1}`;
      if (!item) return { id, text: "backpack-empty-slot", disabled: "backpack-nothing-here" };
      const glyph = ITEMS.find((each) => each.id === item)?.glyph;
      return { id, text: nameOf(item), look: { glyph }, args: { slot, item } };
    }),
  );

  ctx.vars<{ item: string }>("item", ({ args }) => ({ name: nameOf(args.item) }));

  ctx.action<{ item: string }>("examine", ({ user, ui, args }) =>
    help.open({ user, ui }, { category: "field_guide", entry: args.item }),
  );

  ctx.action<{ slot: number; item: string }>("drop", ({ user, ui, args }) => {
    backpacks.drop(user, args.slot);
    user.speak("backpack-dropped", { item: nameOf(args.item) });
    ui.close();
  });
}
