import { Refusal, type Entry, type User, type WithPlayer } from "menuhall";
import type { Documents } from "menuhall/plugins/documents";
import { triggersIn, type Alert, type Behavior } from "../model/alert.ts";
import type { Dismissals } from "../model/dismissals.ts";
import type { AlertStore } from "../model/store.ts";
import type { AnyEvent } from "./event-registry.ts";

const CONTINUE = { id: "continue", text: "alerts-continue" };
const DISMISS = { id: "dismiss", text: "alerts-dismiss" };
const READ_AGAIN = { id: "again", text: "alerts-read-again" };

/** What a player made of an alert. `unread` means that it could not be shown, or that they left before closing it. */
type Outcome = "continue" | "dismiss" | "back" | "unread";

/** Shows players the alerts that are due to them. */
export class Presenter {
  /** `account event`, for those reading an event's alerts now. */
  private readonly reading = new Set<string>();
  /** The login alerts that each player has had since they logged in, by event, document and behavior. */
  private readonly hadAtLogin = new WeakMap<User, Set<string>>();

  constructor(
    private readonly documents: Documents,
    private readonly store: AlertStore,
    private readonly dismissals: Dismissals,
  ) {}

  /** Shows an event's alerts in order, and resolves to whether the player wants to go on. */
  async occur(event: AnyEvent, player: WithPlayer, choices: readonly string[]): Promise<boolean> {
    if (this.store.of(event.id).length === 0) return true;
    if (event.before) return this.showDue(event, player, choices);
    // An event that comes again while its alerts are being read must not pile up copies of them.
    const key = `${player.user.id} ${event.id}`;
    if (this.reading.has(key)) return true;
    this.reading.add(key);
    return this.showDue(event, player, choices).finally(() => this.reading.delete(key));
  }

  /** Shows one alert, and remembers nothing. */
  async present(
    player: WithPlayer,
    document: string,
    behavior: Behavior,
    canGoBack: boolean,
  ): Promise<Outcome> {
    const entries: Entry[] =
      behavior === "skippable" ? [CONTINUE, DISMISS, READ_AGAIN] : [CONTINUE, READ_AGAIN];
    for (;;) {
      if (!(await this.show(player, document))) return "unread";
      if (!canGoBack && behavior !== "skippable") return "continue";
      const answer = await player.ui.choose("alerts-what-next", entries, {
        back: canGoBack && "alerts-go-back",
      });
      if (!player.user.connected) return "unread";
      if (!answer) return canGoBack ? "back" : "continue";
      if (answer !== READ_AGAIN) return answer === DISMISS ? "dismiss" : "continue";
    }
  }

  private async showDue(event: AnyEvent, player: WithPlayer, choices: readonly string[]): Promise<boolean> {
    const { user } = player;
    const had = this.alreadyHad(event, user);
    const keyOf = ({ event, document }: Alert) => `${event} ${document}`;
    const tried = new Set<string>();
    // Looked up afresh each time: an admin may change them, or add one, while another is being read.
    for (let alert; (alert = this.store.of(event.id).find((each) => !tried.has(keyOf(each))));) {
      tried.add(keyOf(alert));
      const asShown = `${keyOf(alert)} ${alert.behavior}`;
      if (had?.has(asShown) || !this.isDue(alert, event, user, choices)) continue;
      const outcome = await this.present(player, alert.document, alert.behavior, event.before !== undefined);
      if (outcome === "unread") {
        if (user.connected) continue;
        return false;
      }
      // One that was dismissed is new again if an admin clears its dismissals.
      if (outcome === "dismiss" || alert.behavior === "ephemeral") this.dismissals.add(alert, [user.uuid]);
      else had?.add(asShown);
      if (outcome === "dismiss") user.speak("alerts-dismissed");
      if (outcome === "back") return false;
    }
    return true;
  }

  /** Coming back to a place that was held is no new login. The `User` lasts for just as long as that place does. */
  private alreadyHad({ after }: AnyEvent, user: User): Set<string> | undefined {
    if (![after].flat().every((hook) => hook === "user:login")) return undefined;
    if (!this.hadAtLogin.has(user)) this.hadAtLogin.set(user, new Set());
    return this.hadAtLogin.get(user);
  }

  private isDue(alert: Alert, { trigger }: AnyEvent, user: User, choices: readonly string[]): boolean {
    return (
      alert.enabled &&
      (!trigger || triggersIn(alert.fields, trigger.field).some((choice) => choices.includes(choice))) &&
      (alert.behavior === "mandatory" || !this.dismissals.has(alert, user)) &&
      this.documents.translationFor(user, alert.document, { publicOnly: true }) !== undefined
    );
  }

  /** A file that cannot be read must not stand in a player's way. */
  private async show(player: WithPlayer, document: string): Promise<boolean> {
    try {
      return await this.documents.show(player, document, { asNotice: true });
    } catch (error) {
      if (error instanceof Refusal && error.id !== "not-allowed") return false;
      throw error;
    }
  }
}
