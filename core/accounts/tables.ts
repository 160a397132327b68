import { integer, primaryKey, sqliteTable, text } from "drizzle-orm/sqlite-core";
import type { Account } from "./account.ts";

export const users = sqliteTable("users", {
  id: integer().primaryKey({ autoIncrement: true }),
  uuid: text().notNull().unique(),
  name: text("username").notNull(),
  key: text("username_key").notNull().unique(),
  passwordHash: text("password_hash").notNull(),
  role: text({ enum: ["banned", "player", "admin", "owner"] }).notNull(),
  approved: integer({ mode: "boolean" }).notNull(),
  locale: text().notNull(),
  fluentLanguages: text("fluent_languages", { mode: "json" }).$type<readonly string[]>().notNull(),
  /** Epoch milliseconds. Null for what happened before these were kept. */
  createdAt: integer("created_at"),
  seenAt: integer("seen_at"),
});

/** What each account's names, past and present, look and sound like. */
export const nameKeys = sqliteTable(
  "menuhall_name_keys",
  { key: text().notNull(), userId: integer("user_id").notNull() },
  (table) => [primaryKey({ columns: [table.key, table.userId] })],
);

/** One row for each device that stays logged in. Expiries are epoch seconds. */
export const logins = sqliteTable("logins", {
  id: integer().primaryKey({ autoIncrement: true }),
  userId: integer("user_id").notNull(),
  sessionHash: text("session_hash").notNull().unique(),
  sessionExpiresAt: integer("session_expires_at").notNull(),
  refreshHash: text("refresh_hash").notNull().unique(),
  refreshExpiresAt: integer("refresh_expires_at").notNull(),
});

export const preferences = sqliteTable(
  "preferences",
  {
    userId: integer("user_id").notNull(),
    name: text().notNull(),
    value: text({ mode: "json" }).notNull(),
  },
  (table) => [primaryKey({ columns: [table.userId, table.name] })],
);

/** What the command line has done to accounts, for a running server to catch up on. */
export const accountNotices = sqliteTable("account_notices", {
  id: integer().primaryKey({ autoIncrement: true }),
  userId: integer("user_id").notNull(),
  /** Null for a new account. */
  before: text("account_before", { mode: "json" }).$type<Account>(),
  newPassword: integer("new_password", { mode: "boolean" }).notNull(),
});

export const keptTexts = sqliteTable("menuhall_kept_texts", {
  id: integer().primaryKey({ autoIncrement: true }),
  userId: integer("user_id").notNull(),
  key: text().notNull(),
  text: text().notNull(),
  /** The text that its writer went on from, if their client said. */
  base: text(),
});

/** The roles that plugins declare, as `plugin.role`. */
export const grants = sqliteTable(
  "menuhall_grants",
  { userId: integer("user_id").notNull(), role: text().notNull() },
  (table) => [primaryKey({ columns: [table.userId, table.role] })],
);
