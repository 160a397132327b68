// Alerts that stand before menu items: the event `menu_item`, and those that YAML declares.
import { msg, z, type Context, type Declaration, type DeclaredItem, type Gates, type Undo } from "menuhall";
import { nameSchema, type AnyEvent, type EventRegistry } from "./event-registry.ts";

export const ITEM_GATE = "menu:choose";

const reference = z.string().regex(/^[^.]+\..+$/, "Expected an item, as menu.item");
const schema = z.array(
  z
    .strictObject({
      id: nameSchema,
      text: z.string().optional().describe("Its name for admins, as the id of a Fluent message."),
      label: z
        .union([z.string(), z.record(z.string(), z.string())])
        .optional()
        .describe("Or as plain text."),
      before: z.union(
        [reference, z.array(reference).min(1)],
        "Expected an item, as menu.item, or a list of them",
      ),
    })
    .refine(
      ({ text, label }) => !text !== !label,
      "Give it either text (a message id) or a label (plain text)",
    ),
  "Expected a list, as in [{ id: shop_buy, label: Buying, before: shop_menu.buy }]",
);

/** The core raises no gate before these, so that a player can always leave. */
const isWayOut = (item: string) => item.endsWith(".back") || item === "main_menu.logout";
const itemIn = (payload: unknown) =>
  `${(payload as Gates[typeof ITEM_GATE]).menu}.${(payload as Gates[typeof ITEM_GATE]).item}`;

export function setUpItemEvents(ctx: Context, events: EventRegistry<AnyEvent>): void {
  let items: readonly DeclaredItem[] = [];
  ctx.on("menu:composed", (composed) => (items = composed.items));
  const choices = () =>
    items
      .map(({ menu, id, text, title }) => ({
        id: `${menu}.${id}`,
        text: msg("alerts-item-choice", { item: text, menu: title }),
      }))
      .filter(({ id }) => !isWayOut(id));
  const trigger = { field: "triggered_items", label: "alerts-triggered-items", choices, of: itemIn };
  // It is newer than 1.0.0, so it gives way to a plugin that has this id already.
  events.add({ id: "menu_item", label: "alerts-event-menu-item", before: ITEM_GATE, trigger }, ctx.name);

  let undos: Undo[] = [];
  ctx.yamlKey({
    on: "file",
    schema,
    apply(files) {
      undos.forEach((undo) => undo());
      undos = files.flatMap((file) => file.value.flatMap((_, index) => declare(file, index, events) ?? []));
    },
  });
}

function declare(
  file: Declaration<z.infer<typeof schema>>,
  index: number,
  events: EventRegistry<AnyEvent>,
): Undo | undefined {
  const { id, text, before } = file.value[index]!;
  const label = text ? file.text(index, "text") : file.text(index);
  const paths = Array.isArray(before)
    ? before.map((_, place) => [index, "before", place])
    : [[index, "before"]];
  const items = paths.flatMap((path, place) => {
    if (!isWayOut([before].flat()[place]!)) return file.itemReference(...path) ?? [];
    file.report("alert-event-invalid", "No alert may stand before Back or Log out.", ...path);
    return [];
  });
  const owner = events.ownerOf(id);
  if (owner)
    return void file.report("alert-event-invalid", `${owner} has an event "${id}" already.`, index, "id");
  return label && items.length > 0
    ? events.add(
        { id, label, before: ITEM_GATE, when: (payload) => items.includes(itemIn(payload)) },
        file.plugin,
      )
    : undefined;
}
