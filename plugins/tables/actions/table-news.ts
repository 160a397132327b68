import type { Context, User } from "menuhall";
import type {} from "menuhall/plugins/chat";
import type { Game } from "../api.ts";
import type { OpenTables } from "./open-tables.ts";

/** A host who keeps making tables is announced only this often. */
const QUIET_MILLISECONDS = 60_000;

/** The option of hearing of new tables. Gives the way to tell of one. */
export function setUpTableNews(ctx: Context, tables: OpenTables): (host: User, game: Game) => void {
  const wanted = ctx.preference("news", false);
  const lastTold = new WeakMap<User, number>();
  ctx.condition("hearsNews", ({ user }) => wanted.get(user));
  /** Those who want it and are here, so that a new table need not visit every player. */
  const listeners = new Set<User>();
  const note = (user: User) => void (wanted.get(user) ? listeners.add(user) : listeners.delete(user));
  ctx.users().forEach(note);
  ctx.on("user:login", ({ user }) => void (ctx.user(user.id) === user && note(user)));
  ctx.on("user:logout", ({ user }) => void listeners.delete(user));
  ctx.action("toggleNews", ({ user }) => {
    wanted.set(user, !wanted.get(user));
    note(user);
  });

  return (host, { name }) => {
    if (ctx.now() - (lastTold.get(host) ?? -Infinity) < QUIET_MILLISECONDS) return;
    lastTold.set(host, ctx.now());
    const { without } = ctx.transform("chat:audience", { from: host, without: new Set() });
    for (const user of listeners)
      if (user.approved && !without.has(user.id) && !tables.tableOf(user))
        user.speak("tables-new-table", { host: host.name, name: user.format(name) }, "activity");
  };
}
