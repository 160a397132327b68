import type { DialogOptions } from "../api/ui.ts";
import type { Scope } from "../kernel/scope.ts";
import type { Question } from "./dialogs.ts";
import { Premises, type Ending } from "./premises.ts";
import type { Dialog, Flow, Session } from "./session.ts";

/** Puts a question on a player's screen, and waits for an answer that still applies. */
export function ask<T>(
  session: Session,
  flow: Flow | undefined,
  scope: Scope | undefined,
  question: Question<T>,
  { timeout, signal, about }: DialogOptions,
): Promise<T | undefined> {
  // Not at once, so that a flow that asks again and again cannot spin.
  if (session.gone || scope?.closed || signal?.aborted)
    return new Promise((resolve) => setImmediate(resolve, undefined));
  const premises = new Premises(session, flow, about);
  return new Promise((resolve, reject) => {
    const end = (settle: () => void) => {
      if (!session.dialogs.includes(dialog)) return;
      session.removeDialog(dialog);
      stopTimer?.();
      signal?.removeEventListener("abort", cancel);
      leaveScope?.();
      if (flow) flow.inBackground = false;
      settle();
    };
    const cancel = () =>
      end(() => {
        dialog.interrupted?.();
        resolve(undefined);
      });
    const answer = (
      value: T | undefined,
      ending: Ending = value === undefined ? "cancelled" : "answered",
    ) => {
      const objection = premises.objection(ending);
      end(() => (objection ? reject(objection) : resolve(value)));
      return !objection;
    };
    const isOrphaned = () => !!flow?.guards.some(({ menu }) => !session.menus.has(menu));
    const dialog: Dialog = {
      ...question({ session, plugin: scope?.owner, flow, answer, premises }),
      cancel,
      isOrphaned,
    };
    // Bad arguments should throw here, at the plugin that asked, and not later while drawing.
    if (dialog.isBox) dialog.view(true);
    const expire = () => {
      session.user.speak("dialog-expired");
      cancel();
    };
    const stopTimer = timeout === undefined ? undefined : session.context.clock.start(timeout, expire);
    const leaveScope = scope?.add(cancel);
    signal?.addEventListener("abort", cancel);
    session.addDialog(dialog);
    queueMicrotask(() => premises.note());
  });
}
