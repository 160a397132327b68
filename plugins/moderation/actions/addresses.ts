import { diskRefusal, duration, msg, type Context, type User } from "menuhall";
import type {} from "menuhall/plugins/admin";
import type { Addresses } from "../model/addresses.ts";
import { inWholeMinutes } from "../model/sanctions.ts";

const SAVE_MILLISECONDS = 2000;
const SAVED_AT_ONCE = 100;
const FORGET_MILLISECONDS = 3_600_000;

/** Notes where players come from, forgets that on time, and refuses new accounts from a barred address. */
export function setUpAddresses(ctx: Context, addresses: Addresses): void {
  ctx.on("account:register", ({ address }) => !addresses.isBarred(address));
  ctx.list("bars", () =>
    addresses.bars().map(({ bannedId, until }) => ({
      id: `bar_${bannedId}`,
      text: msg("moderation-bar", {
        name: ctx.accounts.get(bannedId)?.name ?? msg("moderation-someone-gone"),
        time: duration(inWholeMinutes(until - ctx.now())),
      }),
      args: { bannedId },
    })),
  );
  ctx.action<{ bannedId: number }>("unbar", ({ user, args: { bannedId } }) => {
    addresses.unbar(bannedId);
    const target = ctx.accounts.get(bannedId);
    void ctx.emit("admin:acted", { by: user, step: "unbar", target });
    user.speak("moderation-unbar-done");
    ctx.refresh("moderation_addresses");
  });
  if (!ctx.serving) return;

  const note = ({ id, address }: User) => address && addresses.note(id, address);
  // A full disk has been reported by whatever met it first.
  const tolerantly = (work: () => void) => {
    try {
      work();
    } catch (error) {
      if (!diskRefusal(error)) throw error;
    }
  };
  ctx.users().forEach(note);
  ctx.on("user:login", ({ user }) => note(user));
  ctx.every(SAVE_MILLISECONDS, () => tolerantly(() => addresses.save(SAVED_AT_ONCE)));
  ctx.onUnload(() => tolerantly(() => addresses.save()));
  tolerantly(() => addresses.forgetOld());
  ctx.every(FORGET_MILLISECONDS, () => tolerantly(() => addresses.forgetOld()));
}
