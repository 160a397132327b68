// Brings a plugin's files from wherever they are. None of its code runs here.
import { cpSync, existsSync, mkdirSync, readdirSync, rmSync, statSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import path from "node:path";
import { listFolder } from "../../files/folders.ts";
import { causeOf, Fault } from "../../kernel/fault.ts";
import { refuseLinksOut, unpack } from "./archives.ts";
import { npm } from "./npm.ts";

const GIT_URL = /^(git\+)?(https?|ssh|git|file):\/\/|^[\w.-]+@[\w.-]+:/;
const ARCHIVE = /\.(zip|tgz|tar|tar\.gz)$/i;
const NPM_NAME = /^(@[a-z0-9][\w.-]*\/)?[a-z0-9][\w.-]*(@[\w.^~<>=* -]+)?$/i;
const DOWNLOAD_MILLISECONDS = 300_000;
/** The owner's own set-up for reaching a remote, which simple-git would otherwise withhold. */
const OWNERS_SETUP = /^GIT_(SSH|SSL_|PROXY_|EXEC_PATH|CONFIG_(GLOBAL|SYSTEM|NOSYSTEM|COUNT|KEY_|VALUE_))/i;

/** A source as it can be used again from any folder. */
export function absoluteSource(source: string): string {
  return existsSync(source) ? path.resolve(source) : source;
}

/** Gives the folder, somewhere in `scratch`, that holds the plugin. */
export async function fetchPlugin(source: string, scratch: string, serverDir: string): Promise<string> {
  const into = path.join(scratch, "files");
  mkdirSync(scratch, { recursive: true });
  const stats = path.isAbsolute(source) ? statSync(source, { throwIfNoEntry: false }) : undefined;
  const isBareRepository =
    stats?.isDirectory() && ["HEAD", "objects"].every((name) => existsSync(path.join(source, name)));
  if (stats?.isFile()) await unpack(source, into);
  else if (stats && !isBareRepository) copy(source, into);
  else if (/^https?:/.test(source) && URL.canParse(source) && ARCHIVE.test(new URL(source).pathname))
    await unpack(await download(source, scratch), into);
  else if (stats || GIT_URL.test(source)) await clone(source, into);
  else if (NPM_NAME.test(source) && !ARCHIVE.test(source)) {
    await npm(["pack", "--ignore-scripts", "--pack-destination", scratch, "--", source], serverDir);
    await unpack(listFolder(scratch, /\.tgz$/)[0]!, into);
  } else
    throw new Fault(
      "plugin-source",
      `There is no file or folder ${source}, and it is not a git URL or an npm name.`,
    );

  const dir = pluginIn(into);
  // An .npmrc can name a program for npm to run.
  for (const name of [".git", ".npmrc"]) rmSync(path.join(dir, name), { recursive: true, force: true });
  refuseLinksOut(dir);
  return dir;
}

function copy(source: string, into: string): void {
  const top = (file: string) => path.relative(source, file).split(path.sep)[0]!;
  pluginIn(source);
  cpSync(source, into, {
    recursive: true,
    verbatimSymlinks: true,
    filter: (file) => top(file) !== ".git" && path.basename(file) !== "node_modules",
  });
}

async function download(url: string, scratch: string): Promise<string> {
  const file = path.join(scratch, /\.zip$/i.test(new URL(url).pathname) ? "download.zip" : "download.tgz");
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout(DOWNLOAD_MILLISECONDS) });
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    await writeFile(file, response.body!);
    return file;
  } catch (error) {
    throw new Fault("plugin-source", `Cannot download ${withoutLogin(url)}: ${causeOf(error)}.`);
  }
}

/** What follows a # is a branch or a tag. */
async function clone(source: string, into: string): Promise<void> {
  const [url = "", branch] = source.replace(/^git\+/, "").split("#");
  const { simpleGit } = await import("simple-git");
  const allowEnvironment = Object.keys(process.env).filter((name) => OWNERS_SETUP.test(name));
  const allowConfig = allowEnvironment.flatMap((name) => (/_KEY_\d/.test(name) && process.env[name]) || []);
  try {
    await simpleGit({
      allowEnvironment,
      allowConfig,
      abort: AbortSignal.timeout(DOWNLOAD_MILLISECONDS),
    }).clone(url, into, branch ? [`--branch=${branch}`] : []);
  } catch (error) {
    const cause = causeOf(error).includes("spawn git ENOENT")
      ? "git is not installed."
      : withoutLogin(causeOf(error).trim().split("\n").at(-1)!);
    throw new Fault("plugin-source", `Cannot clone ${withoutLogin(url)}: ${cause}`);
  }
}

export function withoutLogin(text: string): string {
  return text.replace(/(?<=:\/\/)[^/@\s]+@/g, "");
}

/** Archives often hold one folder, with everything inside that. */
function pluginIn(folder: string): string {
  if (existsSync(path.join(folder, "plugin.yaml"))) return folder;
  const [only, ...more] = readdirSync(folder, { withFileTypes: true }).filter(
    ({ name }) => !/^(\.|__MACOSX$)/.test(name),
  );
  if (only?.isDirectory() && more.length === 0) return pluginIn(path.join(folder, only.name));
  throw new Fault("plugin-source", "This is not a Menuhall plugin: it has no plugin.yaml at its top.");
}
