import { and, count, eq, sql } from "drizzle-orm";
import { sqliteTable, text } from "drizzle-orm/sqlite-core";
import type { Account, Database } from "menuhall";
import type { Alert, AlertKey } from "./alert.ts";

// By uuid, since a file may name players whose accounts have yet to be imported.
const table = sqliteTable("alerts_dismissals", {
  event: text().notNull(),
  document: text().notNull(),
  uuid: text("user_uuid").notNull(),
});

const ofAlert = ({ event, document }: AlertKey) => and(eq(table.event, event), eq(table.document, document));

/** Who has dismissed which alert. Dismissing touches no file. */
export class Dismissals {
  /** For the admin's menu, which shows a count at each redraw. */
  private counts = new WeakMap<Alert, number>();
  private readonly find;
  private readonly insert;

  constructor(
    private readonly db: Database,
    private readonly onChange: () => void,
  ) {
    const row = {
      event: sql.placeholder("event"),
      document: sql.placeholder("document"),
      uuid: sql.placeholder("uuid"),
    };
    this.find = db
      .select({ uuid: table.uuid })
      .from(table)
      .where(and(eq(table.event, row.event), eq(table.document, row.document), eq(table.uuid, row.uuid)))
      .prepare();
    this.insert = db.insert(table).values(row).onConflictDoNothing().prepare();
  }

  has(alert: Alert, { uuid }: Account): boolean {
    return alert.dismissedInFile.has(uuid) || this.isStored(alert, uuid);
  }

  count(alert: Alert): number {
    let total = this.counts.get(alert);
    if (total === undefined) {
      const { stored } = this.db.select({ stored: count() }).from(table).where(ofAlert(alert)).get()!;
      total = stored + [...alert.dismissedInFile].filter((uuid) => !this.isStored(alert, uuid)).length;
      this.counts.set(alert, total);
    }
    return total;
  }

  add({ event, document }: AlertKey, uuids: Iterable<string>): void {
    this.change(() => {
      for (const uuid of uuids) this.insert.run({ event, document, uuid });
    });
  }

  /** Hands an alert's dismissals to the document that it now shows. */
  move(alert: AlertKey, document: string): void {
    this.change(() => {
      this.db
        .delete(table)
        .where(ofAlert({ ...alert, document }))
        .run();
      this.db.update(table).set({ document }).where(ofAlert(alert)).run();
    });
  }

  clear(alert: AlertKey): void {
    this.change(() => this.db.delete(table).where(ofAlert(alert)).run());
  }

  forget({ uuid }: Account): void {
    this.change(() => this.db.delete(table).where(eq(table.uuid, uuid)).run());
  }

  private isStored({ event, document }: AlertKey, uuid: string): boolean {
    return this.find.get({ event, document, uuid }) !== undefined;
  }

  private change(work: () => unknown): void {
    this.db.transaction(work);
    this.counts = new WeakMap();
    this.onChange();
  }
}
