import type { Command } from "commander";
import { readConfig } from "../folder/config.ts";
import { slipsInCode } from "../host/slips.ts";
import { reporting, type Fault } from "../kernel/fault.ts";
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
      const host = await terminal.boot("inspect", {
        onFault: report,
        config: readConfig(terminal.dir, report),
      });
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

      found.forEach(terminal.report);
      [...host.running.notes, ...describeWaiting(host.plugins.statuses())].forEach(terminal.print);
      terminal.print(verdict(found.size));
    });
}
