// The ways into the editor: a translation, a new translation, a new document, and a draft.
import { languageName, msg, Refusal, type Call, type Context } from "menuhall";
import type { Scope } from "../api.ts";
import type { Model } from "../model/index.ts";
import { sourceOf, titleOf, translationIn } from "../model/records.ts";
import { slugFrom } from "../model/slugs.ts";
import { hashOf, readText } from "../model/texts.ts";
import { requireTranslation } from "../model/writer.ts";
import {
  askTitle,
  chooseToWrite,
  documentOf,
  ensureLanguage,
  settleSlug,
  type DocumentArgs,
} from "./choosing.ts";
import { closeDraftMenus, DraftEditor } from "./draft-editor.ts";
import { showDifferences } from "./versions.ts";

interface DraftArgs {
  draft: string;
  locale: string;
}

/** How often drafts that the database would not take are offered to it again. */
const RETRY_MILLISECONDS = 5000;

const SCOPES: { id: Scope; text: string }[] = [
  { id: "shared", text: "documents-scope-shared" },
  { id: "independent", text: "documents-scope-independent" },
];

export function setUpEditing(ctx: Context, model: Model): void {
  const { library, catalogue, drafts, folders, permit } = model;
  const editor = new DraftEditor(ctx, model);

  /** Files may have been changed by hand since the library was loaded. */
  const reopen = async (args: DocumentArgs) => {
    await library.exclusively(() => library.refresh(documentOf(model, args).slug));
    const document = documentOf(model, args);
    if (document.scope === "shipped") throw new Refusal("documents-read-only");
    return document;
  };

  ctx.action<DocumentArgs>("edit", async (call) => {
    const { user, args } = call;
    const chosen = await chooseToWrite(ctx, model, call);
    if (!chosen || editor.divertToDraft(call, args.document, chosen.locale)) return;
    const { locale, title, file } = requireTranslation(await reopen(args), chosen.locale);
    permit(user).requireLanguage(locale, library.get(args.document));
    const { text } = await readText(file);
    const intent = { kind: "edit", base: hashOf(text) } as const;
    await editor.write(
      call,
      { userId: user.id, slug: args.document, locale, title, intent, text: null },
      text,
    );
  });

  ctx.action<DocumentArgs>("addTranslation", async (call) => {
    const { user, ui, args } = call;
    const document = await reopen(args);
    const missing = ctx.locales.languages.filter((code) => !translationIn(document, code));
    const own = missing.filter((code) => permit(user).writes(code));
    const languages = own.length === 0 && permit(user).admin ? missing : own;
    if (languages.length === 0) throw new Refusal("documents-none-to-add");
    const locale = args.locale ?? (await ui.chooseLanguage("documents-choose-language", { languages }));
    if (!locale || editor.divertToDraft(call, document.slug, locale)) return;
    if (!languages.includes(locale)) throw new Refusal("documents-none-to-add");
    if (!(await ensureLanguage(ctx, model, call, locale))) return;
    const source = titleOf(sourceOf(document) ?? document.translations[0]!);
    const title = await askTitle(
      ui,
      msg("documents-ask-translated-title", { source, language: languageName(locale) }),
    );
    const intent = { kind: "translate" } as const;
    if (title)
      await editor.write(
        call,
        { userId: user.id, slug: document.slug, locale, title, intent, text: null },
        "",
      );
  });

  ctx.action("create", async (call) => {
    const { user, ui } = call;
    permit(user).requireAdmin();
    const scope = (await ui.choose("documents-ask-scope", SCOPES))?.id;
    const categories =
      scope &&
      (await ui.toggles("documents-ask-categories", catalogue.categories(user.locale), { done: true }));
    const title = categories && (await askTitle(ui, "documents-ask-title"));
    const slug = title && (await settleSlug(call, slugFrom(title), (wanted) => folders.checkSlug(wanted)));
    if (!slug || editor.divertToDraft(call, slug, user.locale)) return;
    const intent = { kind: "create" as const, scope, categories };
    await editor.write(call, { userId: user.id, slug, locale: user.locale, title, intent, text: null }, "");
  });

  const findDraft = ({ user, args }: Omit<Call<DraftArgs>, "ui">) => {
    const draft = drafts.get({ userId: user.id, slug: args.draft, locale: args.locale });
    return typeof draft?.text === "string" ? { ...draft, text: draft.text } : undefined;
  };
  const draftOf = (call: Omit<Call<DraftArgs>, "ui">) => {
    const draft = findDraft(call);
    if (!draft) throw new Refusal("item-gone");
    return draft;
  };
  /** The translation that a draft would replace, if its author may still see it. */
  const targetOf = ({ user, args }: Omit<Call<DraftArgs>, "ui">) => {
    const document = library.get(args.draft);
    return document && permit(user).staff ? translationIn(document, args.locale) : undefined;
  };

  ctx.condition("hasDrafts", ({ user }) => drafts.hasAny(user.id));
  ctx.condition<DraftArgs>("draftHasTarget", (query) => targetOf(query) !== undefined);
  ctx.value<DraftArgs>("draftText", (query) => findDraft(query)?.text);
  ctx.vars("draftCount", ({ user }) => ({ count: drafts.listFor(user.id).length }));
  ctx.vars<DraftArgs>("draft", (query) => ({
    title: titleOf(findDraft(query) ?? { title: query.args.draft, locale: query.args.locale }),
    language: languageName(query.args.locale),
  }));
  ctx.list("drafts", ({ user }) =>
    drafts.listFor(user.id).map(({ slug, locale, title, savedAt }) => ({
      id: `${slug}:${locale}`,
      text: msg("documents-draft-item", {
        title: titleOf({ title, locale }),
        language: languageName(locale),
        date: new Date(savedAt),
      }),
      args: { draft: slug, locale },
    })),
  );

  ctx.action<DraftArgs>("saveDraft", (call) => {
    const draft = draftOf(call);
    if (draft.intent.kind === "create") permit(call.user).requireAdmin();
    else permit(call.user).requireLanguage(draft.locale, library.get(draft.slug));
    return editor.saveAsItIs(call, draft);
  });

  ctx.action<DraftArgs>("editDraft", (call) => {
    const draft = draftOf(call);
    const author = permit(call.user);
    if (draft.intent.kind === "create" ? author.admin : author.writes(draft.locale, library.get(draft.slug)))
      return editor.write(call, draft, draft.text);
    // The words are still theirs to copy, but the lock and a private source are not theirs to have.
    call.user.speak("documents-draft-read-only");
    return call.ui.view(titleOf(draft), { text: draft.text, lang: draft.locale });
  });

  ctx.action<DraftArgs>("compareDraft", async (call) => {
    const target = targetOf(call);
    if (!target) throw new Refusal("documents-translation-gone");
    await showDifferences(
      model,
      call,
      "documents-draft-differences",
      (await readText(target.file)).text,
      draftOf(call).text,
    );
  });

  ctx.action<DraftArgs>("discardDraft", (call) => {
    drafts.remove(draftOf(call));
    closeDraftMenus(model, call);
    call.user.speak("documents-draft-discarded");
  });

  ctx.on("client:lateText", (late) => editor.keepLateText(late));
  ctx.on("user:login", ({ user, resumed }) => {
    if (!resumed && drafts.hasAny(user.id))
      user.speak("documents-drafts-waiting", { count: drafts.listFor(user.id).length });
  });
  ctx.onUnload(() => drafts.flush());
  if (ctx.serving) ctx.every(RETRY_MILLISECONDS, () => drafts.flush());
}
