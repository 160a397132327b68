import { Refusal } from "menuhall";
import type { Documents, LockedLibrary, Metadata, Scope } from "menuhall/plugins/documents";
import { newFields, type Alert, type AlertKey, type Fields } from "./alert.ts";
import type { Dismissals } from "./dismissals.ts";
import { alertsIn, eventsIn, hasRoomFor, orderIn, replaceAlert, setOrder, sortAlerts } from "./metadata.ts";
import { interleave, isInterleaved } from "./order.ts";

type Files = Record<Scope, Readonly<Metadata>>;

/** What can be changed about an alert. */
export interface Change {
  fields?: Fields;
  /** Its place among its event's alerts, from 1. */
  index?: number;
}

/** Why an alert cannot be shown to anybody. */
export type Problem = "missing" | "private";

/** The alerts of both scopes' `_metadata.json`, as one ordered list for each event. */
export class AlertStore {
  private parsed: (Files & { byEvent: ReadonlyMap<string, readonly Alert[]> }) | undefined;

  constructor(
    private readonly documents: Documents,
    private readonly dismissals: Dismissals,
    private readonly onChange: () => void,
  ) {}

  of(event: string): readonly Alert[] {
    return this.byEvent().get(event) ?? [];
  }

  /** It includes the alerts of events whose plugins are off. */
  all(): Alert[] {
    return [...this.byEvent().values()].flat();
  }

  get({ event, document }: AlertKey): Alert | undefined {
    return this.of(event).find((alert) => alert.document === document);
  }

  problemOf({ document }: AlertKey): Problem | undefined {
    const translations = this.documents.get(document)?.translations;
    if (!translations) return "missing";
    return translations.some((translation) => translation.public) ? undefined : "private";
  }

  create(key: AlertKey, { fields, index }: Change): Promise<void> {
    return this.documents.exclusively(async (library) => {
      const alerts = await this.reread(library, key.event);
      requireFree(alerts, key.document);
      // An earlier alert for this document may have been taken away by a sync or by hand.
      this.dismissals.clear(key);
      const scope = this.scopeOf(key.document) ?? "independent";
      await this.write(library, alerts, key, { scope, index, fields: { ...newFields(key), ...fields } });
    });
  }

  update(key: AlertKey, change: Change): Promise<void> {
    return this.documents.exclusively((library) => this.apply(library, key, change));
  }

  clearDismissals(key: AlertKey): Promise<void> {
    return this.documents.exclusively(async (library) => {
      if (this.get(key)?.dismissedInFile.size) await this.apply(library, key, {});
      this.dismissals.clear(key);
    });
  }

  remove(key: AlertKey): Promise<void> {
    return this.documents.exclusively(async (library) => {
      await this.write(library, await this.reread(library, key.event), key, undefined);
      this.dismissals.clear(key);
    });
  }

  /** Moves a promoted document's alerts to the shared file. The caller holds the library's lock. */
  async follow(library: LockedLibrary, slug: string): Promise<void> {
    for (const alert of this.all()) if (alert.document === slug) await this.apply(library, alert, {});
  }

  private async apply(library: LockedLibrary, key: AlertKey, change: Change): Promise<void> {
    const alerts = await this.reread(library, key.event);
    const old = alerts.find(({ document }) => document === key.document);
    if (!old) throw new Refusal("alerts-gone");
    const fields = { ...old.fields, ...change.fields };
    const document = fields.document_id as string;
    if (document !== old.document) requireFree(alerts, document);
    if (old.dismissedInFile.size > 0) {
      this.dismissals.add(old, old.dismissedInFile);
      fields.dismissed_users = [];
    }
    const scope = this.scopeOf(document) ?? old.scope;
    await this.write(library, alerts, old, { scope, fields, index: change.index ?? alerts.indexOf(old) + 1 });
    if (document !== old.document) this.dismissals.move(old, document);
  }

  /**
   * Puts `next` in the place of an alert, or with no `next` removes it. The file that gains the alert is written
   * first, so a crash between the two writes leaves it in both and never in neither.
   */
  private async write(
    library: LockedLibrary,
    alerts: readonly Alert[],
    { event, document }: AlertKey,
    next: (Change & { scope: Scope; fields: Fields }) | undefined,
  ): Promise<void> {
    const places: Pick<Alert, "scope" | "document">[] = alerts.filter((alert) => alert.document !== document);
    if (next) {
      places.splice((next.index ?? Infinity) - 1, 0, {
        scope: next.scope,
        document: next.fields.document_id as string,
      });
    }
    const order = places.map((place) => place.document);
    const scopes: Scope[] =
      next?.scope === "independent" ? ["independent", "shared"] : ["shared", "independent"];
    try {
      for (const scope of scopes) {
        await library.patchMetadata(scope, (metadata) => {
          const fields = next?.scope === scope ? next.fields : undefined;
          if (fields && !hasRoomFor(metadata, event)) throw new Refusal("alerts-file-faulty", { scope });
          replaceAlert(metadata, event, document, fields);
          sortAlerts(metadata, event, order);
          if (scope === "independent") setOrder(metadata, event, isInterleaved(places) ? order : undefined);
        });
      }
    } finally {
      this.onChange();
    }
  }

  /** An event's alerts as they are on disk now, so that a change is made on top of any hand edit. */
  private async reread(library: LockedLibrary, event: string): Promise<Alert[]> {
    const files: Files = { shared: {}, independent: {} };
    for (const scope of ["shared", "independent"] as const) {
      await library.patchMetadata(scope, (metadata) => void (files[scope] = metadata));
    }
    return this.merge(files, event);
  }

  /** Parses again only when documents has read a file again, since every login asks. */
  private byEvent(): ReadonlyMap<string, readonly Alert[]> {
    const [shared, independent] = [this.documents.metadata("shared"), this.documents.metadata("independent")];
    if (this.parsed?.shared !== shared || this.parsed.independent !== independent) {
      const files = { shared, independent };
      const events = [...eventsIn(shared), ...eventsIn(independent)];
      this.parsed = { ...files, byEvent: new Map(events.map((event) => [event, this.merge(files, event)])) };
    }
    return this.parsed.byEvent;
  }

  private merge(files: Files, event: string): Alert[] {
    const [shared, independent] = [
      alertsIn(files.shared, event, "shared"),
      alertsIn(files.independent, event, "independent"),
    ];
    // Of an alert that is in both files, the copy in its document's scope counts.
    const counts = (others: Alert[]) => (alert: Alert) =>
      !others.some(({ document }) => document === alert.document) ||
      alert.scope === (this.scopeOf(alert.document) ?? "independent");
    return interleave(
      shared.filter(counts(independent)),
      independent.filter(counts(shared)),
      orderIn(files.independent, event),
    );
  }

  /** Other servers may lack the plugin that ships a document, so its alerts stay here. */
  private scopeOf(slug: string): Scope | undefined {
    const scope = this.documents.get(slug)?.scope;
    return scope === "shipped" ? "independent" : scope;
  }
}

export function requireFree(alerts: readonly Alert[], document: string): void {
  if (alerts.some((alert) => alert.document === document)) throw new Refusal("alerts-document-taken");
}
