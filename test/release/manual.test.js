import assert from "node:assert/strict";
import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import { configSchema } from "../../core/folder/config.ts";
import * as menuhall from "../../core/index.ts";
import { emptyProviderTable } from "../../core/menus/providers.ts";
import { itemSchema, menuSchema } from "../../core/menus/schema.ts";
import { read, repository } from "../support/cli.js";

const filesUnder = (folder, pattern) =>
  readdirSync(path.join(repository, folder), { recursive: true })
    .filter((file) => pattern.test(file))
    .map((file) => path.join(folder, file));
const source = ["core", "plugins"]
  .flatMap((folder) => filesUnder(folder, /\.ts$/))
  .map((file) => read(repository, file))
  .join("\n");
const captures = (text, pattern) =>
  [...new Set(Array.from(text.matchAll(pattern), ([, found]) => found))].sort();
/** The names that start the rows of a page's tables. */
const listedIn = (page) => captures(read(repository, "docs", page), /^\| `([^`]+)`/gm);
const missingFrom = (page, names) =>
  names.filter(
    (name) =>
      !new RegExp(`\`(new |ctx\\.|ui\\.|export default )?${name}\\b`).test(read(repository, "docs", page)),
  );

describe("the manual", () => {
  it("lists every hook and extension point, and no other", () => {
    const declared = captures(source, /^ +"([a-z]+:[a-zA-Z]+)":/gm);
    assert.ok(declared.includes("user:login") && declared.includes("tables:games"));
    assert.deepEqual(listedIn("hooks.md"), declared);
  });

  it("explains every error code, and no other", () => {
    const firstArguments = captures(source, /(?:new Fault|\.fault|\bfile\.report)\(\s*([^,]+),/g).join();
    const unknowns = Object.keys(emptyProviderTable()).map((kind) => `unknown-${kind}`);
    assert.deepEqual(
      listedIn("errors.md"),
      [...captures(firstArguments, /"([a-z-]+)"/g), ...unknowns].sort(),
    );
  });

  it("covers every export, member of ctx and ui, setting and key of a menu", () => {
    const types = read(repository, "test", "fixtures", "public-types.txt");
    const membersOf = (name) =>
      captures(new RegExp(`^interface ${name}\\b.*?^}`, "ms").exec(types)[0], /^ {4}(?:readonly )?(\w+)/gm);
    const { limits, ...settings } = configSchema.shape;
    assert.deepEqual(
      missingFrom("api.md", [...Object.keys(menuhall), ...["Context", "Ui", "User"].flatMap(membersOf)]),
      [],
    );
    assert.deepEqual(missingFrom("server.md", Object.keys(settings)), []);
    assert.deepEqual(missingFrom("limits.md", Object.keys(limits.parse({}))), []);
    assert.deepEqual(missingFrom("menus.md", Object.keys({ ...menuSchema.shape, ...itemSchema.shape })), []);
  });

  it("has no link that leads nowhere", () => {
    const pages = [
      "README.md",
      "CONTRIBUTING.md",
      ...filesUnder("docs", /\.md$/),
      ...filesUnder("examples", /README\.md$/),
    ];
    const anchorsIn = (file) =>
      captures(read(file), /^#+ (.+)/gm).map((heading) =>
        heading
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replaceAll(" ", "-"),
      );
    const dead = pages.flatMap((page) =>
      captures(read(repository, page), /\]\((?![a-z]+:)([^)]+)\)/g)
        .filter((link) => {
          const [target, anchor] = link.split("#");
          const file = target ? path.join(repository, page, "..", target) : path.join(repository, page);
          return !existsSync(file) || (anchor && !anchorsIn(file).includes(anchor));
        })
        .map((link) => `${page}: ${link}`),
    );
    assert.deepEqual(dead, []);
  });
});
