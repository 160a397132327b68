import type { Context } from "menuhall";
import type {} from "menuhall/plugins/documents";
import { DocumentWork } from "./document-work.ts";
import { Freshness } from "./freshness.ts";
import { Glossary } from "./glossary.ts";
import type * as memory from "./memory.ts";
import { MessageWork } from "./message-work.ts";
import { Messages } from "./messages.ts";
import { Records } from "./records.ts";
import type * as tasks from "./tasks.ts";
import type { Subject, Work } from "./work.ts";

export type Model = ReturnType<typeof createModel>;

/** The plugin's data and rules, which know no menus. */
export function createModel(ctx: Context) {
  const documents = ctx.use("documents");
  const records = new Records(ctx.db);
  const freshness = new Freshness(records, !ctx.serving);
  const messages = new Messages(ctx.locales, records, ctx.serverDir);
  const worker = ctx.worker<typeof tasks>("model/tasks", { seconds: 20, megabytes: 512 });
  const parts = { documents, records, freshness, worker, serverDir: ctx.serverDir };
  return {
    ...parts,
    messages,
    glossary: new Glossary(ctx.db),
    memory: ctx.worker<typeof memory>("model/memory"),
    workOn: ({ document, plugin, locale }: Subject): Work =>
      plugin === undefined
        ? new DocumentWork(parts, document!, locale)
        : new MessageWork(messages, plugin, locale),
  };
}
