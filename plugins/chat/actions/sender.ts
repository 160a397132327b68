import { Refusal, type Context, type Preference, type User, type WithPlayer } from "menuhall";
import { DeliveryQueue } from "../model/delivery-queue.ts";

export interface Limits {
  maxLength: number;
  linesPerMinute: number;
}

const MINUTE_MILLISECONDS = 60_000;

/** Lines of chat: who may send them, and who hears. */
export class ChatSender {
  readonly hearsGlobal: Preference<boolean>;
  private readonly queue = new DeliveryQueue();
  /** When each player's recent lines were sent. */
  private readonly recent = new WeakMap<User, number[]>();

  constructor(private readonly ctx: Context<Limits>) {
    this.hearsGlobal = ctx.preference("hearsGlobal", true);
  }

  async send({ user, ui }: WithPlayer, convo: "local" | "global", typed: string): Promise<void> {
    const { ctx } = this;
    if (convo === "global" && !this.hearsGlobal.get(user)) throw new Refusal("chat-global-is-off");
    const message = this.admit(user, typed);
    if (!message || !(await ctx.gate("chat:send", { user, ui, convo, message }))) return;
    const line = { convo, message, sender: user.name, locale: user.locale };
    const room = convo === "local" ? this.roomOf(user) : undefined;
    const { without } = ctx.transform("chat:audience", { from: user, without: new Set() });
    const hears = (other: User) =>
      !without.has(other.id) &&
      (convo === "global" ? this.hearsGlobal.get(other) : room || !this.roomOf(other));
    await this.queue.send(room?.listeners() ?? ctx.users(), (other) => hears(other) && other.chat(line));
  }

  roomOf(user: User) {
    return this.ctx.transform("chat:whereabouts", { user }).room;
  }

  /** Gives the text as one line, which cannot pass for two speakers' or turn its neighbours' text round. */
  private admit(user: User, typed: string): string {
    const { maxLength, linesPerMinute } = this.ctx.settings;
    requireApproval(user);
    if (typed.length > maxLength)
      throw new Refusal("input-too-long", { length: typed.length, max: maxLength });
    const now = performance.now();
    const times = this.recent.get(user)?.filter((time) => time > now - MINUTE_MILLISECONDS) ?? [];
    if (times.length >= linesPerMinute) throw new Refusal("chat-too-fast");
    this.recent.set(user, [...times, now]);
    return typed.replace(/[\p{Cc}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]+/gu, " ").trim();
  }
}

export function requireApproval(user: User): void {
  if (!user.approved) throw new Refusal("chat-not-approved");
}

export function setUpSending(ctx: Context, chat: ChatSender): void {
  ctx.on("client:chat", async (line) => {
    await chat.send(line, line.convo, line.message);
    return true as const;
  });
  ctx.condition("hearsGlobal", ({ user }) => chat.hearsGlobal.get(user));
  ctx.action("toggleGlobal", ({ user }) => chat.hearsGlobal.set(user, !chat.hearsGlobal.get(user)));
}
