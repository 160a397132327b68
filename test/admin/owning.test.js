import assert from "node:assert/strict";
import { rmSync } from "node:fs";
import { forget, startThree, textOf } from "../support/games.js";
import { menuhall, read } from "../support/cli.js";
import { assertSentAway, authorize } from "../support/logins.js";
import { boot, plugin } from "../support/server.js";

const weather = (setup = "") => ({
  "plugins/weather/plugin.yaml": "name: weather\nversion: 1.0.0",
  "plugins/weather/menus/menus.yaml":
    "extend: { main_menu: [{ id: town, label: Town, value: weather.town }] }",
  "plugins/weather/index.ts": `import { definePlugin, z } from "menuhall";
    export default definePlugin({
      settings: z.strictObject({
        town: z.string().default("leeds").transform((town) => town.toUpperCase()),
        apiKey: z.string().optional(),
        feed: z.url().optional(),
        cacheDir: z.string().default("cache"),
        extra: z.record(z.string(), z.number()).default({}),
      }),
      setup(ctx) {
        if (ctx.settings.town === "ATLANTIS") throw new Error("No such town for " + ctx.settings.apiKey);
        ctx.value("town", () => ctx.settings.town); ${setup}
      },
    });`,
});

async function bootOwned({ plugins = [], ...options } = {}) {
  const server = await boot({ plugins: ["admin", ...plugins], ...options });
  const olga = await server.join("Olga", { role: "owner", client: "menuhall" });
  await olga.choose("admin");
  return { server, olga, settings: () => read(server.dir, "menuhall.yaml") };
}

