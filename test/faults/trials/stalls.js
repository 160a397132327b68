// Measures how long each hostile input keeps another player waiting: the longest gap between pongs, in milliseconds.
import { setTimeout as sleep } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { goHome, openDocument, openEditor } from "../support/author.js";
import { HOSTILE_TEXTS } from "../support/hostile-texts.js";
import { RawClient } from "../support/raw-client.js";
import { runAsScript } from "../support/script.js";
import { documentFiles, NO_RATES, ServerProcess } from "../support/server-process.js";

async function furnish(server, documents) {
  const page = (slug, text) => documentFiles(`documents/shared/${slug}`, { en: { title: slug, text } });
  server.write({
    "menuhall.yaml": { log: "error", limits: NO_RATES, plugins: { transcribers: false } },
    "documents/_metadata.json": { categories: { old: { name: "Old" } } },
    ...page("uno", "Play."),
  });
  for (const [name, text] of Object.entries(HOSTILE_TEXTS)) server.write(page(name, text));
  for (let n = 0; n < documents; n++) {
    const metadata = { categories: n < 100 ? ["old"] : [], titles: { en: `zz ${n}` } };
    server.write({
      [`documents/shared/d${n}/en.md`]: "Text",
      [`documents/shared/d${n}/_metadata.json`]: metadata,
    });
  }
  await server.addAccounts({ Ada: { role: "admin" }, Bo: { role: "admin" }, Desk: {}, Web: {}, Witness: {} });
  await server.start();
}

/** The witness is on a thread of its own, so that this script's work on megabytes does not count. */
function watch(url) {
  const code = `
    const { parentPort, workerData: { url, module } } = require("node:worker_threads");
    import(module).then(async ({ RawClient }) => {
      const witness = await RawClient.logIn(url, "Witness");
      let longest = 0;
      parentPort.on("message", () => (parentPort.postMessage(Math.round(longest)), (longest = 0)));
      for (;;) {
        const start = performance.now();
        await witness.sync();
        longest = Math.max(longest, performance.now() - start);
        await new Promise((resolve) => setTimeout(resolve, 1));
      }
    });`;
  const workerData = { url, module: import.meta.resolve("../support/raw-client.js") };
  const worker = new Worker(code, { eval: true, workerData });
  const take = () => new Promise((resolve) => worker.once("message", resolve).postMessage("take"));
  return { take, stop: () => worker.terminate() };
}

function measureStalls({ documents }) {
  return ServerProcess.use(async (server) => {
    await furnish(server, documents);
    const logIn = (name, options) => RawClient.logIn(server.url, name, options);
    const [ada, bo] = [await logIn("Ada", { protocols: ["menuhall.v1"] }), await logIn("Bo")];
    const readers = [await logIn("Desk"), await logIn("Web", { client_type: "Web" })];
    const witness = watch(server.url);
    const results = {};
    const measure = async (name, work) => {
      await witness.take();
      await work();
      await sleep(100);
      results[name] = await witness.take();
    };

    await measure("list the library", () => bo.choose("documents", "all"));
    for (const name of Object.keys(HOSTILE_TEXTS)) {
      await measure(`open ${name}`, async () => {
        for (const reader of readers) {
          await goHome(reader);
          await reader.choose("documents", "all");
          await reader.select(name);
          await reader.next(
            ({ type, menu_id }) => type === "request_input" || /^(paragraphs|parts)/.test(menu_id),
          );
        }
      });
    }
    await ada.choose("documents", "all", "search");
    await measure(
      "3.9 MB in a box",
      () => (ada.answer("a\x7f".repeat(1_950_000)), ada.hear(/too long|characters/)),
    );
    await openDocument(ada, "uno");
    await openEditor(ada);
    await sleep(1000);
    await measure("3.9 MB in the editor", () => (ada.answer("a\r".repeat(1_300_000)), ada.hear(/draft/)));
    await ada.sync();
    await goHome(ada);
    await ada.choose("documents", "old", "delete");
    const start = performance.now();
    await measure("delete a category of 100", () => ada.select("yes").then(() => ada.hear(/deleted/)));
    results["the same, from start to end"] = Math.round(performance.now() - start - 100);
    await witness.stop();
    return results;
  });
}

await runAsScript(import.meta.url, { documents: 5000 }, measureStalls);
