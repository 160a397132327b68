import { stringify } from "yaml";
import { version } from "../files/folders.ts";
import { schemaComment } from "./schemas.ts";

const json = (value: object) => `${JSON.stringify(value, null, 2)}\n`;

/** The files of a new plugin, by relative path. `name` has passed the manifest's rule for names. */
export function scaffold(name: string): Record<string, string> {
  const title = name[0]!.toUpperCase() + name.slice(1).replace(/[-_]/g, " ");
  // YAML would read a few names, such as "true" and "null", as something else.
  const id = stringify(name).trim();
  return {
    "plugin.yaml": `${schemaComment("plugin", "../..")}
name: ${id}
version: 1.0.0
description: Greets a player by the name that they give.
requires:
  menuhall: ^${version}
`,

    "index.ts": `import { definePlugin } from "menuhall";

export default definePlugin({
  setup(ctx) {
    // YAML calls this action ${name}.greet.
    ctx.action("greet", async ({ user, ui }) => {
      const name = await ui.input("${name}-ask-name"); // undefined if the player cancels
      if (name) user.speak("${name}-greeting", { name });
    });
  },
});
`,

    [`menus/${name}.yaml`]: `${schemaComment("menus", "../../..")}
menus:
  ${name}_menu:
    title: ${name}-title
    when: approved
    items:
      - id: greet
        text: ${name}-greet
        run: ${name}.greet

extend:
  main_menu:
    - id: ${id}
      text: ${name}-title
      before: options
      open: ${name}_menu
`,

    "locales/en.ftl": `${name}-title = ${title}
${name}-greet = Say hello
${name}-ask-name = What should I call you?
${name}-greeting = Hello, { $name }!
`,

    [`test/${name}.test.js`]: `import { startServer, stopServers } from "menuhall/testing";
import assert from "node:assert/strict";
import { afterEach, test } from "node:test";

afterEach(stopServers);

test("greets a player by the name that they give", async () => {
  const server = await startServer({ plugins: [new URL("..", import.meta.url)] });
  const ana = await server.join("Ana");
  await ana.choose("${title}", "Say hello");
  await ana.answer("Captain");
  assert.deepEqual(ana.heard(), ["Hello, Captain!"]);
});
`,

    "package.json": json({
      name: `menuhall-plugin-${name}`,
      version: "1.0.0",
      type: "module",
      scripts: { test: "node --test", typecheck: "tsc" },
      devDependencies: { typescript: "~6.0" },
    }),

    "tsconfig.json": json({
      compilerOptions: {
        target: "ES2023",
        lib: ["ES2023"],
        module: "NodeNext",
        types: ["node"],
        strict: true,
        noEmit: true,
        allowImportingTsExtensions: true,
        skipLibCheck: true,
      },
    }),
  };
}
