import { msg, type Context, type User, type z } from "menuhall";
import { optionsOf } from "../model/match.ts";
import type { Table } from "../model/table.ts";
import type { OpenTables } from "./open-tables.ts";

/** A game's options: a form for the host, and a list for everybody else. */
export function setUpGameOptions(ctx: Context, tables: OpenTables): void {
  const valuesAt = (table: Table) => optionsOf(tables.gameOf(table)!, table.match?.options ?? table.options);
  const schemaAt = (table: Table) => tables.gameOf(table)!.options as z.ZodType<object, object>;
  const fieldsAt = (table: Table) =>
    ctx.locales.describeForm(`${table.game}-options`, schemaAt(table), valuesAt(table));

  ctx.condition("hasOptions", ({ user }) => {
    const table = tables.tableOf(user);
    return table !== undefined && schemaAt(table)?.safeParse !== undefined;
  });
  ctx.list("gameOptions", ({ user }) => fieldsAt(tables.requireTable(user)));

  const maySet = (table: Table | undefined, user: User) => table?.host.id === user.id && !table.match;
  ctx.action("openOptions", async ({ user, ui }) => {
    const opened = tables.requireTable(user);
    if (!maySet(opened, user)) return ui.open("tables_options");
    const options = await ui.form(`${opened.game}-options`, schemaAt(opened), {
      title: "tables-game-options",
      values: valuesAt(opened),
      signal: tables.games.get(opened.game)!.signal,
      about: () => maySet(tables.tableOf(user), user) && tables.tableOf(user)!.id,
    });
    if (!options) return;
    const before = tables.requireTable(user);
    const table = tables.store.save({ ...before, options });
    const [old, now] = [valuesAt(before), valuesAt(table)].map(
      (values) => (id: string) => JSON.stringify(Reflect.get(values, id)),
    );
    const changed = fieldsAt(table).filter(({ id }) => old!(id) !== now!(id));
    tables.tell(
      table,
      changed.map(({ text, value }) => msg("tables-option-set", { option: text, value })),
    );
  });
}
