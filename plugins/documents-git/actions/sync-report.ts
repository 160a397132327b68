import { literal, languageName, msg, type Phrase, type User } from "menuhall";
import type { Document, Documents } from "menuhall/plugins/documents";
import path from "node:path";
import { slugOf } from "../model/paths.ts";
import type { Synced } from "../model/sync.ts";
import { listSome, nameOf, titleOf } from "./naming.ts";

/** What an admin hears after a sync. Make it before the library reloads, and read it after. */
export class SyncReport {
  private readonly removed: Phrase | undefined;

  constructor(
    private readonly documents: Documents,
    private readonly user: User,
    private readonly synced: Synced,
  ) {
    this.removed = this.listUnits("documents-git-removed", synced.removed);
  }

  sentences(): Phrase[] {
    const { documents, user, synced } = this;
    const { added, changed, removed, broken, skipped, unfit, saved, pending } = synced;
    const titled = ({ slug }: Document) => titleOf(documents, user, slug);
    const touched = [...added, ...changed].flatMap((unit) => documents.get(slugOf(unit) ?? "") ?? []);
    const outdated = touched
      .filter(({ scope }) => scope === "shared")
      .flatMap((document) =>
        document.translations.filter((each) => each.outdated).map(({ locale }) => ({ document, locale })),
      );
    const origins = new Set([...added, ...changed, ...removed].map(slugOf));
    const copies = documents.all().filter(({ basedOn }) => basedOn?.stale && origins.has(basedOn.slug));

    return [
      msg(origins.size > 0 ? "documents-git-synced" : "documents-git-up-to-date"),
      this.listUnits("documents-git-added", added),
      this.listUnits("documents-git-changed", changed),
      this.removed,
      sentence("documents-git-stale-copies", copies, titled),
      sentence("documents-git-stale-translations", outdated, ({ document, locale }) =>
        msg("documents-git-part", { title: titled(document), part: languageName(locale) }),
      ),
      sentence("documents-git-arrived-broken", broken, literal),
      sentence("documents-git-skipped", skipped, literal),
      sentence("documents-git-unfit", unfit, literal),
      saved && msg("documents-git-saved", { file: path.join(documents.dir, saved) }),
      pending > 0 && msg("documents-git-still-pending", { count: pending }),
    ].flatMap((each) => each || []);
  }

  private listUnits(message: string, units: string[]): Phrase | undefined {
    return sentence(message, units, (unit) => nameOf(this.documents, this.user, unit));
  }
}

function sentence<T>(message: string, things: T[], name: (thing: T) => Phrase): Phrase | undefined {
  return things.length > 0 ? msg(message, { count: things.length, list: listSome(things, name) }) : undefined;
}
