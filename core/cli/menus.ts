import { InvalidArgumentError, type Command } from "commander";
import path from "node:path";
import { packageRoot } from "../files/folders.ts";
import type { Host } from "../host/host.ts";
import { isInside } from "../files/paths.ts";
import type { Args } from "../api/entries.ts";
import { MAIN_MENU, type Menu, type Origin } from "../menus/menu.ts";
import { renderRow } from "../menus/render.ts";
import { NO_ARGS, rowsOfMenu } from "../menus/rows.ts";
import { Player } from "../session/player.ts";
import type { User } from "../api/user.ts";
import { parseLocale } from "./locales.ts";
import type { Terminal } from "./terminal.ts";
import { counted, listed } from "./wording.ts";

const VIEWERS = ["pending", "player", "admin", "owner"];

export function addMenus(program: Command, terminal: Terminal): void {
  program
    .command("menus")
    .description("print the menu tree, with the plugin and file that each item comes from")
    .option(
      "--as <role>",
      `who is looking: ${VIEWERS.join(", ")}, or a plugin's role, as plugin.role`,
      parseViewer,
      "player",
    )
    .option("--locale <code>", "their language", parseLocale)
    .action(async ({ as, locale }: { as: string; locale?: string }) => {
      terminal.requireFolder();
      const host = await terminal.boot("inspect", { onFault: terminal.report });
      const account = await host.accounts.create({
        name: VIEWERS.includes(as) ? as : "player",
        passwordHash: "",
        role: as === "admin" || as === "owner" ? as : "player",
        approved: as !== "pending",
        locale: locale ?? host.running.locales.pick(),
      });
      if (!VIEWERS.includes(as)) host.roles.set(account, as, true);
      const user = new Player(account, {
        context: host.sessions.context,
        client: undefined,
        screens: [],
        gone: false,
        logOut: () => undefined,
      });
      const outline = new Outline(host, user, terminal.print);
      terminal.print(`${user.format(host.running.menus.get(MAIN_MENU)!.title)} (${MAIN_MENU})`);
      outline.walk(host.running.menus.get(MAIN_MENU)!, NO_ARGS, "  ");

      const openers = [...host.running.menus.values()].flatMap(({ items, escape }) => [...items, escape]);
      const byCode = [...host.running.menus.keys()].filter(
        (id) => id !== MAIN_MENU && !openers.some((item) => item?.open === id),
      );
      if (byCode.length > 0) terminal.print(`Only code opens ${listed(byCode)}.`);
    });
}

function parseViewer(role: string): string {
  if (VIEWERS.includes(role) || role.includes(".")) return role;
  throw new InvalidArgumentError(
    `Allowed choices are ${VIEWERS.join(", ")}, and a plugin's role, as plugin.role.`,
  );
}

/** Prints each menu once. A list is one line, and what it opens is shown for its first entry. */
class Outline {
  private readonly printed = new Set<string>();

  constructor(
    private readonly host: Host,
    private readonly user: User,
    private readonly print: (line: string) => void,
  ) {}

  walk(menu: Menu, args: Args, indent: string): void {
    const { menus, catalog } = this.host.running;
    this.printed.add(menu.id);
    const rows = rowsOfMenu(menus, menu, this.user, args);
    for (const item of menu.items) {
      const own = rows.filter((row) => row.item === item.id || row.id === `${item.id}:empty`);
      const [first] = own;
      if (!first) continue;
      const { text } = renderRow(first, catalog.translator(this.user.locale));
      const more = own.length > 1 ? `, and ${counted(own.length - 1, "other")}` : "";
      const target = first.opens ? menus.get(item.open!) : undefined;
      const isRepeat = target && this.printed.has(target.id);
      const facts = [
        `${menu.id}.${item.id}`,
        ...(item.open ? [`opens ${item.open}${isRepeat ? " as above" : ""}`] : []),
        `from ${item.origin.plugin}`,
        this.where(item.origin),
      ];
      this.print(`${indent}${text}${more} (${facts.join(", ")})`);
      if (target && !isRepeat) this.walk(target, first.args, `${indent}  `);
    }
  }

  private where({ file = "", line }: Origin): string {
    const root = [packageRoot, this.host.dir]
      .sort((a, b) => b.length - a.length)
      .find((dir) => isInside(dir, file));
    return `${root ? path.relative(root, file) : file}:${line}`;
  }
}
