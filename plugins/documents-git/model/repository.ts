import { createHash } from "node:crypto";
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { Git, MAY_BE_NONE } from "./git.ts";
import { mayBeInRepository, type LibraryLocation } from "./library-location.ts";
import { Obstacle } from "./obstacle.ts";
import { lineage, METADATA, SHARED, travels } from "./paths.ts";
import {
  hashNameOf,
  isBinary,
  isSame,
  lfsOidOf,
  withLf,
  type HashName,
  type Tree,
  type Version,
} from "./versions.ts";
import { Spelling } from "./spelling.ts";
import { scan } from "./working-tree.ts";

/** Only this plugin writes these refs. They keep its commits from git's garbage collection. */
const UPSTREAM_REF = "refs/menuhall/upstream";
const SYNCED_REF = "refs/menuhall/synced";
/** What editors and file managers leave lying about. */
const LITTER =
  /(~|\.(bak|orig|rej|tmp|sw[op]))$|\/(~\$[^/]*|#[^/]*#|(eh)?thumbs\.db|desktop\.ini)$|\/__MACOSX\//i;

/** A commit's library, under the paths that it has on this disk. */
interface CommitTree extends Tree {
  /** Git's own spelling of each path that the disk has in another case. */
  spellings: ReadonlyMap<string, string>;
  /** The files that this disk cannot hold. They are left out, and never count as deleted. */
  unfit: readonly string[];
}

/** The repository around a library, for the length of one task. It never touches `HEAD`, the index or a working file. */
export class Repository {
  readonly hash: HashName;
  private readonly blobs = new Map<string, Buffer>();

  private constructor(
    readonly dir: string,
    readonly head: string,
    private readonly gitDir: string,
    private readonly git: Git,
  ) {
    this.hash = hashNameOf(head);
  }

  static async open({ dir, timeoutSeconds }: Omit<LibraryLocation, "remote">): Promise<Repository> {
    if (!mayBeInRepository(dir)) throw new Obstacle("no-repository");
    const git = new Git(dir, timeoutSeconds);
    const args = ["--git-common-dir", "--verify", "--quiet", "HEAD^{commit}"];
    const [gitDir = "", head] = (await git.run((simple) => simple.revparse(args), MAY_BE_NONE)).split("\n");
    if (!head) throw new Obstacle("no-commits");
    return new Repository(dir, head, path.resolve(realpathSync(dir), gitDir), git);
  }

  async has(commit: string): Promise<boolean> {
    return (await this.git.commitOf(commit)) !== undefined;
  }

  async commonAncestor(a: string, b: string): Promise<string | undefined> {
    return a === b
      ? a
      : (await this.git.run((git) => git.raw("merge-base", a, b), MAY_BE_NONE)).trim() || undefined;
  }

  /** Whether git would write this clone's text files with CRLF. */
  async checksOutCrlf(): Promise<boolean> {
    return /^(true|yes|on|1)$/i.test((await this.git.setting("core.autocrlf")) ?? "");
  }

  /** The library in a commit. A version can be read once it has been given to `load`. */
  async tree(commit: string | undefined): Promise<CommitTree> {
    const files = new Map<string, Version>();
    const links = new Set<string>();
    const standIns = new Map<string, string>();
    const spellings = new Map<string, string>();
    const unfit: string[] = [];
    const listing = commit
      ? await this.git.run((git) => git.raw("ls-tree", "-r", "-z", commit, "--", METADATA, SHARED))
      : "";
    const entries = listing.split("\0").flatMap((line) => {
      const [, mode = "", id = "", file = ""] = /^(\d+) \w+ (\w+)\t(.*)$/s.exec(line) ?? [];
      return travels(file) || file === SHARED ? { mode, id, file } : [];
    });
    const spelling = new Spelling(this.dir);
    for (const { mode, id, file: inGit } of spelling.inOrderOfClaim(entries)) {
      const file = spelling.claim(inGit);
      if (file === undefined) unfit.push(inGit);
      else if (!mode.startsWith("100")) {
        links.add(file);
        if (mode === "120000") standIns.set(file, id);
      } else if (travels(file)) {
        files.set(file, { id, read: () => this.blobs.get(id)! });
        if (file !== inGit) spellings.set(file, inGit);
      }
    }
    return { files, links, standIns, spellings, unfit };
  }

  /** Reads any number of a commit's files with one git process. */
  async load(versions: Iterable<Version | undefined>): Promise<void> {
    const ids = new Set([...versions].flatMap((each) => (each && !this.blobs.has(each.id) ? each.id : [])));
    if (ids.size === 0) return;
    const { output } = await this.git.bytes(["cat-file", "--batch"], { input: `${[...ids].join("\n")}\n` });
    let offset = 0;
    for (const id of ids) {
      const start = output.indexOf("\n", offset) + 1;
      const size = Number(output.toString("latin1", offset, start).split(" ")[2]);
      if (Number.isNaN(size)) throw new Obstacle("git-failed", `object ${id} is missing`);
      this.blobs.set(id, output.subarray(start, start + size));
      offset = start + size + 1;
    }
  }

  /** The library on disk, without the new files that nobody means to share. */
  async workingTree(base: Tree): Promise<Tree> {
    const found = scan(this.dir, this.hash);
    const files = new Map(found.files);
    const added = [...files.keys()].filter((file) => !base.files.has(file));
    const standIns = new Map([...base.standIns].filter(([file, id]) => files.get(file)?.id === id));
    const isSubmodule = (step: string) => base.links.has(step) && !base.standIns.has(step);
    const isLink = (file: string) => standIns.has(file) || lineage(file).some(isSubmodule);
    for (const file of added) if (LITTER.test(file) || isLink(file)) files.delete(file);
    const candidates = added.filter((file) => files.has(file));
    if (candidates.length > 0) {
      // simple-git's checkIgnore takes the paths as arguments, and there may be thousands.
      const args = ["check-ignore", "--no-index", "--stdin", "-z"];
      const ignored = await this.git.run((git) => git.raw(args), {
        ...MAY_BE_NONE,
        input: candidates.join("\0"),
      });
      for (const file of ignored.split("\0")) files.delete(file);
    }
    // A clone with git LFS has a file's content where its commit has a pointer, and that is no change.
    const changed = [...base.files].filter(
      ([file, version]) => files.has(file) && !isSame(version, files.get(file)),
    );
    await this.load(changed.map(([, version]) => version));
    for (const [file, version] of changed) {
      const oid = lfsOidOf(version.read());
      if (oid && oid === createHash("sha256").update(files.get(file)!.read()).digest("hex"))
        files.set(file, version);
    }
    // What lies behind a link is unknown, which is not the same as deleted.
    if (found.links.size > 0)
      for (const [file, version] of base.files)
        if (lineage(file).some((step) => found.links.has(step))) files.set(file, version);
    return { files, links: found.links, standIns };
  }

  /** Downloads the remote's default branch, and gives its newest commit. */
  async fetch(remote: string): Promise<string> {
    if (!(await this.git.setting(`remote.${remote}.url`))) throw new Obstacle("no-remote", remote);
    const fetch = (ref: string) => {
      this.unlock(UPSTREAM_REF);
      const only = [
        "--no-tags",
        "--no-recurse-submodules",
        "--no-auto-gc",
        "--no-write-fetch-head",
        "--refmap=",
      ];
      return this.git.reach((git) => git.fetch([...only, "--", remote, `+${ref}:${UPSTREAM_REF}`]));
    };
    try {
      await fetch("HEAD");
    } catch (error) {
      if ((error as Obstacle).code !== "no-branch") throw error;
      // A bare repository's HEAD often names a branch that was never pushed.
      const branches = (await this.git.reach((git) => git.listRemote(["--heads", "--", remote]))).match(
        /refs\/\S+/g,
      );
      if (branches?.length !== 1) throw error;
      await fetch(branches[0]);
    }
    return this.git.run((git) => git.revparse(["--verify", UPSTREAM_REF]));
  }

  async keep(commit: string): Promise<void> {
    this.unlock(SYNCED_REF);
    await this.git.run((git) => git.raw("update-ref", SYNCED_REF, commit));
  }

  /** Merges two edits of one text line by line. Undefined if they overlap. */
  async mergeText(base: Buffer, one: Buffer, other: Buffer): Promise<Buffer | undefined> {
    if ([base, one, other].some(isBinary)) return undefined;
    const folder = mkdtempSync(path.join(tmpdir(), "menuhall-merge-"));
    try {
      const files = [one, base, other].map((bytes, index) => {
        writeFileSync(path.join(folder, String(index)), withLf(bytes));
        return path.join(folder, String(index));
      });
      const countsConflicts = (exitCode: number) => exitCode < 128;
      const merged = await this.git.bytes(["merge-file", "--stdout", ...files], { answers: countsConflicts });
      return merged.exitCode === 0 ? merged.output : undefined;
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  }

  /** One sync runs at a time, so a lock on one of our own refs was left by a git that was killed. */
  private unlock(ref: string): void {
    rmSync(path.join(this.gitDir, `${ref}.lock`), { force: true });
  }
}
