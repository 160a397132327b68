import { duration, msg, Refusal, z, type Account, type Call, type Context, type Undo } from "menuhall";
import type {} from "menuhall/plugins/admin";
import type { Addresses } from "../model/addresses.ts";
import { Rank, rankOf } from "../model/ranks.ts";
import { oneLine } from "../model/recent-lines.ts";
import { inWholeMinutes, type Kind, type Sanction, type Sanctions } from "../model/sanctions.ts";
import { targetOf, type PlayerArgs } from "./players.ts";

const HOUR = 3_600_000;
const LENGTHS = {
  minutes: HOUR / 6,
  hour: HOUR,
  day: 24 * HOUR,
  week: 168 * HOUR,
  month: 720 * HOUR,
  always: undefined,
};
const REASON = 300;

const reason = z.string().min(1).max(REASON);
const muteForm = z.object({
  reason,
  length: z.enum(["minutes", "hour", "day", "week", "month", "always"]).default("hour"),
});
const banForm = z.object({
  reason,
  length: z.enum(["minutes", "hour", "day", "week", "month", "always"]).default("day"),
  address: z.enum(["no", "hour", "day", "week", "month"]).default("day"),
});

/** "For 3 hours" or, with no length, "for good". */
export function forHowLong(milliseconds: number | undefined) {
  return milliseconds === undefined
    ? msg("moderation-for-good")
    : msg("moderation-for", { time: duration(milliseconds) });
}

/** What a player hears of their own mute or ban. */
export function noticeOf(sanctions: Sanctions, sanction: Sanction) {
  return msg(sanction.kind === "ban" ? "moderation-you-are-banned" : "moderation-you-are-muted", {
    time: forHowLong(sanctions.timeLeft(sanction)),
    reason: sanction.reason,
  });
}

