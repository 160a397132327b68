// What choosing an item does.
import type { Row } from "../api/rows.ts";
import type { Ui } from "../api/ui.ts";
import { literal, say, type Text } from "../locale/text.ts";
import { BACK, isWayOut, itemOf, MAIN_MENU } from "../menus/menu.ts";
import { rowIfOpen, withVariables } from "../menus/rows.ts";
import { announceRow, isPassive } from "./dialogs.ts";
import type { Target } from "./find-item.ts";
import { Premises } from "./premises.ts";
import { rowAt, Screen } from "./screens.ts";
import { Flow, type Session } from "./session.ts";

/** Does what an item does, once its guards have passed. `indirect` means by a key, not by choosing it on screen. */
export function activate(
  session: Session,
  target: Target,
  indirect: boolean,
  uiFor: (flow: Flow) => Ui,
): Promise<void> | undefined {
  const { screen, via, menu, item, row } = target;
  const open = () => {
    if (item.open === MAIN_MENU) session.closeTo(1);
    else if (item.open && !(indirect && session.top.shows(item.open, row.args)))
      session.push(new Screen(item.open, row.args, via));
    session.top.announce = indirect;
  };
  if (isPassive(session, screen, item.run || item.open ? row : { ...row, kind: "note", text: textOf(row) }))
    return;
  const beneath = session.screens.slice(0, session.screens.indexOf(screen) + 1);
  const closedDoor = row.id === BACK ? undefined : disabledOnTheWay(session, beneath);
  if (closedDoor) return void session.user.speak(closedDoor);
  const isGated = session.context.hooks.isHeard("menu:choose");
  if (item.open && !item.confirm && !isGated) return void open();

  const name = `${menu.id}.${row.id}`;
  if (session.flows.some((flow) => flow.name === name)) return void session.user.speak("still-working");
  const flow = new Flow(name);
  flow.origin = { screen, via };
  flow.args = row.args;
  flow.guards = [...beneath.flatMap((open) => [...open.via, open]), ...via];
  const ui = uiFor(flow);
  return session.run(flow, async () => {
    if (isGated && !(await passesGate(session, flow, target, ui))) return;
    if (item.confirm && !(await ui.confirm(withVariables(item.confirm, row)))) return;
    if (item.open) return open();
    await item.run?.({ user: session.user, args: row.args, ui });
    if (row.checked !== undefined || row.value !== undefined) announceChange(session, target);
  });
}

/** A key may reach an item through others, and stops before each as a player who walked there would. */
async function passesGate(session: Session, flow: Flow, { via }: Target, ui: Ui): Promise<boolean> {
  const { user, menus, context } = session;
  const premises = new Premises(session, flow, undefined);
  premises.note();
  for (const { menu, item, args: menuArgs, row } of via) {
    if (item === undefined || isWayOut(menu, item)) continue;
    const declared = menus.get(menu)!;
    const args =
      rowIfOpen(menus, declared, itemOf(declared, item)!, user, menuArgs, row ?? item)?.args ?? menuArgs;
    if (!(await context.hooks.gate("menu:choose", { user, ui, menu, item, args }))) return false;
  }
  // A listener may have waited on something that is no dialog.
  const objection = premises.objection("answered");
  if (objection) throw objection;
  return !session.gone;
}

/** The reason of an item that opened one of these screens, if it has been disabled since. */
function disabledOnTheWay({ menus, user }: Session, screens: readonly Screen[]): Text | undefined {
  for (const { via } of screens) {
    for (const checkpoint of via) {
      const row = rowAt(checkpoint, menus, user);
      if (row?.disabled) return withVariables(row.disabled, row);
    }
  }
  return undefined;
}

/** A switch or a value that an action has changed is spoken, since the client only redraws it. */
function announceChange(session: Session, { menu, item, menuArgs, row: before }: Target): void {
  const { context, user } = session;
  const after = rowIfOpen(context.running.menus, menu, item, user, menuArgs, before.id);
  const reader = context.running.catalog.translator(user.locale);
  const changed =
    after &&
    (after.checked !== before.checked || say(after.value ?? "", reader) !== say(before.value ?? "", reader));
  if (changed) announceRow(session, after);
}

function textOf(row: Row): Text {
  return row.label === undefined ? row.text : literal(row.label);
}
