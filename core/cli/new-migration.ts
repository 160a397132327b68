import type { Command } from "commander";
import { existsSync } from "node:fs";
import path from "node:path";
import { listFolder } from "../files/folders.ts";
import { readText } from "../files/text.ts";
import { writeDurably } from "../files/write.ts";
import { readConfig } from "../folder/config.ts";
import { discover } from "../folder/discovery.ts";
import { Fault } from "../kernel/fault.ts";
import { journalFileIn, readMigrations } from "../storage/migration-files.ts";
import type { Terminal } from "./terminal.ts";
import { listed } from "./wording.ts";

interface Journal {
  entries: { when: number }[];
}

export function addNewMigration(group: Command, terminal: Terminal): void {
  group
    .command("migration")
    .description("add an SQL file to a plugin's migrations, with its entry in the journal")
    .argument("<name>", "what it does, such as add_notices")
    .option(
      "--plugin <name>",
      "whose it is; by default, the plugin that you are in, or the server's only one",
    )
    .action(async (name: string, { plugin }: { plugin?: string }) => {
      if (!/^\w[\w-]{0,60}$/.test(name))
        throw new Fault("migration-files", "A migration's name holds only letters, digits, _ and -.");
      const folder = path.join(pluginFolder(terminal, name, plugin), "migrations");
      const file = journalFileIn(folder);
      // A journal that is faulty is not to be added to.
      if (existsSync(file) || listFolder(folder, /\.sql$/).length > 0) readMigrations(folder);
      const journal = (
        existsSync(file) ? JSON.parse(readText(file).text) : { version: "7", dialect: "sqlite", entries: [] }
      ) as Journal;
      const { entries } = journal;
      const tag = `${String(entries.length).padStart(4, "0")}_${name}`;
      const entry = {
        idx: entries.length,
        version: "6",
        when: Math.max(Date.now(), (entries.at(-1)?.when ?? 0) + 1),
        tag,
        breakpoints: true,
      };
      const sql = path.join(folder, `${tag}.sql`);
      if (existsSync(sql))
        throw new Fault("migration-files", "This file is there already. Choose another name.", { file: sql });
      await writeDurably(
        sql,
        "-- Start each table's name with the plugin's. This runs once, when it first holds a statement.\n",
      );
      await writeDurably(file, `${JSON.stringify({ ...journal, entries: [...entries, entry] }, null, 2)}\n`);
      terminal.print(`Wrote ${terminal.shorten(sql)}. Put your SQL in it.`);
    });
}

function pluginFolder({ dir }: Terminal, migration: string, wanted: string | undefined): string {
  if (!wanted && existsSync(path.join(dir, "plugin.yaml"))) return dir;
  const ignore = () => undefined;
  const own = discover(dir, readConfig(dir, ignore), ignore).filter(({ source }) => source === "folder");
  const found =
    own.find(({ name }) => name === (wanted ?? migration)) ??
    (!wanted && own.length === 1 ? own[0] : undefined);
  if (found) return found.dir;
  const cure =
    own.length > 0
      ? `Give --plugin with one of ${listed(own.map(({ name }) => name))}.`
      : "Run this in the plugin's folder.";
  throw new Fault(
    "plugin-unknown",
    `${wanted ? `This server's plugins folder has no "${wanted}".` : "Whose migration is it?"} ${cure}`,
  );
}
