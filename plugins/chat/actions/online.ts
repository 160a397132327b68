import { listOf, msg, type Context, type Entry, type Phrase, type User } from "menuhall";
import type { ChatSender } from "./sender.ts";

const ONLINE_MENU = "chat_online";
const SPOKEN_NAMES = 50;
const REFRESH_MILLISECONDS = 2000;

/** Who is online, as speech and as a menu. */
export class Online {
  private refreshIsDue = false;

  constructor(
    private readonly ctx: Context,
    private readonly chat: ChatSender,
  ) {}

  /** In order of name. A collator would take too long over thousands. */
  private users(): User[] {
    return this.ctx
      .users()
      .filter((user) => user.connected && user.approved)
      .map((user) => ({ user, key: user.name.normalize("NFD").toLowerCase() }))
      .sort((a, b) => (a.key < b.key ? -1 : 1))
      .map(({ user }) => user);
  }

  summary(): Phrase {
    const users = this.users();
    const names = users.slice(0, SPOKEN_NAMES).map(({ name }) => name);
    const rest =
      users.length > names.length ? [msg("chat-more", { count: users.length - names.length })] : [];
    return msg("chat-online", { count: users.length, names: listOf([...names, ...rest]) });
  }

  entries(): Entry[] {
    this.keepFresh();
    return this.users().map((user) => {
      const activity = this.chat.roomOf(user)?.activity ?? "chat-in-lobby";
      const doing = typeof activity === "string" ? msg(activity) : activity;
      const line = msg("item-with-value", { text: user.name, value: doing });
      return { id: `user_${user.id}`, text: line, args: { player: user.id, line } };
    });
  }

  /** Redrawing at every login would be quadratic. This runs only while somebody has the list on screen. */
  private keepFresh(): void {
    if (this.refreshIsDue || !this.ctx.serving) return;
    this.refreshIsDue = true;
    this.ctx.after(REFRESH_MILLISECONDS, () => {
      this.refreshIsDue = false;
      this.ctx.refresh(ONLINE_MENU);
    });
  }
}

export function setUpOnline(ctx: Context, online: Online): void {
  ctx.on("client:online", ({ user, ui, detailed }) => {
    if (!user.approved) user.speak("chat-not-approved");
    else if (detailed) ui.open(ONLINE_MENU);
    else user.speak(online.summary());
    return true as const;
  });

  ctx.list("online", () => online.entries());
  ctx.action<{ player: number; line: Phrase }>("choose", async ({ user, ui, args: { player, line } }) => {
    if (!(await ctx.ask("chat:chosen", { user, ui, accountId: player }))) user.speak(line);
  });
}
