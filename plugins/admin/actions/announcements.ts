import { isAdmin, listOf, msg, Refusal, type Context, type Text, type User, type WithPlayer } from "menuhall";
import type { ChatCommand } from "menuhall/plugins/chat";
import { setImmediate as nextTurn } from "node:timers/promises";

const MAX_LENGTH = 1000;
/** Telling thousands in one go would hold up everybody's input. */
const LISTENERS_PER_TURN = 200;

export async function tellEverybody(ctx: Context, text: Text): Promise<void> {
  for (const [index, listener] of ctx.users().entries()) {
    if (index > 0 && index % LISTENERS_PER_TURN === 0) await nextTurn();
    listener.play("notify.ogg");
    listener.speak(text, undefined, "activity");
  }
}

/** Broadcasts, and the commands /broadcast and /admins. */
export function setUpAnnouncements(ctx: Context, onlineStaff: () => User[]): void {
  async function broadcast({ user, ui }: WithPlayer, typed?: string): Promise<void> {
    const mayBroadcast = () => {
      if (!isAdmin(user)) throw new Refusal("admin-only");
    };
    mayBroadcast();
    const message = typed || (await ui.input("admin-broadcast-prompt", { maxLength: MAX_LENGTH }));
    if (!message) return;
    mayBroadcast();
    if (message.length > MAX_LENGTH)
      throw new Refusal("input-too-long", { length: message.length, max: MAX_LENGTH });
    ctx.log.info({ by: user.name, message }, "Broadcast");
    void ctx.emit("admin:acted", { by: user, step: "broadcast", detail: message });
    await tellEverybody(ctx, msg("admin-announcement", { name: user.name, message }));
  }

  function tellAdmins(user: User): void {
    if (!user.approved) throw new Refusal("account-pending");
    const names = onlineStaff().flatMap(({ name, connected }) => (connected ? name : []));
    if (names.length === 0) user.speak("admin-none-online");
    else user.speak("admin-online", { count: names.length, names: listOf(names.sort()) });
  }

  ctx.action("broadcast", (player) => broadcast(player));

  const commands: ChatCommand[] = [
    { id: "admins", description: "admin-command-admins", run: ({ user }) => tellAdmins(user) },
    {
      id: "broadcast",
      description: "admin-command-broadcast",
      when: isAdmin,
      run: (call) => broadcast(call, call.text),
    },
  ];
  // The chat plugin lists them in /help. They are answered here, so that they also work while it is off.
  for (const command of commands) ctx.extend("chat:commands", command);
  ctx.on("client:command", async (call) => {
    const command = commands.find(({ id }) => id === call.name);
    if (!command) return undefined;
    await command.run(call);
    return true;
  });

  // No player's chat may pass for an announcement.
  ctx.on("account:reservedNames", (names) => {
    for (const code of ctx.locales.languages)
      names.push(ctx.locales.format(code, "admin-announcement", { name: "{name}", message: "" }));
  });
}
