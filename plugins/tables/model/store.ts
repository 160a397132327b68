import { eq, lt, sql } from "drizzle-orm";
import { integer, sqliteTable, text } from "drizzle-orm/sqlite-core";
import type { Database } from "menuhall";
import { peopleAt, type Person, type Table } from "./table.ts";

const rows = sqliteTable("tables_open", {
  id: integer().primaryKey({ autoIncrement: true }),
  changedAt: integer("changed_at").notNull(),
  data: text({ mode: "json" }).$type<Omit<Table, "id">>().notNull(),
});

/** Every table, read from memory. A change reaches the database first, so one that fails has changed nothing. */
export class TableStore {
  private readonly tables = new Map<number, Table>();
  private readonly byPerson = new Map<number, Table>();
  /** Prepared once, since every move runs it. */
  private readonly update;

  constructor(private readonly db: Database) {
    this.update = db
      .update(rows)
      .set({ changedAt: sql`${sql.placeholder("now")}`, data: sql`${sql.placeholder("json")}` })
      .where(eq(rows.id, sql.placeholder("id")))
      .prepare();
    for (const { id, data } of db.select().from(rows).all()) this.remember({ ...data, id });
  }

  /** Oldest first. */
  all(): Table[] {
    return [...this.tables.values()];
  }

  get(id: number): Table | undefined {
    return this.tables.get(id);
  }

  of({ id }: Pick<Person, "id">): Table | undefined {
    return this.byPerson.get(id);
  }

  unchangedSince(time: number): Table[] {
    const old = this.db.select({ id: rows.id }).from(rows).where(lt(rows.changedAt, time)).all();
    return old.flatMap(({ id }) => this.get(id) ?? []);
  }

  create(data: Omit<Table, "id">): Table {
    const { lastInsertRowid } = this.db.insert(rows).values({ changedAt: Date.now(), data }).run();
    return this.remember({ ...data, id: Number(lastInsertRowid) });
  }

  save(table: Table): Table {
    const { id, ...data } = table;
    this.update.run({ id, now: Date.now(), json: JSON.stringify(data) });
    this.forgetPeople(id);
    return this.remember(table);
  }

  remove({ id }: Table): void {
    this.db.delete(rows).where(eq(rows.id, id)).run();
    this.forgetPeople(id);
    this.tables.delete(id);
  }

  private remember(table: Table): Table {
    this.tables.set(table.id, table);
    for (const { id } of peopleAt(table)) this.byPerson.set(id, table);
    return table;
  }

  private forgetPeople(tableId: number): void {
    for (const { id } of peopleAt(this.tables.get(tableId)!)) this.byPerson.delete(id);
  }
}
