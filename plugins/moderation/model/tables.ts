import { integer, sqliteTable, text } from "drizzle-orm/sqlite-core";
import type { Account } from "menuhall";

export const sanctions = sqliteTable("moderation_sanctions", {
  userId: integer("user_id").notNull(),
  kind: text({ enum: ["mute", "ban"] }).notNull(),
  reason: text().notNull(),
  /** Null is for good. */
  until: integer(),
  /** Nobody of a lower rank may lift or change it. */
  byRank: integer("by_rank").notNull(),
  formerRole: text("former_role").$type<Account["role"]>().notNull(),
});

export const addresses = sqliteTable("moderation_addresses", {
  userId: integer("user_id").notNull(),
  address: text().notNull(),
  seenAt: integer("seen_at").notNull(),
});

/** These outlast the banned account, so deleting that does not let its player back. */
export const barredAddresses = sqliteTable("moderation_barred_addresses", {
  address: text().notNull(),
  bannedId: integer("banned_id").notNull(),
  seenAt: integer("seen_at").notNull(),
  until: integer().notNull(),
});

export const ignores = sqliteTable("moderation_ignores", {
  userId: integer("user_id").notNull(),
  ignoredId: integer("ignored_id").notNull(),
});

/** Only those that are open. One that is closed lives on as a line of the log. */
export const reports = sqliteTable("moderation_reports", {
  id: integer().primaryKey({ autoIncrement: true }),
  at: integer().notNull(),
  reporterId: integer("reporter_id"),
  aboutId: integer("about_id").notNull(),
  reason: text().notNull(),
  lines: text({ mode: "json" }).$type<string[]>().notNull(),
});

/** Names are kept as they were, so that a line still makes sense after an account has gone. */
export const log = sqliteTable("moderation_log", {
  id: integer().primaryKey({ autoIncrement: true }),
  at: integer().notNull(),
  byName: text("by_name").notNull(),
  step: text().notNull(),
  targetId: integer("target_id"),
  targetName: text("target_name"),
  targetRank: integer("target_rank"),
  detail: text(),
  milliseconds: integer(),
});
