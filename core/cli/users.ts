import { Argument, Option, type Command } from "commander";
import { isAdmin, type Account, type Accounts, type Role } from "../accounts/account.ts";
import { Fault, suggest } from "../kernel/fault.ts";
import { namesOf } from "../folder/known-plugins.ts";
import type { Terminal } from "./terminal.ts";
import { counted } from "./wording.ts";

const ROLES = ["player", "admin", "owner"];

/** A server that is running on the same folder takes up each of these changes by itself. */
export function addUsers(program: Command, terminal: Terminal): void {
  const users = program.command("users").description("manage accounts");
  const openHost = () => {
    terminal.requireServerFolder();
    return terminal.boot("command");
  };
  const open = async () => (await openHost()).accounts;

  users
    .command("add")
    .description("create an account; the password comes from a prompt or standard input")
    .argument("<name>")
    .addOption(new Option("--role <role>").choices(ROLES).default("player"))
    .action(async (name: string, { role }: { role: Role }) => {
      terminal.requireFolder();
      const { accounts, running } = await terminal.boot("command");
      const password = await terminal.readPassword();
      const account = await accounts.create({ name, role, locale: running.locales.pick(), password });
      terminal.print(`Added ${account.name} as ${role}.`);
    });

  users
    .command("list")
    .description("list every account with its role")
    .action(async () => {
      const { accounts, roles } = await openHost();
      const all = accounts.all();
      for (const { id, name, role, approved } of all)
        terminal.print(
          `${name}: ${[role, ...(approved ? [] : ["awaiting approval"]), ...roles.grantedTo({ id })].join(", ")}`,
        );
      terminal.print(`${counted(all.length, "account")}.`);
    });

  users
    .command("role")
    .description("set an account's role; any role but banned also approves it")
    .argument("<name>")
    .addArgument(new Argument("<role>").choices(["banned", ...ROLES]))
    .action(async (name: string, role: Role) => {
      const accounts = await open();
      const { id, approved } = named(accounts, name);
      const account = accounts.update(id, { role, approved: approved || role !== "banned" });
      terminal.print(`The role of ${account.name} is now ${role}.`);
    });

  const grants = { grant: "give an account a role that a plugin declares", revoke: "take such a role back" };
  for (const [verb, description] of Object.entries(grants)) {
    users
      .command(verb)
      .description(description)
      .argument("<name>")
      .argument("<role>", "as plugin.role, such as board.moderator")
      .action(async (name: string, role: string) => {
        const { accounts, roles } = await openHost();
        const account = named(accounts, name);
        const isNews = roles.set(account, role, verb === "grant");
        await terminal.call([], {}).tellServer("menuhall:roles");
        const states = verb === "grant" ? ["already has", "now has"] : ["did not have", "no longer has"];
        terminal.print(`${account.name} ${states[Number(isNews)]} the role ${role}.`);
        if (verb === "revoke" && isAdmin(account)) terminal.print("As an admin, they still have every role.");
      });
  }

  users
    .command("rename")
    .description("change an account's name; the old one still logs in")
    .argument("<name>")
    .argument("<new-name>")
    .action(async (name: string, newName: string) => {
      const accounts = await open();
      const before = named(accounts, name);
      terminal.print(`${before.name} is now ${accounts.rename(before.id, newName).name}.`);
    });

  users
    .command("password")
    .description("reset a password, from a prompt or standard input, and log the account out everywhere")
    .argument("<name>")
    .action(async (name: string) => {
      const accounts = await open();
      const account = named(accounts, name);
      await accounts.setPassword(account.id, await terminal.readPassword());
      terminal.print(`The password of ${account.name} has been reset.`);
    });
}

function named(accounts: Accounts, name: string): Account {
  const account = accounts.find(name);
  if (account) return account;
  throw new Fault(
    "account-unknown",
    `There is no account "${name}".${suggest(name, namesOf(accounts.all()))}`,
  );
}
