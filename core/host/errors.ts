import type { Logger } from "pino";
import type { CommandCall } from "../api/hooks.ts";
import type { User } from "../api/user.ts";
import { causeOf, Fault, type Report } from "../kernel/fault.ts";
import { Scope } from "../kernel/scope.ts";
import { diskRefusal } from "../locale/disk-refusal.ts";
import { Refusal } from "../locale/refusal.ts";
import type { Text } from "../locale/text.ts";

const RECENT = 50;

/** Where every fault and error goes: to the owner, and to whoever was waiting on the work. */
export class ErrorReporter {
  private readonly reported = new Set<string>();
  /** Newest first. */
  readonly recent: { time: number; message: string }[] = [];
  /** Gives a fault a better place, if it can. The plugins' runner sets it. */
  locate: (fault: Fault) => Fault = (fault) => fault;

  constructor(
    readonly log: Logger,
    private readonly inEnglish: (text: Text) => string,
    private readonly onFault: Report = (fault) =>
      log.error({ code: fault.code, ...fault.place }, String(fault)),
  ) {}

  /** Tells of each fault once. One in a message would otherwise be reported at every redraw. */
  readonly report: Report = (fault) => {
    if (this.reported.has(String(fault))) return;
    if (this.reported.size >= 1000) this.reported.clear();
    this.reported.add(String(fault));
    const located = this.locate(fault);
    this.remember(String(located));
    this.onFault(located);
  };

  /** Speaks a refusal, or logs any other error under its plugin and apologises. */
  readonly blame = (plugin: string, what: string, error: unknown, user?: User): void => {
    if (error instanceof Refusal) return user?.speak(error.text);
    const message = `The ${what} of ${plugin} threw: ${causeOf(error)}`;
    this.remember(message);
    this.log.error({ plugin, err: error, user: user?.name }, message);
    user?.speak(diskRefusal(error)?.text ?? "error-apology");
  };

  /** Whoever is waiting on the hook hears of the failure: the player, or the person at the command line. */
  readonly blameListener = (plugin: string, hook: string, error: unknown, payload: unknown): void => {
    if (hook.startsWith("cli:") && hook !== "cli:news") {
      const fault =
        error instanceof Fault ? error : new Fault("command-failed", `${plugin}: ${this.causeOf(error)}`);
      return (payload as CommandCall).report(fault);
    }
    const { user, ui } = Object(payload) as { user?: User; ui?: unknown };
    this.blame(plugin, `listener to ${hook}`, error, ui ? user : undefined);
  };

  /** For the owner. A refusal's own `message` is only the id of its words. */
  causeOf(error: unknown): string {
    return causeOf(error instanceof Refusal ? this.inEnglish(error.text) : error);
  }

  scopeFor(plugin: string): Scope {
    return new Scope(plugin, (error) => this.blame(plugin, "clean-up", error));
  }

  /** One that keeps coming must not push out all the others. */
  private remember(message: string): void {
    const others = this.recent.splice(0).filter((each) => each.message !== message);
    this.recent.push({ time: Date.now(), message }, ...others.slice(0, RECENT - 1));
  }
}
