import { msg, Refusal, type Context, type User } from "menuhall";
import type {} from "menuhall/plugins/chat";
import { nameOf } from "../model/names.ts";
import { peopleAt, withInvitation, type Person, type Table } from "../model/table.ts";
import type { OpenTables } from "./open-tables.ts";
import type { Seating } from "./seating.ts";

/** Who is the host, and the host's say in who else is at the table. */
export function setUpHosting(
  ctx: Context<{ hostSeconds: number }>,
  tables: OpenTables,
  seating: Seating,
): void {
  /** The tables whose host is away, each with the way to stop waiting for them. */
  const waits = new Map<number, () => void>();

  seating.onChange = ({ id, host }) => {
    if (seating.isAway(host) && waits.has(id)) return;
    waits.get(id)?.();
    waits.delete(id);
    if (seating.isAway(host))
      waits.set(
        id,
        ctx.after(ctx.settings.hostSeconds * 1000, () => passOn(id)),
      );
  };

  function passOn(id: number): void {
    waits.delete(id);
    const before = tables.store.get(id);
    const host =
      before && seating.isAway(before.host) && peopleAt(before).find((person) => !seating.isAway(person));
    if (!before || !host) return;
    tables.tell(tables.store.save({ ...before, host }), [msg("tables-new-host", { name: nameOf(host) })]);
    tables.listings.refresh();
  }

  const othersAt = (user: User) => peopleAt(tables.requireTable(user)).filter(({ id }) => id !== user.id);
  ctx.condition("hasCompany", ({ user }) => tables.tableOf(user) !== undefined && othersAt(user).length > 0);
  ctx.list("company", ({ user }) =>
    othersAt(user).map((person) => ({
      id: `person_${person.id}`,
      args: { person, who: seating.nameWithNote(person) },
    })),
  );
  ctx.action<{ person: Person }>("remove", ({ user, ui, args: { person } }) => {
    seating.leave(person, { removed: true });
    ui.close("tables_remove");
    ctx.user(person.id)?.speak("tables-you-were-removed", { name: user.name }, "table");
  });

  const isAt = (table: Table, user: User) => tables.store.of(user)?.id === table.id;
  ctx.list("guests", ({ user }) => {
    const table = tables.requireTable(user);
    return ctx
      .users()
      .filter((other) => other.connected && other.approved && !isAt(table, other))
      .sort((a, b) => a.name.localeCompare(b.name))
      .map(({ id, name }) => ({
        id: `guest_${id}`,
        label: name,
        args: { guest: id },
        disabled: table.invited?.includes(id) ? "tables-already-invited" : undefined,
      }));
  });
  ctx.action<{ guest: number }>("invite", async ({ user, ui, args }) => {
    if (!(await ctx.gate("tables:invite", { user, ui, accountId: args.guest }))) return;
    const guest = ctx.user(args.guest);
    if (!guest) throw new Refusal("item-gone");
    const table = tables.requireTable(user);
    const isIgnored = ctx
      .transform("chat:audience", { from: user, without: new Set() })
      .without.has(guest.id);
    if (!isIgnored) tables.store.save(withInvitation(table, guest));
    user.speak("tables-invited", { name: guest.name });
    if (isIgnored) return;
    guest.play("tables/invite.wav");
    guest.speak(
      "tables-invitation",
      { host: user.name, name: guest.format(tables.gameOf(table)!.name) },
      "activity",
    );
    tables.listings.refresh();
  });

  ctx.condition("isPrivate", ({ user }) => tables.tableOf(user)?.isPrivate === true);
  ctx.action("togglePrivate", ({ user }) => {
    const before = tables.requireTable(user);
    const table = tables.store.save({ ...before, isPrivate: !before.isPrivate });
    tables.tell(table, [table.isPrivate ? "tables-now-private" : "tables-now-public"], { except: user });
    tables.listings.refresh();
  });
}