/** Kicks, mutes and bans: giving them, telling of them, and ending them on time. */
export function setUpSanctions(ctx: Context, sanctions: Sanctions, addresses: Addresses): void {
  const { accounts } = ctx;
  const timers = new Map<string, Undo>();
  /** A ban that runs out leaves its addresses refused for their own time. One that staff end frees them. */
  const runningOut = new Set<number>();
  const refresh = () =>
    ["moderation_player", "moderation_sanctions", "moderation_addresses"].forEach((menu) =>
      ctx.refresh(menu),
    );

  function end(kind: Kind, id: number, { hasRunOut = false } = {}): void {
    const formerRole = sanctions.get(kind, id)?.formerRole ?? "player";
    if (kind === "ban" && accounts.get(id)?.role === "banned") {
      if (hasRunOut) runningOut.add(id);
      accounts.update(id, { role: formerRole });
    }
    forget(kind, id);
    if (kind === "mute") ctx.user(id)?.speak("moderation-you-may-chat", undefined, "activity");
  }

  function forget(kind: Kind, id: number): void {
    timers.get(`${kind} ${id}`)?.();
    timers.delete(`${kind} ${id}`);
    sanctions.remove(kind, id);
    refresh();
  }

  function watch(sanction: Sanction): void {
    const [{ kind, userId }, left] = [sanction, sanctions.timeLeft(sanction)];
    timers.get(`${kind} ${userId}`)?.();
    if (left !== undefined)
      timers.set(
        `${kind} ${userId}`,
        ctx.after(left, () => end(kind, userId, { hasRunOut: true })),
      );
  }

  function impose(call: Call<PlayerArgs>, kind: Kind, answers: z.infer<typeof muteForm>): Account {
    const [target, milliseconds] = [targetOf(ctx, call), LENGTHS[answers.length]];
    const sanction: Sanction = {
      userId: target.id,
      kind,
      reason: oneLine(answers.reason),
      until: milliseconds ? ctx.now() + milliseconds : null,
      byRank: rankOf(ctx.roles, call.user),
      formerRole:
        target.role === "banned" ? (sanctions.get("ban", target.id)?.formerRole ?? "player") : target.role,
    };
    sanctions.set(sanction);
    watch(sanction);
    void ctx.emit("admin:acted", {
      by: call.user,
      step: kind,
      target,
      detail: sanction.reason,
      milliseconds,
    });
    call.user.speak(`moderation-${kind}-done`, { name: target.name });
    refresh();
    return target;
  }

  const titled = (id: string, call: Call<PlayerArgs>) => ({
    title: msg(id, { name: targetOf(ctx, call).name }),
  });

  ctx.action<PlayerArgs>("kick", async (call) => {
    const typed = await call.ui.input(titled("moderation-kick-prompt", call).title, { maxLength: REASON });
    if (!typed) return;
    const [target, detail] = [ctx.user(call.args.account), oneLine(typed)];
    if (!target) throw new Refusal("moderation-offline");
    void ctx.emit("admin:acted", { by: call.user, step: "kick", target, detail });
    target.logOut(msg("moderation-you-are-kicked", { reason: detail }));
    call.user.speak("moderation-kick-done", { name: target.name });
  });

  ctx.action<PlayerArgs>("mute", async (call) => {
    const answers = await call.ui.form("moderation-mute", muteForm, titled("moderation-mute-title", call));
    const target = answers && impose(call, "mute", answers);
    if (target)
      ctx
        .user(target.id)
        ?.speak(noticeOf(sanctions, sanctions.get("mute", target.id)!), undefined, "activity");
  });

  ctx.action<PlayerArgs>("ban", async (call) => {
    const answers = await call.ui.form("moderation-ban", banForm, titled("moderation-ban-title", call));
    if (!answers) return;
    const { id } = impose(call, "ban", answers);
    const address = ctx.user(id)?.address;
    if (address) addresses.note(id, address);
    if (answers.address === "no") addresses.unbar(id);
    else if (addresses.bar(id, LENGTHS[answers.address]) === 0) call.user.speak("moderation-no-address");
    else if (address && address === call.user.address) call.user.speak("moderation-same-address");
    accounts.update(id, { role: "banned" });
  });

  ctx.action<PlayerArgs & { kind: Kind }>("lift", (call) => {
    const [target, { kind }] = [targetOf(ctx, call), call.args];
    end(kind, target.id);
    void ctx.emit("admin:acted", { by: call.user, step: `un${kind}`, target });
    call.user.speak(`moderation-un${kind}-done`, { name: target.name });
  });

  const entryOf = (sanction: Sanction) => {
    const [{ kind, userId, reason: why }, left] = [sanction, sanctions.timeLeft(sanction)];
    const time = forHowLong(left && inWholeMinutes(left));
    return {
      id: `${kind}_${userId}`,
      text: msg("moderation-sanction", {
        kind,
        name: accounts.get(userId)?.name,
        time,
        reason: why || msg("moderation-no-reason"),
      }),
      args: { account: userId },
    };
  };
  ctx.list("sanctions", () => sanctions.all().map(entryOf));
  ctx.list<PlayerArgs>("ownSanctions", ({ args }) =>
    (["ban", "mute"] as const).flatMap((kind) => sanctions.get(kind, args.account) ?? []).map(entryOf),
  );

  ctx.on("account:banNotice", (notice) => {
    const ban = sanctions.get("ban", notice.account.id);
    if (ban?.reason) notice.text = noticeOf(sanctions, ban);
  });

  /** A ban from the Admin menu or a command has no reason, but its ranks must be known too. Either event may come first. */
  function noteBan({ id, role }: Account, byRank: number): void {
    const known = sanctions.get("ban", id);
    if (accounts.get(id)?.role !== "banned" || role === "banned" || (known && known.byRank >= byRank)) return;
    sanctions.set({ userId: id, kind: "ban", reason: "", until: null, formerRole: role, ...known, byRank });
    refresh();
  }
  ctx.on("admin:acted", ({ by, step, target }) => {
    if (step === "ban" && target) noteBan(target, rankOf(ctx.roles, by));
  });
  ctx.on("account:changed", ({ before, after }) => {
    if (before && after?.role === "banned" && !sanctions.get("ban", after.id)) noteBan(before, Rank.admin);
    if (before?.role === "banned" && after && after.role !== "banned") {
      forget("ban", before.id);
      if (!runningOut.delete(before.id)) addresses.unbar(before.id);
    }
    if (before && !after) for (const kind of ["ban", "mute"] as const) forget(kind, before.id);
  });

  for (const sanction of ctx.serving ? sanctions.all() : []) {
    // It may have been lifted while this plugin was off.
    if (sanction.kind === "ban" && accounts.get(sanction.userId)?.role !== "banned")
      sanctions.remove("ban", sanction.userId);
    else watch(sanction);
  }
}
