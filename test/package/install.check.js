// Not part of `npm test`, since each install may compile SQLite: see `test:package` and `test:git-install`.
import assert from "node:assert/strict";
import { cpSync, existsSync, readdirSync, symlinkSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { TestPlayer } from "../../core/testing/player.ts";
import { cleanUp, folder, launch, repository, write } from "../support/cli.js";
import { tutorialFiles } from "../support/manual.js";

const TYPED = `import type { Context } from "menuhall";
import type { Documents } from "menuhall/plugins/documents";

export function probe(ctx: Context): Documents {
  ctx.on("documents:edited", ({ slug }) => slug.toUpperCase());
  // @ts-expect-error There is no such hook.
  ctx.on("documents:editted", () => {});
  // @ts-expect-error A command needs a description.
  ctx.extend("chat:commands", { id: "wave", run() {} });
  return ctx.use("documents");
}
`;

async function run(cwd, command, ...args) {
  // npm hands its scripts this project's own settings, which a stranger's install would not have.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(package|config_local_prefix)/.test(name)),
  );
  const child = launch(command, args, { cwd, env });
  assert.equal(await child.closed, 0, `${command} ${args.join(" ")}\n${child.output()}`);
  return child.output();
}

/** The working tree, less what git ignores, so that nothing is built in the repository itself. */
async function copyOfSource() {
  const copy = folder();
  const files = await run(repository, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  for (const file of files.split("\0").filter((name) => name && existsSync(path.join(repository, name))))
    cpSync(path.join(repository, file), path.join(copy, file));
  return copy;
}

async function installAndUse(specifier) {
  const project = folder({
    "package.json": JSON.stringify({
      private: true,
      allowScripts: { "better-sqlite3": true, menuhall: true },
    }),
  });
  await run(project, "npm", "install", "--no-audit", "--no-fund", specifier);
  const menuhall = path.join(project, "node_modules", ".bin", "menuhall");

  // Away from the install, as it would be from a global one.
  const dir = path.join(folder(), "server");
  await run(project, menuhall, "init", dir);
  await run(dir, menuhall, "new", "plugin", "mail");
  await run(dir, menuhall, "new", "plugin", "guestbook");
  write(dir, { ...tutorialFiles, "plugins/mail/typed.ts": TYPED });
  await run(dir, menuhall, "check");
  for (const name of ["mail", "guestbook"]) {
    const plugin = path.join(dir, "plugins", name);
    await run(plugin, "npm", "install", "--no-audit", "--no-fund");
    await run(plugin, "npm", "run", "typecheck");
    assert.match(await run(plugin, "npm", "test"), /pass [12]/);
  }

  const server = launch(menuhall, ["start", "--port", "0"], { cwd: dir });
  const [, url] = await server.until(/^Listening on (\S+)\n/m);
  const page = await (await fetch(url)).text();
  const [, script] = /<script[^>]* src="([^"]+)"/.exec(page);
  assert.equal((await fetch(new URL(script, url))).status, 200);
  const ana = new TestPlayer("Ana", "a password", "desktop", { url, settle() {}, inspect() {} });
  await ana.connect();
  for (const item of [/^Documents/, /^All documents/, /^Welcome/]) {
    await ana.until(() => ana.texts.some((text) => item.test(text)));
    await ana.choose(item);
  }
  await ana.until(() => ana.screen.kind === "page" && ana.screen.text.includes("Welcome"));
  assert.equal(await server.stop(), 0);
  assert.doesNotMatch(server.output(), /"level":"error"/);
}

describe("Menuhall, installed outside its checkout", function () {
  this.timeout(30 * 60_000);
  afterEach(cleanUp);

  it("serves, and builds plugins, from the tarball", async () => {
    const source = await copyOfSource();
    symlinkSync(path.join(repository, "node_modules"), path.join(source, "node_modules"), "junction");
    await run(source, "npm", "pack");
    await installAndUse(
      path.join(
        source,
        readdirSync(source).find((name) => name.endsWith(".tgz")),
      ),
    );
  });

  it("serves, and builds plugins, from a git URL", async () => {
    const source = await copyOfSource();
    await run(source, "git", "init");
    await run(source, "git", "add", ".");
    await run(
      source,
      "git",
      "-c",
      "user.name=Test",
      "-c",
      "user.email=test@example.com",
      "commit",
      "--no-gpg-sign",
      "-m",
      "Copy",
    );
    await installAndUse(`git+${pathToFileURL(source)}`);
  });
});
