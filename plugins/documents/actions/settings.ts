// A document's action menu and settings, apart from its text.
import { languageName, msg, Refusal, type Context, type Query } from "menuhall";
import type { Model } from "../model/index.ts";
import { revisionOf, titleOf } from "../model/records.ts";
import { slugFrom } from "../model/slugs.ts";
import {
  askTitle,
  chooseToWrite,
  chooseTranslation,
  documentOf,
  ensureLanguage,
  settleSlug,
  type DocumentArgs,
} from "./choosing.ts";
import { offerToPublish } from "./draft-editor.ts";

export function setUpSettings(ctx: Context, model: Model): void {
  const { library, catalogue, categories, folders, locks, permit, translations } = model;
  const scopeOf = ({ args }: Query<DocumentArgs>) => library.get(args.document)?.scope;
  const locksOn = ({ document }: DocumentArgs) => locks.all().filter(({ slug }) => slug === document);
  const titleIn = ({ document }: DocumentArgs, wanted: string) =>
    library.get(document)?.translations.find(({ locale }) => locale === wanted)?.title;
  const unchanged = ({ document }: DocumentArgs, locale?: string) => ({
    about: () => revisionOf(library.get(document), locale),
  });
  const shownTitle = ({ user, args }: Query<DocumentArgs>) => {
    const shown = permit(user).pick(library.get(args.document));
    return shown ? titleOf(shown) : args.document;
  };

  ctx.condition<DocumentArgs>("exists", (query) => scopeOf(query) !== undefined);
  ctx.condition<DocumentArgs>("shipped", (query) => scopeOf(query) === "shipped");
  ctx.condition<DocumentArgs>("shared", (query) => scopeOf(query) === "shared");
  ctx.condition<DocumentArgs>("staleCopy", ({ args }) => library.get(args.document)?.basedOn?.stale ?? false);
  ctx.condition<DocumentArgs>("locked", ({ args }) => locksOn(args).length > 0);
  ctx.value<DocumentArgs>("identity", ({ args }) => library.changes.identityOf(args.document));
  ctx.value<DocumentArgs>("revision", ({ args }) => revisionOf(library.get(args.document), args.locale));
  ctx.vars<DocumentArgs>("document", (query) => {
    const all = library.get(query.args.document)?.translations ?? [];
    return { title: shownTitle(query), count: all.length, public: all.filter((each) => each.public).length };
  });

  ctx.action<DocumentArgs>("changeTitle", async (call) => {
    const { user, ui, args } = call;
    const translation = await chooseToWrite(ctx, model, call);
    const title =
      translation &&
      (await askTitle(ui, "documents-ask-title", translation.title, () => titleIn(args, translation.locale)));
    if (!title) return;
    await translations.setTitle(user, args.document, translation.locale, title);
    user.speak("documents-title-changed", { title: titleOf({ ...translation, title }) });
  });

  // A switch that somebody else has just flipped would do the opposite of what was meant.
  ctx.value<{ wasPublic?: boolean; included?: boolean }>(
    "switchState",
    ({ args }) => args.wasPublic ?? args.included,
  );
  ctx.list<DocumentArgs>("visibility", ({ user, args }) =>
    (library.get(args.document)?.translations ?? []).map(({ locale, public: checked }) => {
      const language = languageName(locale);
      const disabled =
        permit(user).admin || permit(user).writes(locale)
          ? undefined
          : msg("documents-not-assigned", { language });
      return { id: locale, text: language, checked, disabled, args: { locale, wasPublic: checked } };
    }),
  );
  ctx.action<Required<DocumentArgs> & { wasPublic: boolean }>("toggleVisibility", async (call) => {
    const { document, locale, wasPublic } = call.args;
    if (wasPublic || (await ensureLanguage(ctx, model, call, locale)))
      await translations.setPublic(call.user, document, locale, !wasPublic);
  });

  ctx.list<DocumentArgs>("memberships", ({ user, args }) =>
    catalogue.categories(user.locale).map(({ id, label, lang }) => {
      const included = library.get(args.document)?.categories.includes(id) ?? false;
      const value = msg(included ? "documents-included" : "documents-excluded");
      return { id, label, lang, value, args: { category: id, included } };
    }),
  );
  ctx.action<DocumentArgs & { category: string; included: boolean }>("toggleMembership", ({ user, args }) =>
    categories.include(user, args.category, args.document, !args.included),
  );

  ctx.action<DocumentArgs>("removeTranslation", async (call) => {
    const { user, ui, args } = call;
    const document = documentOf(model, args);
    permit(user).requireAdmin();
    const removable = document.translations.filter((each) => each.locale !== document.sourceLocale);
    if (removable.length === 0) throw new Refusal("documents-source-stays");
    const isOwn = removable.length === 1 && removable[0]!.locale === user.locale;
    const locale = isOwn
      ? user.locale
      : (await chooseTranslation(model, call, (each) => removable.includes(each)))?.locale;
    if (!locale) return;
    const about = { title: shownTitle(call), language: languageName(locale) };
    if (!(await ui.confirm(msg("documents-remove-confirm", about), unchanged(args, locale)))) return;
    await translations.remove(user, document.slug, locale);
    user.speak("documents-translation-removed", about);
  });

  ctx.action<DocumentArgs>("delete", async (call) => {
    const { user, ui, args } = call;
    permit(user).requireAdmin();
    const about = { title: shownTitle(call), count: documentOf(model, args).translations.length };
    if (!(await ctx.gate("documents:delete", { user, ui, slug: args.document }))) return;
    if (!(await ui.confirm(msg("documents-delete-confirm", about), unchanged(args)))) return;
    await folders.delete(user, args.document);
    for (const menu of ["documents_settings", "documents_document"]) ui.close(menu);
    user.speak("documents-deleted", about);
  });

  ctx.action<DocumentArgs>("promote", async (call) => {
    await folders.promote(call.user, call.args.document);
    call.user.speak("documents-promoted", { title: shownTitle(call) });
  });

  ctx.action<DocumentArgs>("copy", async (call) => {
    const { user, ui, args } = call;
    permit(user).requireAdmin();
    const shown = permit(user).preferred(documentOf(model, args))!;
    const title = await askTitle(
      ui,
      "documents-ask-title",
      user.format("documents-copy-title", { title: shown.title }),
    );
    const slug = title && (await settleSlug(call, slugFrom(title), (wanted) => folders.checkSlug(wanted)));
    if (!slug) return;
    const publish = await folders.copy(user, args.document, slug, { [shown.locale]: title });
    user.speak("documents-created", { title });
    await offerToPublish(call, publish);
  });

  ctx.action<DocumentArgs>("reconcile", async ({ user, args }) => {
    await folders.reconcile(user, args.document);
    user.speak("documents-reconciled");
  });

  ctx.action<DocumentArgs>("unlock", async ({ user, args }) => {
    permit(user).requireAdmin();
    // The guard that led here fails as soon as the editor closes, which is no reason to refuse the admin.
    const ui = ctx.ui(user);
    const entries = locksOn(args).map((lock) => {
      const about = { name: lock.holder.name, language: languageName(lock.locale) };
      return { id: lock.locale, text: msg("documents-lock-item", about), lock, about };
    });
    const chosen = await ui.choose("documents-choose-lock", entries);
    if (!chosen || !(await ui.confirm(msg("documents-unlock-confirm", chosen.about)))) return;
    permit(user).requireAdmin();
    locks.force(chosen.lock, user);
    ctx.user(chosen.lock.holder.id)?.speak("documents-lock-forced", { name: user.name });
    user.speak("documents-unlocked");
  });
}
