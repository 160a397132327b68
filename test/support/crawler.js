import { createRandom } from "menuhall";

const MAX_STEPS = 3000;
const MAX_DIALOGS_IN_A_ROW = 6;
const MAX_TRIES_TO_GET_BACK = 200;

/** A seeded source of numbers from 0 up to 1. */
export function seeded(seed) {
  return createRandom(String(seed)).number;
}

/**
 * Chooses every item of every menu that a player can reach, one entry of each list, and answers the dialogs on
 * the way. It says No to confirmations unless it is trying to get out. Throws at a dead end, and gives the menus seen.
 */
export async function crawl(server, player, random) {
  const session = server.host.sessions.get(server.accounts.find(player.name).id);
  const pick = (list) => list[Math.floor(random() * list.length)];
  const tried = new Set(["main_menu.logout", "admin_status.restart"]);
  /** For each menu, the items that it last showed, and where choosing them led. */
  const known = new Map();
  const trail = [];

  async function answerDialogs(confirmation) {
    for (let count = 0; session.dialogs.length > 0; count++) {
      if (count > 5 * MAX_DIALOGS_IN_A_ROW) throw new Error(`Dialogs never end after ${trail.slice(-5)}`);
      const choices = player.ids.filter((id) => id !== "back");
      if (count >= MAX_DIALOGS_IN_A_ROW || player.screen.kind === "page") await player.back();
      else if (player.screen.kind !== "menu") await player.answer(pick([`Crawl ${trail.length}`, "menu"]));
      else if (player.menu === "confirm") await player.choose(confirmation);
      else await player.choose(choices.includes("done") ? "done" : pick(choices));
    }
  }

  function look() {
    const { menu, shown } = session.top;
    if (player.menu !== menu || player.ids.length === 0)
      throw new Error(`${player.name} has nothing to use after ${trail.slice(-5)}`);
    // An item that was disabled is tried again once it is not.
    const rows = shown
      .filter(({ id }) => id !== "back")
      .map(({ id, item, disabled }) => ({ id, item: disabled ? `${item} (disabled)` : item }));
    if (!known.has(menu)) known.set(menu, { leadsTo: new Map() });
    known.get(menu).items = rows.map(({ item }) => item);
    return { menu, rows };
  }

  async function take(menu, row, confirmation = "no") {
    trail.push(`${menu}.${row?.id ?? "back"}`);
    await (row ? player.choose(row.id) : player.back());
    await answerDialogs(confirmation);
  }

  /** Whether anything is left to try in a menu, or further in. */
  function hasWork(menu, seen) {
    if (seen.has(menu) || !known.has(menu)) return false;
    seen.add(menu);
    const { items, leadsTo } = known.get(menu);
    return items.some((item) => !tried.has(`${menu}.${item}`) || hasWork(leadsTo.get(item), seen));
  }

  /** Back should do; where it does not, as at a table, some item must. */
  async function retreat() {
    const depth = session.screens.length;
    const { menu: from } = look();
    for (
      let tries = 0;
      session.screens.length >= depth && session.screens.some((each) => each.menu === from);
      tries++
    ) {
      if (tries > MAX_TRIES_TO_GET_BACK) throw new Error(`${from} is a dead end for ${player.name}`);
      const { menu, rows } = look();
      const untried = tries > 0 && rows.some(({ item }) => !tried.has(`${menu}.${item}`));
      if (untried) return;
      await take(menu, tries === 0 || random() < 0.3 ? undefined : pick(rows), "yes");
    }
  }

  await answerDialogs("no");
  while (trail.length < MAX_STEPS) {
    const { menu, rows } = look();
    const { leadsTo } = known.get(menu);
    const open = () => new Set(session.screens.map((screen) => screen.menu));
    const next =
      rows.find(({ item }) => !tried.has(`${menu}.${item}`)) ??
      rows.find(({ item }) => hasWork(leadsTo.get(item), open()));
    if (next) {
      tried.add(`${menu}.${next.item}`);
      await take(menu, next);
      leadsTo.set(next.item, session.top.menu);
    } else if (menu === "main_menu") return new Set(known.keys());
    else await retreat();
  }
  throw new Error(`The crawl goes round in circles: ${trail.slice(-20)}`);
}
