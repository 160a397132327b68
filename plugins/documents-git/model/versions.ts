import { createHash } from "node:crypto";

/** The content of a file at one time, known by git's id for it. */
export interface Version {
  id: string;
  /** The id that it would have with LF line ends, if it has CRLF. */
  lfId?: string;
  read(): Buffer;
}

/** The shared files of a commit, a folder or an export, by path. */
export type Files = ReadonlyMap<string, Version>;

/** Files, and the paths of symbolic links, which are never followed. */
export interface Tree {
  files: Files;
  links: ReadonlySet<string>;
  /** With `core.symlinks` off, git checks a link out as a plain file. These are the ids of such files, by path. */
  standIns: ReadonlyMap<string, string>;
}

export type HashName = "sha1" | "sha256";

/** The hash that a repository uses, told by the length of any of its ids. */
export function hashNameOf(id: string): HashName {
  return id.length === 64 ? "sha256" : "sha1";
}

export function blobId(bytes: Buffer, hash: HashName): string {
  return createHash(hash).update(`blob ${bytes.length}\0`).update(bytes).digest("hex");
}

export function versionOf(bytes: Buffer, hash: HashName): Version {
  const plain = withLf(bytes);
  return {
    id: blobId(bytes, hash),
    lfId: plain === bytes ? undefined : blobId(plain, hash),
    read: () => bytes,
  };
}

/** Line ends aside, since `core.autocrlf` gives a working file other ones than its commit has. */
export function isSame(a: Version | undefined, b: Version | undefined): boolean {
  if (!a || !b) return a === b;
  return a.id === b.id || (a.lfId ?? a.id) === (b.lfId ?? b.id);
}

export function pathsOf(...sides: Files[]): string[] {
  return [...new Set(sides.flatMap((files) => [...files.keys()]))].sort();
}

export function differences(a: Files, b: Files): string[] {
  return pathsOf(a, b).filter((file) => !isSame(a.get(file), b.get(file)));
}

/** Git's own test. It also keeps UTF-16 from having its line ends changed byte by byte. */
export function isBinary(bytes: Buffer): boolean {
  return bytes.includes(0);
}

export function withLf(bytes: Buffer): Buffer {
  if (!bytes.includes("\r\n") || isBinary(bytes)) return bytes;
  return Buffer.from(bytes.toString("latin1").replaceAll("\r\n", "\n"), "latin1");
}

export function withCrlf(bytes: Buffer): Buffer {
  if (bytes.includes("\r") || isBinary(bytes)) return bytes;
  return Buffer.from(bytes.toString("latin1").replaceAll("\n", "\r\n"), "latin1");
}

/** The SHA-256 of the content that a git LFS pointer stands for. Undefined for any other file. */
export function lfsOidOf(bytes: Buffer): string | undefined {
  return /^version https:\/\/git-lfs\S+\r?\n(?:ext-.*\n)*oid sha256:(\w{64})/.exec(
    bytes.toString("latin1", 0, 1024),
  )?.[1];
}
