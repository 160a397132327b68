import { languageName, msg, Refusal, type Context, type Events, type User, type WithPlayer } from "menuhall";
import type { Draft } from "../model/drafts.ts";
import type { Model } from "../model/index.ts";
import type { EditLock } from "../model/locks.ts";
import { sourceOf, titleOf, translationIn } from "../model/records.ts";
import { hashOf, readText } from "../model/texts.ts";
import type { SeenSource, Submission } from "../model/translations.ts";
import { settleSlug } from "./choosing.ts";

const EDITOR_ID = /^documents:([\w-]+):(.+)$/;

/** What is left to ask once a text is safe on disk. */
type FollowUp = () => Promise<void>;

/**
 * Where texts are written: the editor, its lock and its draft. Whatever is typed becomes a draft at once,
 * and stops being one only when the library has it or its author discards it.
 */
export class DraftEditor {
  constructor(
    private readonly ctx: Context,
    private readonly model: Model,
  ) {}

  /** If the player already has a draft of this, takes them to it, so that a new editor cannot overwrite it. */
  divertToDraft({ user, ui }: WithPlayer, slug: string, locale: string): boolean {
    if (typeof this.model.drafts.get({ userId: user.id, slug, locale })?.text !== "string") return false;
    user.speak("documents-draft-waiting");
    ui.open("documents_draft", { draft: slug, locale });
    return true;
  }

  /** Opens the editor on `text`, and saves what comes back. */
  write(player: WithPlayer, draft: Draft, text: string): Promise<void> {
    const [{ drafts }, { now }] = [this.model, this.ctx];
    return this.holding(player, draft, async (lock) => {
      const [title, { locale }] = [titleOf(draft), draft];
      const source = await this.sourceFor(draft);
      drafts.put(draft);
      const typed = await player.ui.edit(msg("documents-editor", { title, language: languageName(locale) }), {
        id: `documents:${locale}:${draft.slug}`,
        text,
        lang: locale,
        label: msg("documents-editor-text", { language: languageName(locale) }),
        source: source && {
          text: source.text,
          lang: source.locale,
          label: msg("documents-editor-source", { language: languageName(source.locale) }),
        },
        onText(sofar) {
          lock.lastActive = now();
          drafts.put({ ...draft, text: sofar });
        },
        onCancel: () => (draft.text === null ? drafts.remove(draft) : drafts.put(draft)),
      });
      return typed === undefined ? undefined : this.submit(player, draft, { lock, text: typed, source });
    });
  }

  saveAsItIs(player: WithPlayer, draft: Draft & { text: string }): Promise<void> {
    return this.holding(player, draft, (lock) => this.submit(player, draft, { lock, text: draft.text }));
  }

  /** Keeps text from an editor that a restart or a time-out has closed. */
  async keepLateText({ user, id, text, base, keep }: Events["client:lateText"]): Promise<void> {
    const { drafts } = this.model;
    const [, locale, slug] = EDITOR_ID.exec(id) ?? [];
    if (!locale || !slug) return;
    const key = { userId: user.id, slug, locale };
    let draft = drafts.get(key);
    // All that the device wrote has come here before, and may since have been saved or gone on with elsewhere.
    if (text === base && draft?.text !== text && draft?.text !== null) return;
    const isOvertaken =
      base !== undefined && typeof draft?.text === "string" && ![base, text].includes(draft.text);
    if (isOvertaken && !(await this.prefersLateText(user, draft!, keep()))) return;
    draft ??= await this.draftAnew(user, key, text);
    if (!draft) return;
    drafts.put({ ...draft, text });
    user.speak("documents-draft-kept");
    this.ctx.ui(user).refresh();
  }

  /** For text whose editor was cancelled or saved on another device. Undefined if it is no news, or not theirs to write. */
  private async draftAnew(
    user: User,
    key: Pick<Draft, "userId" | "slug" | "locale">,
    text: string,
  ): Promise<Draft | undefined> {
    const author = this.model.permit(user);
    const document = this.model.library.get(key.slug);
    const draft = { ...key, title: key.slug, text };
    if (!text.trim()) return undefined;
    if (!document && author.admin)
      return { ...draft, intent: { kind: "create", scope: "independent", categories: [] } };
    if (!author.writes(key.locale, document)) return undefined;
    const translation = document && translationIn(document, key.locale);
    if (!translation)
      return { ...draft, title: author.pick(document)?.title ?? key.slug, intent: { kind: "translate" } };
    const isNews = (await readText(translation.file)).text.trim() !== text.trim();
    return isNews ? { ...draft, title: translation.title, intent: { kind: "edit", base: "" } } : undefined;
  }

  /** Only a choice lets the server forget the late text. */
  private async prefersLateText(user: User, draft: Draft, forget: () => void): Promise<boolean> {
    const question = msg("documents-ask-which-draft", { title: titleOf(draft) });
    const entries = ["elsewhere", "here"].map((id) => ({ id, text: `documents-draft-${id}` }));
    const about = () => this.model.drafts.get(draft)?.text;
    const chosen = await this.ctx.ui(user).choose(question, entries, { about });
    if (chosen) forget();
    return chosen?.id === "here";
  }

