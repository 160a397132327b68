// Each transcriber's pending work, the news of it, and the admins' view of every language.
import { literal, languageName, msg, type Context, type User } from "menuhall";
import type { Documents } from "menuhall/plugins/documents";
import type {} from "../api.ts";
import type { Assignments } from "../model/assignments.ts";
import { named } from "./language-names.ts";
import { taskFor, Workload } from "../model/workload.ts";

interface TaskArgs {
  document: string;
  locale: string;
}

export function setUpPending(ctx: Context, assignments: Assignments, documents: Documents): void {
  const workload = new Workload(documents);
  const countFor = (user: User) => {
    const languages = assignments.languagesOf(user);
    return ctx.transform("transcribers:pending", { user, languages, count: workload.countFor(languages) })
      .count;
  };
  const titleOf = (user: User, slug: string) => {
    const shown = documents.translationFor(user, slug);
    return shown ? literal({ [shown.locale]: shown.title }) : slug;
  };

  ctx.condition("transcriber", ({ user }) => assignments.languagesOf(user).length > 0);
  ctx.condition<TaskArgs>(
    "translated",
    ({ args }) =>
      documents.get(args.document)?.translations.some(({ locale }) => locale === args.locale) ?? false,
  );
  ctx.vars("pendingCount", ({ user }) => ({ count: countFor(user) }));
  ctx.vars<TaskArgs>("task", ({ user, args }) => ({
    title: titleOf(user, args.document),
    language: languageName(args.locale),
  }));
  ctx.list("tasks", ({ user }) =>
    assignments
      .languagesOf(user)
      .flatMap((language) => workload.tasksIn(language))
      .map(({ document: { slug }, locale, state }) => ({
        id: `${slug}:${locale}`,
        text: `transcribers-task-${state}`,
        args: { document: slug, locale },
      })),
  );
  // Other plugins' tasks may be all that there is.
  ctx.on("menu:render", (layout) => {
    if (layout.menu === "transcribers_pending" && layout.rows.length > 1)
      layout.rows = layout.rows.filter(({ id }) => id !== "tasks:empty");
  });
  ctx.list("coverage", ({ user }) =>
    named(user, ctx.locales.languages).map(({ id, label }) => ({
      id,
      text: msg("transcribers-coverage-item", { language: label, ...workload.coverage(id) }),
    })),
  );

  /** What each transcriber last heard, so that a reload that changes nothing for them is silent. */
  const told = new WeakMap<User, number>();
  const tell = (user: User) => {
    const count = countFor(user);
    if (count > (told.get(user) ?? 0)) user.speak("transcribers-pending-count", { count }, "activity");
    told.set(user, count);
  };
  const online = () => assignments.transcribers().flatMap(({ id }) => ctx.user(id) ?? []);
  const redraw = () =>
    ctx.refresh(undefined, ({ screens }) => screens.at(-1)!.menu.startsWith("transcribers_"));

  const announce = (slug: string, locale: string | undefined, editorId: number) => {
    const document = documents.get(slug);
    if (!document || document.sourceLocale !== locale) return;
    for (const user of online()) {
      if (user.id === editorId || !assignments.languagesOf(user).some((code) => taskFor(document, code)))
        continue;
      told.set(user, countFor(user));
      user.speak(
        "transcribers-source-changed",
        { title: titleOf(user, slug), count: countFor(user) },
        "activity",
      );
    }
  };

  ctx.on("user:login", ({ user }) => {
    if (assignments.languagesOf(user).length > 0) tell(user);
  });
  ctx.on("documents:edited", ({ user, slug, locale }) => announce(slug, locale, user.id));
  ctx.on("documents:written", ({ type, slug, locale, editor }) => {
    if (type === "create") announce(slug!, locale, editor.id);
    for (const user of online()) told.set(user, Math.min(told.get(user) ?? 0, countFor(user)));
    redraw();
  });
  ctx.on("documents:reloaded", () => {
    online().forEach(tell);
    redraw();
  });
}
