import { msg, Refusal, type Call, type Context } from "menuhall";
import { triggersIn } from "../model/alert.ts";
import { Forms, type FormArgs } from "../model/forms.ts";
import { titleOf, type Dependencies } from "./dependencies.ts";
import { setUpFields } from "./fields.ts";

const MENU = "alerts_alert";

/** The configuration menu: opening and leaving it, and what it does to an alert as a whole. */
export function setUpConfiguration(ctx: Context, dependencies: Dependencies): void {
  const { documents, store, dismissals, events, presenter } = dependencies;
  const forms = new Forms(store);
  setUpFields(ctx, dependencies, forms);

  ctx.condition<FormArgs>("isNew", ({ args }) => args.form.draft !== undefined);
  ctx.condition<FormArgs>("isSaved", ({ args }) => forms.saved(args.form) !== undefined);
  ctx.action<{ event: string }>("new", ({ ui, args: { event } }) => {
    ui.open(MENU, { event, form: { draft: { fields: {} } } } satisfies FormArgs);
  });

  async function save({ user, ui, args: { form } }: Call<FormArgs>): Promise<void> {
    const { document, draft } = form;
    const event = events.get(form.event ?? "");
    if (!document || !event) {
      ui.focus(document ? "event" : "document");
      throw new Refusal(document ? "alerts-needs-event" : "alerts-needs-document");
    }
    const { trigger } = event;
    const fields = { ...(trigger && { [trigger.field]: [] }), ...draft?.fields };
    await store.create({ event: event.id, document }, { ...draft, fields });
    ui.close(MENU);
    // To the list that now holds it, which need not be the one that the admin came from.
    if (user.screens.at(-1)?.args.event === event.id) ui.focus(document);
    else ui.replace("alerts_event", "alerts_event", { event: event.id }, { focus: document });
    const neverShows = trigger && triggersIn(fields, trigger.field).length === 0;
    user.speak(neverShows ? "alerts-saved-untriggered" : "alerts-saved");
  }

  function discard({ user, ui }: Call<FormArgs>): void {
    ui.close(MENU);
    user.speak("alerts-canceled");
  }

  ctx.action("save", save);
  ctx.action("discard", discard);
  ctx.action<FormArgs>("leave", (call) => {
    const { draft, document } = call.args.form;
    if (!draft) return call.ui.close(MENU);
    return document ? save(call) : discard(call);
  });

  ctx.action<FormArgs>("preview", async ({ user, ui, args: { event, form } }) => {
    const { document } = form;
    if (!document) throw new Refusal("alerts-needs-document");
    const problem = store.problemOf({ event, document });
    if (problem) throw new Refusal("alerts-cannot-preview", { problem: msg(`alerts-problem-${problem}`) });
    // Players are not told when a file cannot be read. This tells the admin.
    await documents.read(user, document, { publicOnly: true });
    const canGoBack = events.get(form.event ?? event)?.before !== undefined;
    await presenter.present({ user, ui }, document, forms.behavior(form), canGoBack);
  });

  ctx.vars<FormArgs>("dismissed", ({ args }) => ({ count: dismissals.count(forms.requireSaved(args.form)) }));
  ctx.action<FormArgs>("clear", async ({ user, ui, args: { form } }) => {
    const count = dismissals.count(forms.requireSaved(form));
    if (count === 0) throw new Refusal("alerts-none-dismissed");
    if (!(await ui.confirm(msg("alerts-clear-confirm", { count })))) return;
    await store.clearDismissals(forms.requireSaved(form));
    user.speak("alerts-cleared");
  });

  ctx.action<FormArgs>("delete", async ({ user, ui, args: { form } }) => {
    const alert = forms.requireSaved(form);
    const question = msg("alerts-delete-confirm", { title: titleOf(documents, user, alert.document) });
    if (!(await ui.confirm(question, { about: () => forms.fields(form) }))) return;
    await store.remove(alert);
    ui.close(MENU);
    user.speak("alerts-deleted");
  });
}
