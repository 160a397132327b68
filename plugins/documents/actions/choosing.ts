// Questions that several actions ask.
import { msg, Refusal, type Call, type Context, type Text, type Ui } from "menuhall";
import type { Model } from "../model/index.ts";
import { MAX_TITLE_LENGTH } from "../model/titles.ts";
import { translationIn, type StoredDocument, type StoredTranslation } from "../model/records.ts";
import { slugFrom } from "../model/slugs.ts";

/** With `locale`, an action does not ask which language. */
export interface DocumentArgs {
  document: string;
  locale?: string;
}

export function documentOf({ library }: Model, { document }: DocumentArgs): StoredDocument {
  const found = library.get(document);
  if (!found) throw new Refusal("documents-gone");
  return found;
}

/** Offers a document's languages with their dates, starting on the player's, or else on the source. */
export async function chooseTranslation(
  model: Model,
  { user, ui, args }: Call<DocumentArgs>,
  isOffered: (translation: StoredTranslation) => boolean,
  about?: () => unknown,
): Promise<StoredTranslation | undefined> {
  if (!model.permit(user).staff) throw new Refusal("documents-staff-only");
  const document = documentOf(model, args);
  const offered = document.translations.filter(isOffered);
  const languages = offered.map(({ locale }) => locale);
  const isPossible = args.locale === undefined ? languages.length > 0 : languages.includes(args.locale);
  if (!isPossible) throw new Refusal("documents-none-assigned");
  const locale =
    args.locale ??
    (await ui.chooseLanguage("documents-choose-language", {
      languages,
      about,
      focus: languages.includes(user.locale) ? user.locale : document.sourceLocale,
      note: (code) => describe(translationIn(document, code)!),
    }));
  return offered.find((translation) => translation.locale === locale);
}

function describe({ created, modified, outdated, public: isPublic }: StoredTranslation): Text {
  const dates =
    modified === undefined
      ? msg("documents-no-dates")
      : msg("documents-dates", { created: new Date(created ?? modified), modified: new Date(modified) });
  const flagged = outdated ? msg("documents-needs-update", { rest: dates }) : dates;
  return isPublic ? flagged : msg("documents-is-private", { rest: flagged });
}

export function askTitle(
  ui: Ui,
  prompt: Text,
  value?: string,
  about?: () => unknown,
): Promise<string | undefined> {
  return ui.input(prompt, { value, about, maxLength: MAX_TITLE_LENGTH });
}

/** Takes `slug` if `check` does. Otherwise says why not and asks for another, until the player gives up. */
export async function settleSlug(
  { user, ui }: Pick<Call, "user" | "ui">,
  slug: string | undefined,
  check: (slug: string) => unknown,
): Promise<string | undefined> {
  for (let typed = slug ?? (await ui.input("documents-ask-slug")); typed !== undefined;) {
    const candidate = /[./\\]/.test(typed) ? typed : slugFrom(typed);
    try {
      await check(candidate);
      return candidate;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      user.speak(error.text);
    }
    typed = await ui.input("documents-ask-slug", { value: typed });
  }
  return undefined;
}

/** Throws unless the player may write in a language. An admin is first offered the assignment, and false means that they declined. */
export async function ensureLanguage(
  ctx: Context,
  model: Model,
  { user, ui, args }: Call<DocumentArgs>,
  locale: string,
): Promise<boolean> {
  const mayWrite = () => model.permit(user).writes(locale, model.library.get(args.document));
  if (
    !mayWrite() &&
    model.permit(user).admin &&
    (await ctx.ask("documents:unassigned", { user, ui, locale })) === false
  )
    return false;
  model.permit(user).requireLanguage(locale, model.library.get(args.document));
  return true;
}

/** Offers the languages that the player may write in. An admin who has none of them is offered all, and then the assignment. */
export async function chooseToWrite(
  ctx: Context,
  model: Model,
  call: Call<DocumentArgs>,
): Promise<StoredTranslation | undefined> {
  const [document, permit] = [documentOf(model, call.args), model.permit(call.user)];
  const isOwn = ({ locale }: StoredTranslation) => permit.writes(locale, document);
  const chosen = await chooseTranslation(
    model,
    call,
    permit.admin && !document.translations.some(isOwn) ? () => true : isOwn,
  );
  return chosen && (await ensureLanguage(ctx, model, call, chosen.locale)) ? chosen : undefined;
}
