import type { Command } from "commander";
import { readConfig } from "../folder/config.ts";
import type { Host } from "../host/host.ts";
import { slipsInCode } from "../host/slips.ts";
import { causeOf, Fault, reporting, type Report } from "../kernel/fault.ts";
import { undefinedInCode, unknownVariables } from "../locale/audit.ts";
import { createHttpServer } from "../net/http.ts";
import { databaseFault } from "../storage/health.ts";
import { messageSetsOf } from "./locales.ts";
import { describeWaiting } from "./plugins.ts";
import type { Terminal } from "./terminal.ts";
import { verdict } from "./wording.ts";

export function addCheck(program: Command, terminal: Terminal): void {
  program
    .command("check")
    .description("find the faults in the server folder, without starting or changing anything")
    .action(async () => {
      terminal.requireFolder();
      const found = new Set<string>();
      const report = (fault: Fault) => void found.add(String(fault));
      if (!terminal.isServerFolder)
        terminal.warn(`${terminal.dir} has no menuhall.yaml or database, so it is checked as a new server.`);
      const databaseTrouble = databaseFault(terminal.dir);
      if (databaseTrouble) report(databaseTrouble);
      const logged: LogLine[] = [];
      const host = await terminal.boot("inspect", {
        onFault: report,
        config: readConfig(terminal.dir, report),
        logTo: { write: (line) => logged.push(JSON.parse(line) as LogLine) },
      });
      const notes = [...host.running.notes, ...describeWaiting(host.plugins.statuses())];
      await examine(host, terminal, report);
      await terminal.close(); // A plugin may log an error as it unloads, too.
      for (const line of logged.filter(({ level }) => level === "error" || level === "fatal"))
        report(host.errors.locate(faultIn(line)));

      found.forEach(terminal.report);
      notes.forEach(terminal.print);
      terminal.print(verdict(found.size));
    });
}

/** Looks for what start-up does not. */
async function examine(host: Host, terminal: Terminal, report: Report): Promise<void> {
  // Tries the certificate, and does not listen.
  reporting(report, () =>
    createHttpServer(host.dir, host.running.config, host.registries.routes, host.errors),
  );
  // Start-up reads no further in a plugin that fails, but its modder wants to hear of everything at once.
  for (const { content } of host.plugins.known.filter(({ failure }) => failure))
    [...content.menuFaults, ...content.messageFaults].forEach(report);
  const { sets, all } = messageSetsOf(host);
  for (const set of sets) [...undefinedInCode(set, all), ...unknownVariables(set, all)].forEach(report);
  slipsInCode(host.plugins.known, (role) => host.roles.mistakeIn(role)).forEach(report);
  await host.hooks.emit("cli:check", { ...terminal.call([], {}), report });
}

interface LogLine {
  level: string;
  plugin?: string;
  msg?: string;
  err?: { message?: string; stack?: string };
}

function faultIn({ plugin = "The server", msg = "", err }: LogLine): Fault {
  const detail = err?.message && !msg.includes(causeOf(err.message)) ? err.message : "";
  const words = causeOf([msg, detail].filter(Boolean).join(": "));
  const fault = new Fault("error-logged", `${plugin} logged an error: ${words}`);
  fault.cause = Object.assign(new Error(), { stack: err?.stack });
  return fault;
}
