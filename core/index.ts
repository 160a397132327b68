// All that `import ... from "menuhall"` gives. Whatever is here is a promise to every later release.
export { z } from "zod";

export { definePlugin } from "./kernel/plugin.ts";
export type { Context, Locales, Plugin, PluginStatus, Route } from "./kernel/plugin.ts";
export type {
  CommandCall,
  Events,
  Extensions,
  Gates,
  ImportCall,
  KeyPress,
  Questions,
  Services,
  Transforms,
  WithPlayer,
} from "./kernel/hook-types.ts";
export type { ExtensionPoint } from "./kernel/extensions.ts";
export type { Undo } from "./kernel/scope.ts";
export type { Background } from "./kernel/worker.ts";
export { causeOf, Fault } from "./kernel/fault.ts";

export { isAdmin } from "./accounts/account.ts";
export type { Account, Accounts } from "./accounts/account.ts";
export type { Preference } from "./accounts/preferences.ts";
export type { Database } from "./storage/database.ts";

export { Refusal } from "./locale/refusal.ts";
export { baseLanguage, languageName, listOf, literal, msg, toLocale } from "./locale/text.ts";
export type { Phrase, Text, Variables } from "./locale/text.ts";

export type { Entry, Look } from "./menus/entry.ts";
export type { Declaration } from "./menus/plugin-keys.ts";
export type { Call, Query } from "./menus/providers.ts";
export type { MenuLayout, Row } from "./menus/rows.ts";
export type { FoundItem, Page, Ui } from "./session/ui.ts";
export type { User } from "./session/user.ts";

export { decodeText, encodeText } from "./files/text.ts";
export type { DecodedText, TextStyle } from "./files/text.ts";
export { diskRefusal } from "./files/disk.ts";
export { flushFolder, writeDurably } from "./files/write.ts";
