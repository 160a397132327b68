import assert from "node:assert/strict";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:net";
import path from "node:path";
import { TestPlayer } from "../../core/testing/player.ts";
import { RawClient } from "../faults/support/raw-client.js";
import { cleanUp, folder, launchMenuhall, menuhall, read, write } from "../support/cli.js";
import { boot } from "../support/server.js";

describe("menuhall init and start", () => {
  afterEach(cleanUp);

  it("make a server that an owner logs in to, and that stops cleanly", async () => {
    const dir = path.join(folder(), "new server");
    assert.equal((await menuhall(".", ["init", dir])).code, 0);
    assert.equal(
      (await menuhall(dir, "users add Olga --role owner", "a password\n")).out,
      "Added Olga as owner.\n",
    );
    const server = launchMenuhall("start", "--port", "0", "--dir", dir);
    const [, url] = await server.until(/^Listening on (http:\/\/127.0.0.1:\d+)$/m);
    assert.equal((await fetch(`${url}/health`)).status, 200);
    const olga = new TestPlayer("Olga", "a password", "desktop", { url, settle() {}, inspect() {} });
    await olga.connect();
    await olga.until(() => olga.ids.includes("admin"));
    assert.equal(await server.stop(), 0);
    assert.match(server.output(), /^Stopped.$/m);
  });

  it("keep the files that are already there", async () => {
    const dir = folder({ "menuhall.yaml": "port: 1 # mine\n" });
    await menuhall(dir, "init");
    assert.equal(read(dir, "menuhall.yaml"), "port: 1 # mine\n");
  });

  const refusals = {
    "a port in use": async () => [
      folder(),
      ["--port", new URL((await boot({ plugins: [] })).url).port],
      /^Port \d+ is in use\./,
    ],
    "a second server on the folder": async () => [
      (await boot({ plugins: [] })).dir,
      [],
      /^Another Menuhall server is running/,
    ],
    "a folder that it cannot write": () => [folder({ data: "a file in the way" }), [], /^Cannot write to /],
    "a folder that is not there": () => [
      path.join(folder(), "none"),
      [],
      /^There is no folder .* menuhall init/,
    ],
    "a mistyped setting": () => [
      folder({ "menuhall.yaml": "\nprot: 1" }),
      [],
      /^menuhall.yaml:2:1: .*Did you mean "port"/,
    ],
    "a missing certificate": () => [
      folder({ "menuhall.yaml": "tls: { cert: a, key: b }" }),
      [],
      /^menuhall.yaml:1:1: Cannot use this certificate/,
    ],
  };
  for (const [name, prepare] of Object.entries(refusals)) {
    it(`gives one clear line for ${name}`, async () => {
      const [dir, args, line] = await prepare();
      const { code, out, err } = await menuhall(dir, ["start", "--port", "0", ...args]);
      assert.deepEqual([code, out, err.trimEnd().split("\n").length], [1, "", 1]);
      assert.match(err, line);
    });
  }

  it("exits with 2 for bad usage, and leaves nothing behind", async () => {
    const dir = folder();
    for (const args of [
      "start --port many",
      "strat",
      "users role Ana king",
      "menus --locale english",
      "plugins",
    ])
      assert.equal((await menuhall(dir, args)).code, 2, args);
    assert.match((await menuhall(dir, "users list")).err, /is not a server folder/);
    assert.equal(existsSync(path.join(dir, "data")), false);
  });

  it("runs a plugin's own command, with its arguments, options and faults", async () => {
    const dir = folder({ "menuhall.yaml": "", "plugins/mail/plugin.yaml": "name: mail\nversion: 1.0.0" });
    write(dir, {
      "plugins/mail/index.ts": `import { definePlugin, Fault } from "menuhall";
        export default definePlugin({ setup(ctx) {
          ctx.command({ usage: "mail send <to>", description: "Send", options: { "--by-air": "Fast" }, run({ args, options, print }) {
            if (!options.byAir) throw new Fault("mail-slow", "Too slow.");
            print("Sent to " + args[0]);
          } });
        } });`,
    });
    assert.deepEqual(await menuhall(dir, "mail send Ana --by-air"), {
      code: 0,
      out: "Sent to Ana\n",
      err: "",
    });
    assert.deepEqual(await menuhall(dir, "mail send Ana"), {
      code: 1,
      out: "",
      err: "Too slow. [mail-slow]\n",
    });
  });

  it("restarts from the menu in the same process, and stays where it was if its new port is taken", async () => {
    const dir = folder({ "menuhall.yaml": "port: 0" });
    await menuhall(dir, "users add Olga --role owner", "test password\n");
    const started = launchMenuhall("start", "--dir", dir);
    const [, url] = await started.until(/Listening on (\S+)/);
    const rival = createServer();
    await once(rival.listen(0, "127.0.0.1"), "listening");
    write(dir, { "menuhall.yaml": `port: ${rival.address().port}` });
    const olga = await RawClient.logIn(url, "Olga");
    for (const item of ["admin", "status", "restart"]) await olga.select(item);
    await olga.select("now");
    assert.equal((await olga.next("disconnect")).reconnect, true);
    assert.equal((await started.until(/Listening on (\S+)/))[1], url);
    rival.close();
    assert.equal((await RawClient.logIn(url, "Olga")).screen.menu_id, "main_menu");
    assert.equal(await started.stop(), 0);
  });
});