describe("Admin, Settings", () => {
  it("is for the owner, and changes the server at once, keeping the file's comments", async () => {
    const yaml = "# Ours\nregistration: open # for now\nplugins: { backups: false }\n";
    const { server, olga, settings } = await bootOwned({ files: { "menuhall.yaml": yaml } });
    const admin = await server.join("Ada", { role: "admin" });
    await admin.choose("admin");
    assert.deepEqual(
      admin.ids.filter((id) => ["settings", "reload"].includes(id)),
      [],
    );
    await olga.choose("settings");
    assert.deepEqual(
      [olga.heard().at(-1), olga.ids],
      [
        "Only in menuhall.yaml: host, port, tls, and proxies.",
        ["registration", "languages", "log", "limits", "submit", "back"],
      ],
    );
    await olga.fill({ registration: "closed", limits: { packetBytes: 70_000 }, log: "error" });
    assert.equal(settings(), `${yaml.replace("open", "closed")}log: error\nlimits:\n  packetBytes: 70000\n`);
    server.log.length = 0;
    await assertSentAway(await authorize(server, "Newcomer"), /closed|not taking/i);
    const late = await server.join("Late");
    await late.send({ type: "chat", message: "x".repeat(80_000) });
    assert.deepEqual([late.connected, server.log], [false, []]);
  });

  it("refuses a limit that would lock everybody out", async () => {
    const { server, olga, settings } = await bootOwned();
    const before = settings();
    await olga.choose("settings", "limits", "packetBytes");
    await olga.answer("4");
    assert.match(olga.heard().at(-1), /65,?536/);
    assert.equal(settings(), before);

    const { schema, values } = await server.host.control.settings();
    const takes = (limits) =>
      schema.safeParse({ ...values, limits: { ...values.limits, ...limits } }).success;
    const takenAtOne = Object.keys(values.limits).filter((key) => takes({ [key]: 1 }));
    assert.deepEqual(takenAtOne, ["registrationsPerMinute", "reconnectSeconds", "saveSeconds"]);
    for (const limits of [{ setupSeconds: 0.001 }, { packetBytes: 2 ** 32 + 4 }, { saveSeconds: 1e9 }])
      assert.equal(takes(limits), false, JSON.stringify(limits));
  });

  it("leaves alone a lower limit that the file has", async () => {
    const { olga, settings } = await bootOwned({ settings: { limits: { packetBytes: 2000 } } });
    await olga.choose("settings");
    await olga.fill({ registration: "closed" });
    assert.equal(olga.heard().at(-1), "The settings are saved, and in effect.");
    assert.match(settings(), /packetBytes"?: 2000/);
  });

  it("refuses times so short that backups or games would be lost", async () => {
    const { server } = await bootOwned({ plugins: ["backups", "tables"] });
    const { control } = server.host;
    await assert.rejects(control.changeSettings("backups", {}, { everyHours: 0.0001 }), /0, or at least 1/);
    const { schema } = await control.settings("tables");
    assert.deepEqual(
      [0.0001, 1].map((keepDays) => schema.safeParse({ keepDays }).success),
      [false, true],
    );
  });

  it("draws a plugin's form from its schema, with no path, no address and no secret", async () => {
    const { server, olga, settings } = await bootOwned({
      files: weather(),
      settings: { plugins: { weather: { apiKey: "hunter2" } } },
    });
    await olga.choose("plugins", "weather", "settings");
    assert.deepEqual(olga.texts.slice(0, 3), ["town: leeds", "apiKey: hidden", "Submit"]);
    await olga.fill({ town: "york" });
    assert.equal(textOf(await server.join("Ana"), "town"), "Town: YORK");
    assert.match(settings(), /apiKey: hunter2\n +town: york\n/);

    await olga.choose("settings", "apiKey");
    await olga.answer("swordfish");
    await olga.fill({ town: "atlantis" }, { submit: false });
    await olga.choose("submit");
    assert.match(olga.heard().at(-1), /^Nothing has changed\. .*No such town for …/);
    assert.deepEqual(
      [textOf(olga, "town"), textOf(await server.join("Ben"), "town")],
      ["town: atlantis", "Town: YORK"],
    );
    assert.doesNotMatch(settings(), /atlantis|swordfish/);
    assert.doesNotMatch(JSON.stringify(olga.packets), /hunter2|swordfish/);
    await assert.rejects(
      server.host.control.changeSettings("weather", {}, { cacheDir: "/etc" }),
      /only in menuhall\.yaml/,
    );
  });

  it("leaves the form and the page of a plugin that is removed meanwhile", async () => {
    const { server, olga } = await bootOwned({ files: weather() });
    await olga.choose("plugins", "weather", "settings");
    rmSync(`${server.dir}/plugins/weather`, { recursive: true });
    await server.host.control.reload();
    olga.heard();
    await olga.choose("submit");
    assert.equal(olga.menu, "admin_plugins");
    assert.ok(olga.heard().includes("The menu that you were in is no longer available."));
  });

  it("sets up a plugin that is off, and leaves it off", async () => {
    const { olga, settings } = await bootOwned();
    await olga.choose("plugins", "chat", "settings");
    await olga.fill({ maxLength: 50 });
    assert.match(settings(), /chat:\n +enabled: false\n +maxLength: 50\n/);
  });
});

describe("a reload", () => {
  it("names the line of a secret that is not valid YAML, and never the secret", async () => {
    const { server, olga } = await bootOwned({ files: weather() });
    const slips = [
      "*S",
      "|S",
      ">S",
      "| S",
      "!S",
      "!S!",
      "!S!x",
      "!<S",
      "@S",
      "%S",
      '"x"S',
      '"x" S',
      "]S",
      "[x]S",
      '"\\S"',
    ];
    for (const slip of slips) {
      server.write("menuhall.yaml", `plugins:\n  weather:\n    apiKey: ${slip.replace("S", "SEKRET")}\n`);
      await olga.choose("reload");
      assert.match(olga.heard().at(-1), /^Nothing has changed.*menuhall\.yaml:3/, slip);
    }
    assert.doesNotMatch(JSON.stringify([olga.packets, server.log]), /EKRET/);
  });

  it("takes up settings, menus, messages and new plugins, while a game goes on untouched", async () => {
    const { server, olga, settings } = await bootOwned({
      plugins: ["eights"],
      files: weather('ctx.log.info("Weather set up");'),
    });
    const { ana } = await startThree(server, { game: "eights" });
    const sent = ana.packets.length;
    const edits = {
      ...plugin("hello", { menus: "extend: { admin_menu: [{ id: hello, label: Hello }] }" }),
      "locales/en.ftl": "admin-reload = Refresh",
      "menuhall.yaml": `port: 9\n${settings()}`,
    };
    for (const [file, text] of Object.entries(edits)) server.write(file, text);
    assert.match((await menuhall(server.dir, "plugins list")).out, /^hello: not loaded/m);
    forget(olga);
    await olga.choose("reload");
    assert.deepEqual(olga.heard(), ["Reloaded.", "hello: on", "Restart the server to change port."]);
    assert.deepEqual([textOf(olga, "reload"), textOf(olga, "hello")], ["Refresh", "Hello"]);
    assert.deepEqual(
      [ana.packets.length, server.log.filter(({ msg }) => msg === "Weather set up").length],
      [sent, 1],
    );
  });

  it("from the command line takes up new code, and changes nothing if an edit is faulty", async () => {
    const { server } = await bootOwned({ files: weather() });
    const ana = await server.join("Ana");
    server.write("plugins/weather/index.ts", weather()["plugins/weather/index.ts"].replace("leeds", "hull"));
    server.write("menus/own.yaml", "change: { main_menu: { optoins: { hide: true } } }");
    const refused = await menuhall(server.dir, "reload");
    assert.match(refused.err, /own\.yaml:1.*optoins.*Nothing has changed/s);
    rmSync(`${server.dir}/menus/own.yaml`);
    assert.equal((await menuhall(server.dir, "reload")).code, 0);
    await ana.until(() => textOf(ana, "town") === "Town: HULL");
  });
});

describe("an account's page", () => {
  it("is found by part of a name, and says when it was made and last seen", async () => {
    const { server, olga } = await bootOwned();
    await server.join("Joanna");
    await (await server.join("Mariánne")).choose("logout");
    await server.advance(3 * 3_600_000);
    await server.restart();
    await olga.connect();
    await olga.choose("admin", "find");
    await olga.answer("ANN");
    assert.deepEqual(olga.texts, ["Joanna", "Mariánne", "Back"]);
    await olga.choose("Mariánne");
    assert.deepEqual(
      [textOf(olga, "created"), textOf(olga, "last_seen")],
      ["Created: 3 hours ago", "Last seen: 3 hours ago"],
    );
  });

  it("renames a player in mid-game, whose old name still logs in and is nobody else's to take", async () => {
    const { server, olga } = await bootOwned({ plugins: ["chess"] });
    const { ana, ben } = await startThree(server);
    await olga.choose("accounts", "Ben", "rename");
    await olga.answer("Anna");
    assert.match(olga.heard().at(-1), /too much like/);
    await olga.answer("Benedict");
    assert.deepEqual(ben.heard(), ["Your username is now Benedict."]);
    await ana.back();
    await ana.choose("people");
    assert.match(ana.heard().at(-1), /Playing: Ana and Benedict/);
    assert.equal((await authorize(server, "Ben")).menu, "chess_board");
    await assert.rejects(server.accounts.create({ name: "Ben", password: "test password" }), {
      id: "shell-name-alike",
    });
  });

  it("deletes an account, which only an owner may do to staff", async () => {
    const { server } = await bootOwned();
    const [ada, ben] = [await server.join("Ada", { role: "admin" }), await server.join("Ben")];
    await ada.choose("admin", "accounts", /^Olga/);
    assert.deepEqual(ada.ids, ["standing", "created", "last_seen", "back"]);
    await ada.choose("back", "Ben", "delete", "yes");
    assert.deepEqual(
      [server.accounts.find("Ben"), ben.connected, ada.menu],
      [undefined, false, "admin_accounts"],
    );
  });
});

describe("Admin, Status", () => {
  const writing = plugin("pad", {
    menus:
      "extend: { main_menu: [{ id: write, label: Write, run: pad.write }, { id: fail, label: Fail, run: pad.fail }] }",
    setup: `ctx.action("write", async ({ ui }) => ctx.log.info("Got " + (await ui.input(literal("Text"), { multiline: true }))));
      ctx.action("fail", () => { throw new Error("Out of ink"); });`,
  });

  it("gives the version, the uptime, the players, the last backup and recent faults", async () => {
    const { server, olga } = await bootOwned({
      plugins: ["backups"],
      files: writing,
      settings: { plugins: { backups: { everyHours: 0 } } },
    });
    await (await server.join("Ana")).choose("fail");
    await server.advance(5 * 3_600_000);
    await olga.choose("status");
    assert.match(
      olga.texts.join("|"),
      /^Menuhall \d.*\|Running for 5 hours\|Players online: 2\|Last backup: none\|Recent faults \(1\)/,
    );
    await olga.choose("faults");
    assert.match(olga.texts[0], /The action fail of pad threw: Out of ink/);
    assert.equal(server.takeErrors().length, 1);
  });

  it("announces a restart, waits for whoever is writing, and can cancel it", async () => {
    const { server, olga } = await bootOwned({ files: writing });
    const ana = await server.join("Ana");
    await ana.choose("write");
    const { host } = server;
    await olga.choose("status", "restart", "in_5", "cancel_restart", "restart", "in_1");
    await server.advance(10 * 60_000);
    assert.deepEqual(
      ana.heard().map((line) => line.split(".")[0]),
      [
        "The server restarts in 5 minutes",
        "The restart is cancelled",
        "The server restarts in 1 minute",
        "The server will restart once you have saved",
      ],
    );
    assert.equal(server.host, host);
    await ana.answer("My text");
    await server.advance(3000);
    await ana.until(() => !ana.connected);
    await server.settle();
    assert.notEqual(server.host, host);
    assert.ok(server.log.some(({ msg }) => msg === "Got My text"));
  });

  it("does not restart into a folder that would not start", async () => {
    const { server, olga } = await bootOwned();
    server.write("menuhall.yaml", "registration: shut");
    await olga.choose("status", "restart", "now");
    await olga.until(() => olga.heard().some((line) => /^Nothing has changed.*menuhall\.yaml:1/.test(line)));
    assert.ok(olga.connected);
  });
});
