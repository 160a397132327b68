import type { Logger } from "pino";
import type { CommandCall } from "../api/hooks.ts";
import type { User } from "../api/user.ts";
import { causeOf, Fault, type Report } from "../kernel/fault.ts";
import { Scope } from "../kernel/scope.ts";
import { diskRefusal } from "../locale/disk-refusal.ts";
import { Refusal } from "../locale/refusal.ts";

/** Where every fault and error goes: to the owner, and to whoever was waiting on the work. */
export class ErrorReporter {
  private readonly reported = new Set<string>();

  constructor(
    readonly log: Logger,
    private readonly onFault: Report = (fault) =>
      log.error({ code: fault.code, ...fault.place }, String(fault)),
  ) {}

  /** Tells of each fault once. One in a message would otherwise be reported at every redraw. */
  readonly report: Report = (fault) => {
    if (this.reported.has(String(fault))) return;
    if (this.reported.size >= 1000) this.reported.clear();
    this.reported.add(String(fault));
    this.onFault(fault);
  };

  /** Speaks a refusal, or logs any other error under its plugin and apologises. */
  readonly blame = (plugin: string, what: string, error: unknown, user?: User): void => {
    if (error instanceof Refusal) return user?.speak(error.text);
    this.log.error(
      { plugin, err: error, user: user?.name },
      `The ${what} of ${plugin} threw: ${causeOf(error)}`,
    );
    user?.speak(diskRefusal(error)?.text ?? "error-apology");
  };

  /** Whoever is waiting on the hook hears of the failure: the player, or the person at the command line. */
  readonly blameListener = (plugin: string, hook: string, error: unknown, payload: unknown): void => {
    if (hook.startsWith("cli:") && hook !== "cli:news") {
      const fault =
        error instanceof Fault ? error : new Fault("command-failed", `${plugin}: ${causeOf(error)}`);
      return (payload as CommandCall).report(fault);
    }
    const { user, ui } = Object(payload) as { user?: User; ui?: unknown };
    this.blame(plugin, `listener to ${hook}`, error, ui ? user : undefined);
  };

  scopeFor(plugin: string): Scope {
    return new Scope(plugin, (error) => this.blame(plugin, "clean-up", error));
  }
}
