import { msg, type Context, type Ui } from "menuhall";
import { BEHAVIORS, triggersIn } from "../model/alert.ts";
import { parseIndex, type Form, type FormArgs, type Forms } from "../model/forms.ts";
import { requireFree } from "../model/store.ts";
import { titleOf, type Dependencies } from "./dependencies.ts";
import { triggerNames } from "./words.ts";

/** The fields of the configuration menu, in its order: what each shows, and how it is changed. */
export function setUpFields(
  ctx: Context,
  { documents, store, dismissals, events }: Dependencies,
  forms: Forms,
): void {
  const eventOf = ({ event }: Form) => (event === undefined ? undefined : events.get(event));
  const wantsCleared = (ui: Ui, form: Form) =>
    ui.confirm(msg("alerts-clear-too", { count: dismissals.count(forms.requireSaved(form)) }));

  ctx.value<FormArgs>("document", ({ user, args: { event, form } }) => {
    const { document } = form;
    if (!document) return msg("alerts-not-set");
    const text = titleOf(documents, user, document);
    const problem = store.problemOf({ event, document });
    return problem ? msg("alerts-flagged", { text, problem: msg(`alerts-problem-${problem}`) }) : text;
  });
  ctx.action<FormArgs>("chooseDocument", async ({ user, ui, args: { event, form } }) => {
    const document = await documents.choose({ user, ui }, "alerts-choose-document", { focus: form.document });
    if (!document || document === form.document) return;
    const saved = forms.saved(form);
    if (saved) requireFree(store.of(event), document);
    const clears = saved && dismissals.count(saved) > 0 && (await wantsCleared(ui, form));
    await forms.setDocument(form, document);
    if (clears) await store.clearDismissals({ event, document });
    if (saved) ui.focus(document, "alerts_event");
  });

  ctx.value<FormArgs>("eventType", ({ user, args }) =>
    user.format(eventOf(args.form)?.label ?? "alerts-not-set"),
  );
  ctx.action<FormArgs>("chooseEvent", async ({ ui, args: { event, form } }) => {
    const entries = events.all().map(({ id, label }) => ({ id, text: label }));
    const chosen = await ui.choose("alerts-choose-event", entries, { focus: form.event ?? event });
    if (chosen && chosen.id !== form.event) forms.setEvent(form, chosen.id, eventOf(form)?.trigger?.field);
  });

  ctx.value<FormArgs>("index", ({ args }) => forms.place(args).index);
  ctx.action<FormArgs>("askIndex", async ({ ui, args }) => {
    const { index, last } = forms.place(args);
    const typed = await ui.input(msg("alerts-ask-index", { last }), { value: String(index) });
    if (typed) await forms.change(args.form, { index: parseIndex(typed, forms.place(args).last) });
  });

  ctx.condition<FormArgs>("isEnabled", ({ args }) => forms.isEnabled(args.form));
  ctx.value<FormArgs>("enabledState", ({ args }) => forms.isEnabled(args.form));
  ctx.action<FormArgs>("toggleEnabled", ({ args: { form } }) =>
    forms.change(form, { fields: { enabled: !forms.isEnabled(form) } }),
  );

  ctx.list<FormArgs>("triggers", ({ user, args: { form } }) => {
    const trigger = eventOf(form)?.trigger;
    if (!trigger) return [];
    return [
      {
        id: "triggers",
        text: trigger.label ?? "alerts-triggers",
        value: triggerNames(forms.fields(form), trigger, user),
      },
    ];
  });
  ctx.action<FormArgs>("chooseTriggers", async ({ user, ui, args: { form } }) => {
    const trigger = eventOf(form)!.trigger!;
    const current = () => triggersIn(forms.fields(form), trigger.field);
    const [on, offered] = [current(), trigger.choices(user)];
    // One that is no longer offered is listed too, or it could never be switched off.
    const lapsed = on
      .filter((id) => !offered.some((choice) => choice.id === id))
      .map((id) => ({ id, label: id }));
    const entries = [...offered, ...lapsed].map((choice) => ({ ...choice, checked: on.includes(choice.id) }));
    await ui.toggles(trigger.label ?? "alerts-triggers", entries, {
      onToggle(id, isOn) {
        const others = current().filter((other) => other !== id);
        return forms.change(form, { fields: { [trigger.field]: isOn ? [...others, id] : others } });
      },
    });
  });

  ctx.value<FormArgs>("behavior", ({ args }) => msg(`alerts-behavior-${forms.behavior(args.form)}`));
  ctx.action<FormArgs>("chooseBehavior", async ({ user, ui, args: { form } }) => {
    const entries = BEHAVIORS.map((id) => ({
      id,
      text: `alerts-behavior-${id}`,
      value: msg(`alerts-meaning-${id}`),
    }));
    const chosen = await ui.choose("alerts-choose-behavior", entries, { focus: forms.behavior(form) });
    if (!chosen || chosen.id === forms.behavior(form)) return;
    await forms.change(form, { fields: { dismiss_behavior: chosen.id } });
    if (form.draft || !(await wantsCleared(ui, form))) return;
    await store.clearDismissals(forms.requireSaved(form));
    user.speak("alerts-cleared");
  });
}
