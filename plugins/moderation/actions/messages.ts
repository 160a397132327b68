import { listOf, msg, Refusal, type Account, type Context, type User } from "menuhall";
import type {} from "menuhall/plugins/chat";
import type {} from "menuhall/plugins/tables";
import { oneLine, type RecentLines } from "../model/recent-lines.ts";
import type { Sanctions } from "../model/sanctions.ts";
import { targetOf, type PlayerArgs } from "./players.ts";
import { noticeOf } from "./sanctions.ts";

const MAX_LENGTH = 2000;
const PER_MINUTE = 30;
/** A name has at most 32 characters. */
const MAX_NAME_WORDS = 16;
/** Phones and other languages' keyboards have their own quotes. */
const QUOTED = /^["'“”„‘’«»](.+)["'“”‘’«»]$/u;

/** Private messages, and keeping a muted player out of those, of chat and of invitations. */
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
    if (id === user.id) throw new Refusal("moderation-message-self");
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

  /** Each way to read a line as a name, bare or in quotes, and then a message. Those who are offline count too. */
  function readingsOf(text: string): { to: Account; message: string }[] {
    return [...text.matchAll(/\s+/g)].slice(0, MAX_NAME_WORDS).flatMap(({ index }) => {
      const start = text.slice(0, index);
      return [start, ...(QUOTED.exec(start)?.slice(1) ?? [])].flatMap((name) => {
        const to = ctx.accounts.find(name);
        return to ? { to, message: text.slice(index) } : [];
      });
    });
  }

  ctx.on("chat:send", ({ user, message }) => {
    refuseIfMuted(user);
    lines.note(user.id, message);
  });

  ctx.on("tables:invite", ({ user }) => refuseIfMuted(user));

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
      const [reading, ...others] = readingsOf(text);
      if (!reading) {
        const hasNoMessage = !/\s/.test(text) || ctx.accounts.find(text);
        throw new Refusal(hasNoMessage ? "moderation-message-usage" : "moderation-message-nobody");
      }
      // To pick one would let "Vic I" be registered to catch what is meant for Vic.
      if (others.length > 0) {
        const names = listOf([reading, ...others].map(({ to }) => to.name));
        throw new Refusal("moderation-message-ambiguous", { names, name: reading.to.name });
      }
      send(user, reading.to.id, reading.message);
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

  // No player's chat may pass for another's private message.
  ctx.on("account:reservedNames", (names) => {
    for (const code of ctx.locales.languages)
      names.push(ctx.locales.format(code, "moderation-message-from", { name: "{name}", message: "" }));
  });
}
