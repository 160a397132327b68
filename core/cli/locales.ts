import { InvalidArgumentError, type Command } from "commander";
import { existsSync } from "node:fs";
import path from "node:path";
import { listFolder, packageRoot } from "../files/folders.ts";
import { encodeText, readTextOrEmpty } from "../files/text.ts";
import { writeDurably } from "../files/write.ts";
import type { Host } from "../host/host.ts";
import { Fault } from "../kernel/fault.ts";
import { audit, readMessageSet, type MessageSet } from "../locale/audit.ts";
import { toLocale } from "../locale/languages.ts";
import { withStubs } from "../locale/update.ts";
import type { Terminal } from "./terminal.ts";
import { counted, verdict } from "./wording.ts";

export function addLocales(program: Command, terminal: Terminal): void {
  const locales = program.command("locales").description("check and prepare translations");
  const load = async () => {
    terminal.requireFolder();
    return messageSetsOf(await terminal.boot("inspect", { onFault: () => undefined }));
  };

  locales
    .command("check")
    .description("report missing, unused and malformed messages, and variables that differ between languages")
    .argument("[plugins...]", "plugin folders; by default, the server's own messages and its added plugins")
    .action(async (folders: string[]) => {
      const { sets, all } = await load();
      const chosen = folders.length > 0 ? folders.map(setInFolder) : sets;
      const findings = chosen.flatMap((set) => audit(set, [...all, ...chosen]));
      findings.forEach(terminal.report);
      terminal.print(verdict(findings.length));
    });

  locales
    .command("update")
    .description("add every untranslated message to a translator's file, as a comment; nothing is dropped")
    .argument("<code>", "the language, such as fr or pt-BR", parseLocale)
    .argument("[plugin]", "a plugin's folder; by default, the server's own file, for all its plugins")
    .action(async (locale: string, folder: string | undefined) => {
      const own = folder === undefined ? undefined : setInFolder(folder);
      const sources = own ? [own] : (await load()).all;
      const home = path.join(own?.dir ?? terminal.dir, "locales");
      const file =
        listFolder(home, /\.ftl$/).find((each) => toLocale(path.basename(each, ".ftl")) === locale) ??
        path.join(home, `${locale}.ftl`);
      const saved = readTextOrEmpty(file);
      const { text, waiting } = withStubs(saved.text, locale, sources);
      if (text !== saved.text) await writeDurably(file, encodeText(text, saved.style));
      if (waiting === 0) return terminal.print(`Every message is translated into ${locale}.`);
      terminal.print(`${terminal.shorten(file)} has ${counted(waiting, "message")} to translate.`);
      terminal.print(
        "Each is there as a comment. Translate it, and take away the number sign and the space.",
      );
    });
}

export function parseLocale(code: string): string {
  const locale = toLocale(code);
  if (!locale) throw new InvalidArgumentError("Expected a language code such as fr or pt-BR.");
  return locale;
}

/** The messages of every plugin that is not off, and the `sets` among them that this server's owner can mend. */
export function messageSetsOf(host: Host): { all: MessageSet[]; sets: MessageSet[] } {
  const known = host.plugins.known.filter(({ scope, failure }) => scope ?? failure);
  const read = (isBundled: boolean) =>
    known
      .filter(({ source }) => (source === "bundled") === isBundled)
      .map(({ dir }) => readMessageSet(dir, "plugin"));
  const sets = [...read(false), readMessageSet(host.dir, "server")];
  return { all: [readMessageSet(packageRoot, "shell"), ...read(true), ...sets], sets };
}

function setInFolder(folder: string): MessageSet {
  const dir = path.resolve(folder);
  if (!existsSync(path.join(dir, "locales")))
    throw new Fault("folder-missing", `There is no folder ${path.join(dir, "locales")}.`);
  return readMessageSet(dir, existsSync(path.join(dir, "core", "kernel")) ? "shell" : "plugin");
}
