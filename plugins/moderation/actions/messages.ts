import { msg, Refusal, type Context, type User } from "menuhall";
import type {} from "menuhall/plugins/chat";
import { oneLine, type RecentLines } from "../model/recent-lines.ts";
import type { Sanctions } from "../model/sanctions.ts";
import { targetOf, type PlayerArgs } from "./players.ts";
import { noticeOf } from "./sanctions.ts";

const MAX_LENGTH = 2000;
const PER_MINUTE = 30;
/** A name has at most 32 characters. */
const MAX_NAME_WORDS = 16;

/** Private messages, and keeping a muted player out of those and of chat. */
export function setUpMessages(ctx: Context, sanctions: Sanctions, lines: RecentLines): void {
  const sentAt = new WeakMap<User, number[]>();
  const lastHeardFrom = new WeakMap<User, number>();

  function refuseIfMuted({ id }: User): void {
    const mute = sanctions.get("mute", id);
    if (mute) throw new Refusal(noticeOf(sanctions, mute));
  }

  /** Those who ignore the sender seem to be offline, so that ignoring starts no quarrel. */
  function recipient(user: User, id: number | undefined): User {
    refuseIfMuted(user);
    const other = ctx.user(id ?? 0);
    const isIgnored =
      other && ctx.transform("chat:audience", { from: user, without: new Set() }).without.has(other.id);
    if (!other?.approved || isIgnored) throw new Refusal("moderation-unreachable");
    return other;
  }

  function send(user: User, id: number | undefined, typed: string): void {
    const [other, message] = [recipient(user, id), oneLine(typed)];
    const recent = sentAt.get(user)?.filter((time) => time > ctx.now() - 60_000) ?? [];
    if (!message) throw new Refusal("moderation-message-usage");
    if (message.length > MAX_LENGTH)
      throw new Refusal("input-too-long", { length: message.length, max: MAX_LENGTH });
    if (recent.length >= PER_MINUTE) throw new Refusal("moderation-too-fast");
    sentAt.set(user, [...recent, ctx.now()]);
    lastHeardFrom.set(other, user.id);
    lines.note(user.id, message, other.id);
    other.play("notify.ogg");
    other.speak("moderation-message-from", { name: user.name, message }, "chats");
    user.speak("moderation-message-to", { name: other.name, message }, "chats");
  }

  ctx.on("chat:send", ({ user, message }) => {
    refuseIfMuted(user);
    lines.note(user.id, message);
  });

  ctx.action<PlayerArgs>("message", async (call) => {
    const { user, ui, args } = call;
    recipient(user, args.account);
    const prompt = msg("moderation-message-prompt", { name: targetOf(ctx, call).name });
    // One that cannot be sent comes back in the box.
    for (
      let typed: string | undefined;
      (typed = await ui.input(prompt, { value: typed, maxLength: MAX_LENGTH }));
    ) {
      try {
        return send(user, args.account, typed);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        user.speak(error.text);
      }
    }
  });

  ctx.extend("chat:commands", {
    id: "msg",
    description: "moderation-command-msg",
    run({ user, text }) {
      // A name may have spaces. The longest that is somebody's wins, online or not, so that nothing goes astray.
      const gaps = [...text.matchAll(/\s+/g)].slice(0, MAX_NAME_WORDS).map(({ index }) => index);
      const end = gaps.findLast((index) => ctx.accounts.find(text.slice(0, index)));
      if (end === undefined) throw new Refusal("moderation-message-usage");
      send(user, ctx.accounts.find(text.slice(0, end))!.id, text.slice(end));
    },
  });
  ctx.extend("chat:commands", {
    id: "reply",
    description: "moderation-command-reply",
    run({ user, text }) {
      if (!lastHeardFrom.has(user)) throw new Refusal("moderation-no-reply");
      send(user, lastHeardFrom.get(user), text);
    },
  });
}