  private async holding(
    { user }: WithPlayer,
    draft: Draft,
    work: (lock: EditLock) => Promise<FollowUp | undefined>,
  ): Promise<void> {
    const { locks, drafts } = this.model;
    const lock = locks.take(draft.slug, draft.locale, user);
    let followUp: FollowUp | undefined;
    try {
      followUp = await work(lock);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const isGone = draft.intent.kind !== "create" && !this.model.library.get(draft.slug);
      user.speak(isGone && error.id === "not-allowed" ? "documents-gone" : error.text);
      if (typeof drafts.get(draft)?.text === "string") user.speak("documents-draft-kept");
    } finally {
      locks.release(lock);
    }
    await followUp?.();
  }

  private async sourceFor({
    slug,
    locale,
    intent,
  }: Draft): Promise<(SeenSource & { locale: string }) | undefined> {
    const document = intent.kind === "create" ? undefined : this.model.library.get(slug);
    const source = document && sourceOf(document);
    if (!source || source.locale === locale) return undefined;
    return {
      locale: source.locale,
      changed: document.sourceChanged,
      text: (await readText(source.file)).text,
    };
  }

  private async submit(
    player: WithPlayer,
    draft: Draft,
    submission: Submission,
  ): Promise<FollowUp | undefined> {
    const { intent } = draft;
    if (intent.kind === "create") return this.create(player, draft, intent, submission.text);
    if (draft.text === null && intent.kind === "edit")
      return this.replace(player, draft, submission, intent.base);
    // A draft outlives the text that it began from. Its author may replace what is there now, or add it again.
    const current = draft.text === null ? undefined : await this.currentText(player, draft);
    if (current === undefined) return this.translate(player, draft, submission);
    const isSafe = current === submission.text || (intent.kind === "edit" && intent.base === hashOf(current));
    if (!isSafe && !(await player.ui.confirm("documents-draft-replace"))) return undefined;
    return this.replace(player, draft, submission, hashOf(current));
  }

  private async currentText({ user }: WithPlayer, draft: Draft): Promise<string | undefined> {
    const { library, permit } = this.model;
    permit(user).requireLanguage(draft.locale, library.get(draft.slug));
    const document = await library.exclusively(() => library.refresh(draft.slug));
    const translation = document && translationIn(document, draft.locale);
    return translation && (await readText(translation.file)).text;
  }

  private async replace(player: WithPlayer, draft: Draft, submission: Submission, base: string) {
    const { user } = player;
    const { slug, locale } = draft;
    const saved = await this.model.translations.save(user, submission, base);
    this.finish(player, draft, submission.text, saved ? "documents-saved" : "documents-unchanged");
    if (!saved) return undefined;
    this.warnIfBehind(player, draft, submission);
    return async () => {
      const ui = this.ctx.ui(user);
      try {
        if (saved.major && (await ui.confirm("documents-ask-minor"))) {
          await this.model.translations.markMinor(user, slug, locale, saved.major);
          user.speak("documents-marked-minor");
        }
      } finally {
        await this.ctx.emit("documents:edited", { user, ui, slug, locale });
      }
    };
  }

  private async translate(player: WithPlayer, draft: Draft, submission: Submission) {
    await this.model.translations.add(player.user, submission, draft.title);
    this.finish(player, draft, submission.text, "documents-translation-added");
    this.warnIfBehind(player, draft, submission);
    return undefined;
  }

  private async create(
    player: WithPlayer,
    draft: Draft,
    intent: Draft["intent"] & { kind: "create" },
    text: string,
  ) {
    const { folders, permit } = this.model;
    permit(player.user).requireAdmin();
    const slug = await settleSlug(player, draft.slug, (wanted) => folders.checkSlug(wanted));
    if (!slug) return void player.user.speak("documents-draft-kept");
    const publish = await folders.create(player.user, { ...draft, ...intent, slug, text });
    this.finish(player, draft, text, "documents-created");
    return () => offerToPublish({ user: player.user, ui: this.ctx.ui(player.user) }, publish);
  }

  /** The draft's menu goes with the draft, and so do its guards. That is why follow-ups use a `ui` of their own. */
  private finish({ user, ui }: WithPlayer, draft: Draft, saved: string, message: string): void {
    // Another device may have handed over more meanwhile.
    if ((this.model.drafts.get(draft)?.text ?? saved) === saved) this.model.drafts.remove(draft);
    closeDraftMenus(this.model, { user, ui });
    user.speak(message, { title: titleOf(draft), language: languageName(draft.locale) });
  }

  private warnIfBehind({ user }: WithPlayer, { slug, locale }: Draft, { source }: Submission): void {
    const document = this.model.library.get(slug);
    if (
      source &&
      document &&
      source.changed !== document.sourceChanged &&
      translationIn(document, locale)?.outdated
    )
      user.speak("documents-source-moved");
  }
}

export function closeDraftMenus({ drafts }: Model, { user, ui }: WithPlayer): void {
  ui.close("documents_draft");
  if (!drafts.hasAny(user.id)) ui.close("documents_drafts");
}

export async function offerToPublish({ user, ui }: WithPlayer, publish: () => Promise<void>): Promise<void> {
  if (!(await ui.confirm("documents-ask-publish"))) return user.speak("documents-stays-private");
  await publish();
  user.speak("documents-published");
}
