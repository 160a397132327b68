// Not part of `npm test`, since each install may compile SQLite: see `test:package`, which uses the Node and npm that are first on the path.
import assert from "node:assert/strict";
import { cpSync, existsSync, rmSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { TestPlayer } from "../../core/testing/player.ts";
import { cleanUp, folder, launch, read, repository, write } from "../support/cli.js";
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

/** npm hands its scripts this project's own settings, which a stranger's install would not have. */
function strangersEnvironment() {
  return Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(package|config_(local|global)_prefix)/.test(name)),
  );
}

async function run(cwd, command, ...args) {
  const child = launch(command, args, { cwd, env: strangersEnvironment() });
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

/** Runs a block of the manual as it is written, and gives the command that it has installed. */
async function install(block, cwd, url) {
  const prefix = folder();
  const manual = read(repository, "docs/installing.md");
  const lines = new RegExp(`install=${block}\\n([^\`]+)`).exec(manual)[1].trim().split("\n");
  process.env.npm_config_prefix = prefix;
  for (const line of lines) await run(cwd, ...line.replace("URL", url).split(" "));
  delete process.env.npm_config_prefix;
  return path.join(prefix, "bin", "menuhall");
}

async function use(menuhall) {
  const dir = path.join(folder(), "server");
  await run(folder(), menuhall, "init", dir);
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

  it("starts from the README's one command", async () => {
    const server = launch("npm", ["start", "--", "--port", "0"], {
      cwd: await copyOfSource(),
      env: strangersEnvironment(),
      detached: true,
    });
    const [, url] = await server.until(/^Listening on (\S+)\n/m, 10 * 60_000);
    assert.match(await (await fetch(url)).text(), /<script/);
    await server.stop();
  });

  it("serves, and builds plugins, from the tarball", async () => {
    const source = await copyOfSource();
    const menuhall = await install("clone", source);
    rmSync(source, { recursive: true });
    await use(menuhall);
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
    await use(await install("git", folder(), pathToFileURL(source).href));
  });
});
