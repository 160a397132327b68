import { fold, Refusal } from "menuhall";
import type { Alert, Behavior, Fields } from "./alert.ts";
import { requireFree, type AlertStore, type Change } from "./store.ts";

/**
 * What the configuration menu is about. It travels in the menu's args, so nothing is left behind when an admin goes.
 * Changes to an existing alert are saved at once; those to a new one wait in `draft`.
 */
export interface Form {
  event?: string;
  document?: string;
  draft?: Change & { fields: Fields };
}

/** The args of the configuration menu. `event` is the one whose list it was opened from. */
export interface FormArgs {
  event: string;
  form: Form;
}

/** Reads and changes a form's alert, the same way whether it is new or not. */
export class Forms {
  constructor(private readonly store: AlertStore) {}

  /** Undefined for a new alert, and for one that has been deleted meanwhile. */
  saved({ event, document, draft }: Form): Alert | undefined {
    return event && document && !draft ? this.store.get({ event, document }) : undefined;
  }

  fields(form: Form): Readonly<Fields> {
    return form.draft?.fields ?? this.saved(form)?.fields ?? {};
  }

  isEnabled(form: Form): boolean {
    return this.fields(form).enabled !== false;
  }

  behavior(form: Form): Behavior {
    return (
      this.saved(form)?.behavior ??
      (form.draft?.fields.dismiss_behavior as Behavior | undefined) ??
      "mandatory"
    );
  }

  /** The alert's place from 1, and the last place that it could have. */
  place({ event, form }: FormArgs): { index: number; last: number } {
    const alerts = this.store.of(form.event ?? event);
    if (!form.draft) return { index: alerts.indexOf(this.saved(form)!) + 1, last: alerts.length };
    const last = alerts.length + 1;
    return { index: Math.min(form.draft.index ?? last, last), last };
  }

  async change(form: Form, { fields, index }: Change): Promise<void> {
    const { draft } = form;
    if (draft) form.draft = { fields: { ...draft.fields, ...fields }, index: index ?? draft.index };
    else await this.store.update(this.requireSaved(form), { fields, index });
  }

  async setDocument(form: Form, document: string): Promise<void> {
    if (!form.draft) await this.change(form, { fields: { document_id: document } });
    else if (form.event) requireFree(this.store.of(form.event), document);
    form.document = document;
  }

  /** For a new alert only. The triggers of the event that it had, in `staleField`, mean nothing to the next. */
  setEvent(form: Form, event: string, staleField: string | undefined): void {
    if (form.document) requireFree(this.store.of(event), form.document);
    if (staleField) delete form.draft?.fields[staleField];
    form.event = event;
  }

  requireSaved(form: Form): Alert {
    const alert = this.saved(form);
    if (!alert) throw new Refusal("alerts-gone");
    return alert;
  }
}

/** A place typed in any script's digits. */
export function parseIndex(typed: string, last: number): number {
  const digits = fold(typed);
  const index = /^\d+$/.test(digits) ? Number(digits) : 0;
  if (index < 1 || index > last) throw new Refusal("alerts-index-invalid", { typed, last });
  return index;
}
