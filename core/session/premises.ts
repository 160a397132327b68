import { isDeepStrictEqual } from "node:util";
import type { Row } from "../api/rows.ts";
import type { DialogOptions } from "../api/ui.ts";
import { Refusal } from "../locale/refusal.ts";
import { withVariables } from "../menus/rows.ts";
import { subjectFrom } from "../menus/subject.ts";
import { allPass, rowAt, type Checkpoint, type Screen } from "./screens.ts";
import type { Flow, Session } from "./session.ts";

/** How a dialog ended. Less has to hold for one that gave nothing to act on. */
export type Ending = "cancelled" | "read" | "answered";

/**
 * What a question was asked on: its flow's guards, the items that led to it, and what it is about. They are noted
 * once the action has stopped to wait, so what the action itself has changed by then is no objection.
 */
export class Premises {
  private rows: [Checkpoint, Row][] = [];
  private subject: unknown;
  private screen: Screen | undefined;

  constructor(
    private readonly session: Session,
    private readonly flow: Flow | undefined,
    private readonly about: DialogOptions["about"],
  ) {}

  note(): void {
    const { session, flow } = this;
    this.guardsPass(); // A menu notes what it is about when it is first checked.
    this.rows = (flow?.guards ?? []).flatMap((checkpoint): typeof this.rows => {
      const row = rowAt(checkpoint, session.menus, session.user);
      return row ? [[checkpoint, row]] : [];
    });
    this.screen = session.screens.find((screen) => screen === flow?.origin?.screen);
    this.subject = this.subjectNow();
  }

  /** Why the action must not go on, if it must not. */
  objection(ending: Ending): Refusal | undefined {
    const { session, flow, screen } = this;
    if (!this.guardsPass()) return new Refusal("not-allowed");
    if (ending === "cancelled") return undefined;
    for (const [checkpoint, before] of this.rows) {
      const row = rowAt(checkpoint, session.menus, session.user);
      if (row?.disabled && !before.disabled)
        return new Refusal("shell-reason", { reason: withVariables(row.disabled, row) });
      if (checkpoint !== flow!.guards.at(-1)) continue;
      if (!row && ending === "answered") return new Refusal("item-gone");
      if (row && !isDeepStrictEqual(row.about, before.about)) return new Refusal("shell-changed");
    }
    const hasClosed = ending === "answered" && screen && !session.screens.includes(screen);
    return hasClosed || !isDeepStrictEqual(this.subjectNow(), this.subject)
      ? new Refusal("shell-changed")
      : undefined;
  }

  private guardsPass(): boolean {
    return allPass(this.flow?.guards ?? [], this.session.menus, this.session.user);
  }

  /** A thing that has gone may well throw. */
  private subjectNow(): unknown {
    try {
      return subjectFrom(this.about?.(), this.session.user);
    } catch {
      return undefined;
    }
  }
}
