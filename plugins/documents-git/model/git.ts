import { causeOf } from "menuhall";
import { simpleGit, type SimpleGit } from "simple-git";
import { Obstacle } from "./obstacle.ts";

/** The owner's own set-up for reaching a remote, which simple-git would otherwise withhold. */
const OWNERS_SETUP =
  /^GIT_(SSH|SSL_|PROXY_|EXEC_PATH|CEILING_DIR|CONFIG_(GLOBAL|SYSTEM|NOSYSTEM|COUNT|KEY_|VALUE_))/i;
/** The rest could open an editor or, as inside a git hook, point git at another repository. */
const WITHHELD = /^(GIT_|EDITOR$|VISUAL$|PAGER$|PREFIX$|SSH_ASKPASS$)/i;

type Task<T> = (git: SimpleGit) => Promise<T>;

interface RunOptions {
  input?: string;
  env?: Record<string, string>;
  /** Exit codes above zero that are an answer, not a failure. */
  answers?(exitCode: number): boolean;
  /** Given the exit code, and output that has not been decoded. */
  onExit?(exitCode: number, output: Buffer): void;
}

/** For commands that answer "there is none" with exit code 1. */
export const MAY_BE_NONE: RunOptions = { answers: (exitCode) => exitCode === 1 };

/** Runs git in one folder. It never prompts, and all its commands share one time limit. */
export class Git {
  private readonly deadline: AbortSignal;

  constructor(
    private readonly dir: string,
    private readonly seconds: number,
  ) {
    this.deadline = AbortSignal.timeout(Math.ceil(seconds * 1000));
  }

  async run<T>(task: Task<T>, { input, env, answers, onExit }: RunOptions = {}): Promise<T> {
    const environment = { ...this.environment(), ...env };
    const git = simpleGit({
      baseDir: this.dir,
      abort: this.deadline,
      completion: { onClose: true, onExit: false },
      allowEnvironment: Object.keys(environment),
      allowConfig: ["core.symlinks", ...configuredBy(environment)],
      input: () => input,
      errors(error, { exitCode, stdOut, stdErr }) {
        onExit?.(exitCode, Buffer.concat(stdOut));
        if (exitCode === 0) return error;
        if (exitCode > 0 && answers?.(exitCode)) return undefined;
        return error ?? Buffer.concat([...stdErr, Buffer.from(`exit code ${exitCode}`)]);
      },
    }).env(environment);
    try {
      return await this.inTime(task(git));
    } catch (error) {
      if (this.deadline.aborted) throw new Obstacle("timed-out", String(this.seconds));
      if (/spawn git ENOENT/.test(causeOf(error))) throw new Obstacle("no-git");
      throw new Obstacle("git-failed", gist(error));
    }
  }

  /** For plumbing that simple-git has no command for, where the bytes or the exit code matter. */
  async bytes(args: string[], options: RunOptions) {
    let result = { exitCode: 0, output: Buffer.alloc(0) as Buffer };
    await this.run((git) => git.raw(args), {
      ...options,
      onExit: (exitCode, output) => (result = { exitCode, output }),
    });
    return result;
  }

  async setting(key: string): Promise<string | undefined> {
    return (await this.run((git) => git.getConfig(key), MAY_BE_NONE)).value ?? undefined;
  }

  async commitOf(revision: string): Promise<string | undefined> {
    return (
      (await this.run((git) => git.revparse(["--verify", "--quiet", `${revision}^{commit}`]), MAY_BE_NONE)) ||
      undefined
    );
  }

  /** Runs a command that talks to a remote, and tells its failures apart. */
  async reach<T>(task: Task<T>): Promise<T> {
    const ssh = process.env.GIT_SSH_COMMAND ?? (await this.setting("core.sshCommand"));
    const variant = process.env.GIT_SSH_VARIANT ?? (await this.setting("ssh.variant"));
    const isOtherProgram = process.env.GIT_SSH && !ssh;
    try {
      const batch = isOtherProgram ? undefined : inBatchMode(ssh ?? "ssh", variant);
      return await this.run(task, { env: batch ? { GIT_SSH_COMMAND: batch } : {} });
    } catch (error) {
      if (!(error instanceof Obstacle) || error.code !== "git-failed") throw error;
      const { message } = error;
      if (/could not read (Username|Password)|Authentication failed|Permission denied \(/i.test(message))
        throw new Obstacle("needs-credentials", message);
      throw new Obstacle(/couldn't find remote ref/.test(message) ? "no-branch" : "unreachable", message);
    }
  }

  private environment(): Record<string, string | undefined> {
    const inherited = Object.entries(process.env).filter(
      ([name]) => OWNERS_SETUP.test(name) || !WITHHELD.test(name),
    );
    return {
      ...Object.fromEntries(inherited),
      LC_ALL: "C",
      GIT_OPTIONAL_LOCKS: "0",
      GIT_TERMINAL_PROMPT: "0",
      GIT_ASKPASS: "",
      GCM_INTERACTIVE: "never",
      // Git's HTTP helper outlives a git that is stopped, so it needs a limit of its own.
      GIT_HTTP_LOW_SPEED_LIMIT: "1",
      GIT_HTTP_LOW_SPEED_TIME: String(Math.ceil(this.seconds) + 1),
    };
  }

  /** simple-git stops git at the deadline, but then waits for any helper that still holds git's output open. */
  private inTime<T>(work: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      this.deadline.addEventListener("abort", reject);
      work.then(resolve, reject).finally(() => this.deadline.removeEventListener("abort", reject));
    });
  }
}

/** The settings that the owner gives through `GIT_CONFIG_KEY_0` and its like, such as a credential helper. */
function configuredBy(environment: Record<string, string | undefined>): string[] {
  return Object.entries(environment).flatMap(([name, key]) => (/^GIT_CONFIG_KEY_/i.test(name) && key) || []);
}

/** An SSH command that never asks. Each program has its own flag for that, and git gives TortoisePlink its one. */
function inBatchMode(command: string, variant = "auto"): string | undefined {
  const program = /^\s*(?:"([^"]*)"|'([^']*)'|(\S*))/.exec(command)!.slice(1).find(Boolean) ?? "";
  const kind = variant === "auto" ? program.replace(/^.*[\\/]|\.exe$/gi, "").toLowerCase() : variant;
  if (kind === "tortoiseplink" || kind === "simple") return undefined;
  return `${command} ${kind === "plink" || kind === "putty" ? "-batch" : "-o BatchMode=yes"}`;
}

/** Git's complaint, short enough to speak, without any password that a URL holds. */
function gist(error: unknown): string {
  const lines = (error instanceof Error ? error.message : String(error))
    .split("\n")
    .map((line) => line.replace(/^(fatal|error): /, "").trim())
    .filter((line) => line && !/^(hint:|Cloning into|Please make sure|and the repository)/.test(line));
  return lines
    .slice(0, 2)
    .join(". ")
    .replace(/\/\/[^/\s]*@/g, "//")
    .replace(/\.+(\s|$)/g, ".$1")
    .replace(/\.$/, "");
}
