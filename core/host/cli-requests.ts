// How a command reaches a server that is running on the same folder: it leaves a file in data/inbox/, and the
// server answers with another. Whoever can write there can write the database too, so no login is needed.
import { randomUUID } from "node:crypto";
import { existsSync } from "node:fs";
import { mkdir, readdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Logger } from "pino";
import type { PluginStatus } from "../api/context.ts";
import type { ServerControl } from "../api/server.ts";
import { whenFree } from "../files/busy.ts";
import { giveToOwnerOf } from "../files/owner.ts";
import { writeDurably } from "../files/write.ts";
import { namesOf } from "../folder/known-plugins.ts";
import { causesOf, Fault } from "../kernel/fault.ts";
import type { Undo } from "../kernel/scope.ts";
import type { Sessions } from "../session/sessions.ts";
import { databaseFile } from "../storage/database.ts";
import { lockFile, lockFolder } from "../storage/lock.ts";
import type { PluginSwitch } from "./reloader.ts";

const POLL_MILLISECONDS = 250;
const PATIENCE_MILLISECONDS = 60_000;

/** To turn a plugin on or off. */
export interface Request {
  plugin: string;
  on: boolean;
}

/** To take up every edit to the folder, or only to hear how the plugins stand. */
interface Errand {
  errand: "reload" | "statuses";
}

/** Something for the server's plugins to hear. */
interface News {
  news: string;
}

/** How the server's plugins stood before a request and stand after it, and what went wrong. */
export interface Reply {
  before: PluginStatus[];
  after: PluginStatus[];
  faults: string[];
  /** Who was writing something for a plugin that has stopped. */
  writers?: string[];
  /** The settings that a reload could not take up. */
  needRestart?: string[];
}

export type Controls = PluginSwitch & Pick<ServerControl, "reload">;

const requestFolderOf = (serverDir: string) => path.join(serverDir, "data", "inbox");

export function isServerRunning(serverDir: string): boolean {
  if (!existsSync(lockFile(serverDir))) return false;
  try {
    lockFolder(serverDir)();
    return false;
  } catch (error) {
    if (error instanceof Fault && error.code === "folder-in-use") return true;
    throw error;
  }
}

/** Has the running server carry out a request. Gives undefined if it stopped, or never answered. */
export async function askServer(
  serverDir: string,
  request: Request | Errand | News,
): Promise<Reply | undefined> {
  const folder = requestFolderOf(serverDir);
  const stem = path.join(folder, randomUUID());
  const deadline = Date.now() + PATIENCE_MILLISECONDS;
  try {
    await mkdir(folder, { recursive: true });
    await writeFile(`${stem}.draft`, JSON.stringify({ ...request, deadline }));
    for (const file of [folder, `${stem}.draft`]) await giveToOwnerOf(databaseFile(serverDir), file);
    await whenFree(() => rename(`${stem}.draft`, `${stem}.request`));
    while (!existsSync(`${stem}.reply`)) {
      if (Date.now() > deadline || !isServerRunning(serverDir)) return undefined;
      await sleep(50);
    }
    return JSON.parse(await readFile(`${stem}.reply`, "utf8")) as Reply;
  } finally {
    for (const suffix of [".draft", ".request", ".reply"]) await rm(stem + suffix, { force: true });
  }
}

export async function carryOut(plugins: Controls, request: Request | Errand): Promise<Reply> {
  const before = plugins.statuses();
  const faults: string[] = [];
  let needRestart: string[] | undefined;
  try {
    if ("plugin" in request) await plugins.switchPlugin(request.plugin, request.on);
    else if (request.errand === "reload") needRestart = await plugins.reload();
  } catch (error) {
    faults.push(...causesOf(error));
  }
  return { before, after: plugins.statuses(), faults, needRestart };
}

/** Polls, because file events do not cross every mount that a container or a network share may have. */
export function answerRequests(
  serverDir: string,
  plugins: Controls,
  sessions: Pick<Sessions, "writersFor">,
  hear: (news: News) => Promise<void>,
  log: Logger,
): Undo {
  const folder = requestFolderOf(serverDir);
  let open = true;
  const answer = async (file: string) => {
    const text = await readFile(file, "utf8").finally(() => rm(file, { force: true }));
    const { deadline, ...request } = JSON.parse(text) as (Request | Errand | News) & { deadline: number };
    // A command that was killed while it waited must not take effect at some later start.
    if (!open || Date.now() > deadline) return;
    const reply =
      "news" in request ? await hear(request).then(() => ({})) : await carryOutNamingWriters(request);
    await writeDurably(file.replace(/request$/, "reply"), JSON.stringify(reply));
  };
  const carryOutNamingWriters = async (request: Request | Errand): Promise<Reply> => {
    const writing = new Map(plugins.statuses().map(({ name }) => [name, sessions.writersFor(name)]));
    const reply = await carryOut(plugins, request);
    const writers = namesOf(
      reply.after.flatMap(({ name, state }) => (state === "on" ? [] : (writing.get(name) ?? []))),
    );
    return { ...reply, writers };
  };
  let hasWarned = false;
  const warnOnce = (err: unknown): string[] => {
    if (!hasWarned) log.warn({ err }, "Cannot read what commands ask of the server");
    hasWarned = true;
    return [];
  };
  const poll = async () => {
    const names = existsSync(folder) ? await readdir(folder).catch(warnOnce) : [];
    for (const name of names.filter((each) => each.endsWith(".request"))) {
      await answer(path.join(folder, name)).catch((err) => log.warn({ err }, "Cannot answer a command"));
    }
    if (open) timer.refresh();
  };
  const timer = setTimeout(() => void poll(), POLL_MILLISECONDS).unref();
  return () => {
    open = false;
    clearTimeout(timer);
  };
}
