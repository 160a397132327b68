import { Option, type Command } from "commander";
import type { Role } from "../accounts/account.ts";
import type { Terminal } from "./terminal.ts";

export function addUsers(program: Command, terminal: Terminal): void {
  const users = program.command("users").description("manage accounts");

  users
    .command("add")
    .description("create an account; the password comes from a prompt or standard input")
    .argument("<name>")
    .addOption(new Option("--role <role>").choices(["player", "admin", "owner"]).default("player"))
    .action(async (name: string, { role }: { role: Role }) => {
      const { accounts, locales } = await terminal.boot("command");
      const account = await accounts.create({
        name,
        role,
        locale: locales.pick(),
        password: await terminal.readPassword(),
      });
      terminal.print(`Added ${account.name} as ${role}.`);
    });
}
