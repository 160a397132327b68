import { baseLanguage, isAdmin, languageName, matchLanguages, Refusal, type Account } from "menuhall";
import type { Rights } from "../api.ts";
import { authorsOf } from "./authors.ts";
import { sourceOf, translationIn, type StoredDocument, type StoredTranslation } from "./records.ts";

/** Stands for whoever runs a command. */
export const COMMAND_LINE: Account = {
  id: 0,
  uuid: "",
  name: "menuhall",
  role: "owner",
  approved: true,
  locale: "en",
  fluentLanguages: [],
};

/** What one account may see and change at this moment. */
export class Permit {
  readonly admin: boolean;
  /** Admins and transcribers, who see private translations. */
  readonly staff: boolean;
  /** Slugs that another plugin keeps from this account. */
  readonly hidden: readonly string[];
  private readonly languages: Rights["languages"];

  /** `decide` lets other plugins say which languages the account may write in. */
  constructor(
    readonly account: Account,
    decide: (rights: Rights) => Rights,
  ) {
    const active = account.approved && account.role !== "banned";
    this.admin = active && isAdmin(account);
    const rights = decide({ account, languages: this.admin ? "all" : [], hidden: [] });
    this.languages = active ? rights.languages : [];
    this.hidden = rights.hidden;
    this.staff = this.admin || this.languages.length > 0;
  }

  /** Spanish covers `es-MX` too. An admin needs no language for the source of a `document` that they made. */
  writes(locale: string, document?: StoredDocument): boolean {
    const { languages } = this;
    if (languages === "all" || languages.includes(locale) || languages.includes(baseLanguage(locale)))
      return true;
    return (
      this.admin &&
      document?.sourceLocale === locale &&
      authorsOf(document.folder).creator === this.account.uuid
    );
  }

  requireAdmin(): void {
    if (!this.admin) throw new Refusal("documents-admins-only");
  }

  requireLanguage(locale: string, document?: StoredDocument): void {
    if (!this.writes(locale, document))
      throw new Refusal("documents-not-assigned", { language: languageName(locale) });
  }

  /** The translation to show, if this account may know of the document. */
  pick(document: StoredDocument | undefined, publicOnly = false): StoredTranslation | undefined {
    return document && !this.hidden.includes(document.slug)
      ? this.preferred(document, publicOnly)
      : undefined;
  }

  /** Of those that they may see: the nearest to the reader's locale, then to their fluent languages, the source, then any. */
  preferred(document: StoredDocument, publicOnly = false): StoredTranslation | undefined {
    const { translations } = document;
    const visible = (translation: StoredTranslation | undefined) =>
      translation && (translation.public || (this.staff && !publicOnly)) ? translation : undefined;
    if (translations.length === 1) return visible(translations[0]);
    const offered = translations.flatMap((each) => (visible(each) ? each.locale : []));
    for (const wanted of [this.account.locale, ...this.account.fluentLanguages]) {
      const best = offered.includes(wanted) ? wanted : matchLanguages(wanted, offered)[0];
      if (best) return translationIn(document, best);
    }
    return visible(sourceOf(document)) ?? translations.find(visible);
  }
}
