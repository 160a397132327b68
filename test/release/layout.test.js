import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import path from "node:path";
import { read, repository } from "../support/cli.js";

/** For each source file, those that it loads at run time. Types vanish at the build, and cannot form a loop there. */
function importGraph() {
  const files = ["core", "plugins"].flatMap((folder) =>
    readdirSync(path.join(repository, folder), { recursive: true })
      .filter((file) => /\.tsx?$/.test(file))
      .map((file) => path.join(folder, file)),
  );
  const importsOf = (file) =>
    Array.from(
      read(repository, file).matchAll(/^(?:import|export) (?!type )[^;]*?from "(\.[^"]+)";/gm),
      ([, target]) => path.join(file, "..", target),
    );
  return new Map(files.map((file) => [file, importsOf(file)]));
}

function findCycle(graph) {
  const cleared = new Set();
  const visit = (file, trail) => {
    if (trail.includes(file)) return [...trail.slice(trail.indexOf(file)), file];
    if (cleared.has(file)) return undefined;
    const cycle = graph.get(file)?.reduce((found, next) => found ?? visit(next, [...trail, file]), undefined);
    cleared.add(file);
    return cycle;
  };
  return [...graph.keys()].reduce((found, file) => found ?? visit(file, []), undefined);
}

describe("the source", () => {
  it("has no import cycle", () => assert.equal(findCycle(importGraph()), undefined));

  it("would show one", () => {
    const graph = importGraph();
    graph.get(path.join("core", "kernel", "fault.ts")).push(path.join("core", "host", "host.ts"));
    assert.ok(findCycle(graph));
  });
});

describe("a bundled plugin", () => {
  const names = readdirSync(path.join(repository, "plugins"));

  it("has the one shape", () => {
    const shape =
      /^(plugin\.yaml|(index|api)\.ts|model|actions|commands|routes|menus|locales|sounds|rules|migrations)$/;
    const others = names.flatMap((name) =>
      readdirSync(path.join(repository, "plugins", name)).flatMap((entry) =>
        shape.test(entry) ? [] : `${name}/${entry}`,
      ),
    );
    assert.deepEqual(others, ["web/client"]);
  });

  it("is replaceable, unless 1.0.0 had it", () => {
    const fixed = names.filter(
      (name) => !/^replaceable: true$/m.test(read(repository, `plugins/${name}/plugin.yaml`)),
    );
    const released =
      "admin alerts chat chess documents documents-git grid help keybinds tables transcribers web";
    assert.deepEqual(fixed, released.split(" "));
  });
});
