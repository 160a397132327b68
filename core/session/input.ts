import type { Row } from "../api/rows.ts";
import { BACK } from "../menus/menu.ts";
import { renderRow } from "../menus/render.ts";
import { activate } from "./activate.ts";
import type { AsideInput, ScreenInput } from "./client.ts";
import { isBack, isPassive } from "./dialogs.ts";
import { targetOnScreen, type Target } from "./find-item.ts";
import { keepLateText } from "./late-text.ts";
import { PlayerUi } from "./player-ui.ts";
import { Screen } from "./screens.ts";
import { Flow, type Session } from "./session.ts";

/** Commands can be sent over an open dialog, and each may open another. */
const MAX_FLOWS = 16;

/** Applies a player's input to what they have on screen, and to nothing else. */
export function handleInput(session: Session, input: ScreenInput): void {
  const { onScreen } = session;
  if (input.kind === "focus") {
    // A move that the server has asked for, and not yet drawn, wins.
    if (onScreen instanceof Screen && onScreen.menu === input.menu && !onScreen.moved)
      onScreen.land(input.item);
    return;
  }
  const dialog = session.dialogs.find((open) => open === onScreen);
  if (dialog) return dialog.receive(input);
  if (input.kind === "editor" || input.kind === "answer") keepLateText(session, input);
  if (input.kind !== "key") session.touch();
  if (input.kind === "editor" || input.kind === "answer") return;

  const screen = session.top;
  const isCurrent =
    onScreen instanceof Screen &&
    onScreen === screen &&
    session.dialogs.length === 0 &&
    (input.menu ?? screen.menu) === screen.menu;
  if (!isCurrent) return input.kind === "select" ? refuse(session) : session.touch();
  if (session.closeForbidden()) return session.touch();

  const row = screen.land(input.item);
  if (input.kind === "escape") return goBack(session, screen);
  if (input.kind === "key")
    return row || input.item === undefined ? press(session, screen, input) : refuse(session);
  if (!row) return refuse(session);
  if (row.id === BACK) return goBack(session, screen);
  const target = targetOnScreen(session.menus, session.user, screen, row);
  if (target && screen.hasChanged(target.row)) sayChanged(session, target.row);
  else if (target) choose(session, target);
  else if (row.disabled || !isPassive(session, screen, row)) refuse(session);
}

function choose(session: Session, target: Target): void {
  void activate(session, target, false, (flow) => new PlayerUi(session, flow));
}

function refuse(session: Session): void {
  session.user.speak("item-gone");
  session.touch();
}

function sayChanged({ context, user }: Session, row: Row): void {
  const { text } = renderRow({ ...row, key: undefined }, context.running.catalog.translator(user.locale));
  user.speak("shell-item-changed", { text });
}

function goBack(session: Session, screen: Screen): void {
  const escape = targetOnScreen(session.menus, session.user, screen, { id: BACK, item: BACK });
  session.touch();
  if (escape) choose(session, escape);
  else if (session.screens.length > 1) session.closeTo(session.screens.length - 1);
}

function press(session: Session, screen: Screen, input: ScreenInput & { kind: "key" }): void {
  const flow = new Flow("key");
  void session.run(flow, async () => {
    const taken = await session.context.hooks.ask("client:key", {
      ...input.press,
      user: session.user,
      ui: new PlayerUi(session, flow),
    });
    if (!taken && isBack(input) && session.top === screen) goBack(session, screen);
  });
}

/** Chat, commands and the online list belong to plugins. The core only says so when none takes them. */
export function handleAside(session: Session, input: AsideInput): void {
  const { user, context } = session;
  if (session.flows.length >= MAX_FLOWS)
    return user.speak(session.dialogs.length > 0 ? "menu-too-deep" : "too-fast");
  const flow = Object.assign(new Flow(input.kind), { inBackground: true });
  const player = { user, ui: new PlayerUi(session, flow) };
  void session.run(flow, async () => {
    // A plugin that is restarting may be the one that mutes this player, or keeps a table's chat private.
    if (context.running.stopped.size > 0) await context.running.settled();
    if (session.gone) return;
    if (input.kind === "command") {
      const { name, text } = input;
      if (!(await context.hooks.ask("client:command", { ...player, name, text })))
        user.speak("command-unknown", { name });
    } else if (input.kind === "chat") {
      if (
        !(await context.hooks.ask("client:chat", { ...player, convo: input.convo, message: input.message }))
      )
        user.speak("not-offered");
    } else if (!(await context.hooks.ask("client:online", { ...player, detailed: input.detailed })))
      user.speak("not-offered");
  });
}
