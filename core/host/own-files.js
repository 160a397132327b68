// Loads a plugin's module. It is JavaScript because a worker's thread uses it too, before it has a TypeScript loader.
import { createJiti } from "jiti";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";

const OWN_IMPORT = "menuhall:own-import";

/**
 * Reads the module afresh, with every file of its own that it imports. jiti would hand JavaScript to Node, which keeps it
 * for good and cannot find the modules that are lent. So each relative import is sent through here.
 */
export async function importAfresh(file, { virtualModules = {}, alias }) {
  const cache = {};
  const load = (filename) =>
    filename in cache
      ? cache[filename].exports
      : jiti.evalModule(readFileSync(filename, "utf8"), {
          filename,
          async: true,
          forceTranspile: true,
          cache,
        });
  const importFrom = (from, usual) => async (id) => {
    const target = path.resolve(path.dirname(from), id);
    return /\.m?js$/.test(id) && existsSync(target) ? load(target) : usual(id);
  };
  const compiler = createJiti(import.meta.url);
  const jiti = createJiti(import.meta.url, {
    moduleCache: false,
    fsCache: false,
    alias,
    virtualModules: Object.assign(virtualModules, { [OWN_IMPORT]: { importFrom } }),
    transform: (options) => ({
      code: compiler
        .transform(options)
        .replace(
          /\bjitiImport(?=\(["']\.\.?\/)/g,
          `require("${OWN_IMPORT}").importFrom(__filename, jitiImport)`,
        ),
    }),
  });
  return load(file);
}
