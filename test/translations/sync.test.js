import assert from "node:assert/strict";
import { documentFiles, fromDocuments, serve, Upstream } from "../support/git.js";
import { BARCOS, BOATS, isOutdated, statesOf } from "../support/translating.js";

describe("translations in a shared library", () => {
  const changed = BOATS.replace("one square", "any square");

  it("go out of date when a sync changes their source, though no date moved", async () => {
    const upstream = new Upstream({ files: documentFiles("boats", { en: BOATS, es: BARCOS }) });
    const { server, admin } = await serve(upstream.clone(), { plugins: ["translations"] });
    upstream.publish({ "shared/boats/en.md": changed });
    await admin.choose("sync");
    await admin.until(() => isOutdated(server));
    await fromDocuments(admin, "all", "boats", "translate", "es");
    assert.deepEqual(statesOf(admin), ["done", "done", "done", "changed", "done"]);
  });

  it("take the old source from git, if this server never saw it", async () => {
    const upstream = new Upstream({ files: documentFiles("boats", { en: BOATS, es: BARCOS }) });
    upstream.publish({
      "shared/boats/en.md": changed,
      "shared/boats/_metadata.json": ({ locales }) =>
        void (locales.en.modified_contents = "2026-02-01T00:00:00Z"),
    });
    const { admin } = await serve(upstream.clone(), { plugins: ["translations"] });
    await fromDocuments(admin, "all", "boats", "translate", "es", "next");
    assert.match(admin.screen.title, /"one" is now "any"/);
  });
});
