import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import path from "node:path";
import ts from "typescript-eslint";

/** Keeps the architecture honest: a plugin's imports stay inside its folder, and the kernel's outside every plugin. */
const boundaries = {
  create(context) {
    const place = (file) => path.relative(import.meta.dirname, file).split(path.sep);
    const [area, plugin] = place(context.filename);
    function check(node) {
      const specifier = node.source?.value;
      if (typeof specifier !== "string") return;
      const report = (message) => context.report({ node, message });
      if (specifier.startsWith("menuhall/plugins/")) {
        if (area === "core") report("The kernel imports no plugin.");
        else if (node.importKind !== "type")
          report("Only types may come from another plugin: use `import type`.");
      } else if (specifier.startsWith(".")) {
        const target = place(path.resolve(path.dirname(context.filename), specifier));
        if (target[0] !== area || (area !== "core" && target[1] !== plugin)) {
          report(
            area === "core"
              ? "The kernel imports no plugin."
              : 'Import "menuhall", or this plugin\'s own files.',
          );
        }
      }
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};

export default defineConfig(
  { ignores: ["dist/", ".server/", "test/fixtures/", "**/node_modules/"] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { eqeqeq: "error", "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }] },
  },
  { files: ["**/*.test.js", "**/*.test.ts", "test/**"], languageOptions: { globals: globals.mocha } },
  {
    files: ["plugins/web/client/**", "test/web/**", "test/support/browser.js"],
    languageOptions: { globals: globals.browser },
  },
  {
    files: ["core/**", "plugins/**", "examples/**"],
    plugins: { menuhall: { rules: { boundaries } } },
    rules: { "menuhall/boundaries": "error" },
  },
);
