import { causeOf, Fault, Refusal, type Context, type User, type WithPlayer } from "menuhall";
import type { ChatCommand } from "../api.ts";
import type { Online } from "./online.ts";
import { requireApproval, type ChatSender } from "./sender.ts";

/** Runs the `/commands` that plugins add, and adds chat's own. */
export function setUpSlashCommands(ctx: Context, chat: ChatSender, online: Online): void {
  const commands = new Map<string, { command: ChatCommand; plugin: string }>();
  ctx.extensionPoint("chat:commands", (command, plugin) => {
    const { id } = command;
    if (!/^[^\s/]+$/.test(id) || id !== id.toLowerCase())
      throw new Fault(
        "chat-command",
        `A command's id is one word in lower case, with no slash, not "${id}".`,
      );
    commands.set(id, { command, plugin });
    return () => void commands.delete(id);
  });

  const mayUse = (user: User, command: ChatCommand) => command.when?.(user) ?? true;

  async function run({ user, ui }: WithPlayer, name: string, text: string): Promise<true | undefined> {
    const found = commands.get(name);
    if (!found || !mayUse(user, found.command)) return undefined;
    const { command, plugin } = found;
    try {
      requireApproval(user);
      const result = await command.run({ user, ui, text: text.trim() });
      // If its plugin has unloaded meanwhile, its messages have gone too.
      if (result && commands.get(name) === found) user.speak(result);
    } catch (error) {
      if (!(error instanceof Refusal))
        ctx.log.error({ plugin, err: error }, `The command /${name} of ${plugin} threw: ${causeOf(error)}`);
      const isRefusal = error instanceof Refusal && commands.get(name) === found;
      user.speak(isRefusal ? error.text : "chat-command-failed", { name });
    }
    return true;
  }
  ctx.on("client:command", (call) => run(call, call.name, call.text));

  ctx.extend("chat:commands", {
    id: "help",
    description: "chat-help-description",
    async run({ user, ui }) {
      const lines = [...commands.values()]
        .filter(({ command }) => mayUse(user, command))
        .map(({ command: { id, description } }) =>
          user.format("chat-help-line", { name: id, description: user.format(description) }),
        );
      await ui.view("chat-help-title", lines.sort().join("\n"));
    },
  });
  ctx.extend("chat:commands", {
    id: "who",
    description: "chat-who-description",
    run: () => online.summary(),
  });
  ctx.extend("chat:commands", {
    id: "global",
    description: "chat-global-description",
    run: (call) => chat.send(call, "global", call.text),
  });
}
