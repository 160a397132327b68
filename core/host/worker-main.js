// The thread behind `ctx.worker`. It is JavaScript because a new thread has no TypeScript loader yet.
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { constants, setPriority } from "node:os";
import { fileURLToPath, pathToFileURL } from "node:url";
import { parentPort, workerData as file } from "node:worker_threads";

// Players' input comes before background work. Only on Linux is a priority one thread's, and its children's.
try {
  if (process.platform === "linux") setPriority(constants.priority.PRIORITY_BELOW_NORMAL);
} catch {
  // It is already lower.
}

const beside = (relative) => fileURLToPath(new URL(relative, import.meta.url));

async function load() {
  if (file.endsWith(".js") && ["../", "../../plugins/"].some((ours) => file.startsWith(beside(ours))))
    return import(pathToFileURL(file).href);
  const { importAfresh } = await import("./own-files.js");
  const menuhall = ["../index.js", "../index.ts"].map(beside).find(existsSync);
  // Each library is loaded only if the worker asks for it.
  const lent = ["zod", "drizzle-orm", "drizzle-orm/sqlite-core"].map((name) => [
    name,
    { enumerable: true, get: () => createRequire(import.meta.url)(name) },
  ]);
  return importAfresh(file, {
    alias: { menuhall },
    virtualModules: Object.defineProperties({}, Object.fromEntries(lent)),
  });
}

const module = await load();

parentPort.on("message", async ({ id, name, args }) => {
  parentPort.postMessage({ id, hasBegun: true });
  try {
    parentPort.postMessage({ id, result: await module[name](...args) });
  } catch (thrown) {
    // Copying an error across would drop its code.
    const { message = String(thrown), code, stack } = Object(thrown);
    parentPort.postMessage({ id, error: { message, code, ...(stack && { stack }) } });
  }
});
