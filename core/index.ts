// All that `import ... from "menuhall"` gives. Whatever is here is a promise to every later release.
export { z } from "zod";

export { definePlugin } from "./api/context.ts";
export type { Background, Context, Locales, Plugin, PluginStatus, Route } from "./api/context.ts";
export type {
  CommandCall,
  Events,
  Extensions,
  Gates,
  ImportCall,
  Questions,
  Services,
  Transforms,
  WithPlayer,
} from "./api/hooks.ts";
export type { Entry, Look } from "./api/entries.ts";
export type { Call, Query } from "./api/providers.ts";
export type { DeclaredItem, MenuLayout, Row } from "./api/rows.ts";
export type { ServerControl, SettingsForm } from "./api/server.ts";
export type { FoundItem, Page, Ui } from "./api/ui.ts";
export type { KeyPress, SoundOptions, User } from "./api/user.ts";
export type { Declaration } from "./api/yaml-keys.ts";

export type { ExtensionPoint } from "./kernel/extensions.ts";
export type { Undo } from "./kernel/scope.ts";
export { causeOf, Fault } from "./kernel/fault.ts";

export { createRandom } from "./runtime/random.ts";
export type { Random } from "./runtime/random.ts";

export { isAdmin } from "./accounts/account.ts";
export type { Account, Accounts } from "./accounts/account.ts";
export type { Roles } from "./accounts/roles.ts";
export type { Preference } from "./accounts/preferences.ts";
export type { Database } from "./storage/database.ts";
export { openSqlite } from "./storage/sqlite.ts";

export { diskRefusal } from "./locale/disk-refusal.ts";
export { Refusal } from "./locale/refusal.ts";
export { baseLanguage, languageMistake, matchLanguages, toLocale } from "./locale/languages.ts";
export { duration, timeAgo } from "./locale/times.ts";
export { languageName, listOf, literal, msg } from "./locale/text.ts";
export type { Phrase, Text, Variables } from "./locale/text.ts";

export { fold } from "./text/fold.ts";
export { readMarkdown } from "./text/markdown/article.ts";
export { splitMarkdown } from "./text/markdown/blocks.ts";
export type { MarkdownBlock } from "./text/markdown/blocks.ts";
export type { Article } from "./text/markdown/article.ts";

export { decodeText, encodeText } from "./files/text.ts";
export type { DecodedText, TextStyle } from "./files/text.ts";
export { whenFree } from "./files/busy.ts";
export { isPortableName } from "./files/names.ts";
export { flushFolder, writeDurably } from "./files/write.ts";
