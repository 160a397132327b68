import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import path from "node:path";
import { bundledPlugins, cleanUp, folder, menuhall, read, repository, write } from "../support/cli.js";
import { plugin } from "../support/server.js";

describe("menuhall locales check", () => {
  afterEach(cleanUp);

  it("reports missing, unused and malformed messages, and variables that differ", async () => {
    const dir = folder(
      plugin("mail", {
        menus: "extend: { main_menu: [{ id: mail, text: mail-title }] }",
        setup:
          'ctx.action("a", ({ user }) => { user.speak("mail-sent"); user.speak(`mail-role-${user.role}`); });',
        messages:
          "mail-title = { mail-brand }\nmail-sent = To { $name }\nmail-old = Old\nmail-role-admin = A\nmail-brand = B",
        files: {
          "locales/es.ftl":
            "mail-title = {\nmail-sent = A { $nombre }\nmail-old = V\nmail-role-admin = A\nmail-brand = B\nmail-gone = G",
        },
      }),
    );
    const { code, err } = await menuhall(dir, "locales check");
    const findings = err
      .trim()
      .split("\n")
      .map((line) => line.replace("plugins/mail/locales/", ""));
    assert.match(findings.shift(), /^es.ftl:\d+:\d+: Malformed message/);
    assert.deepEqual(findings, [
      'es.ftl: "mail-title" is not translated into es. [message-missing]',
      'en.ftl:3:1: "mail-old" is not used by any menu or code. [message-unused]',
      'es.ftl:6:1: "mail-gone" translates nothing in en.ftl. [message-unused]',
      'es.ftl:2:1: "mail-sent" adds the variable $nombre, unlike the original in en.ftl. [message-variables]',
      'es.ftl:2:1: "mail-sent" leaves out the variable $name, unlike the original in en.ftl. [message-variables]',
    ]);
    assert.equal(code, 1);
  });

  it("takes the owner's overrides, and names one that overrides nothing", async () => {
    const dir = folder({
      "locales/en.ftl": "logout = Leave\nlog-uot = Leave",
      "locales/es.ftl": "logout = Salir\nlog-uot = Salir",
    });
    assert.match(
      (await menuhall(dir, "locales check")).err,
      /^locales\/en.ftl:2:1: "log-uot" is not used.*\n$/,
    );
  });

  it("finds no fault in the messages that come with Menuhall", async () => {
    const folders = [
      repository,
      ...bundledPlugins.map((name) => path.join(repository, "plugins", name)),
    ].filter((dir) => existsSync(path.join(dir, "locales")));
    assert.equal((await menuhall(folder(), ["locales", "check", ...folders])).err, "");
  });
});

describe("menuhall locales update", () => {
  afterEach(cleanUp);

  it("adds what is missing in its place, and keeps every line of the translator's", async () => {
    const english = "a = A\n# Said twice.\nb =\n    B\n    { $n }\nc = C\n\n## Later\n\nd = D\n";
    const french = "### Ma note\n\n# Sur a\na = Ah\nc = { cassé\nvieux = Gardé\n";
    const dir = folder(
      plugin("mail", { messages: english, files: { "locales/fr.ftl": french.replaceAll("\n", "\r\n") } }),
    );
    const update = () => menuhall(dir, ["locales", "update", "fr", path.join(dir, "plugins/mail")]);
    const expected =
      "### Ma note\n\n# Sur a\na = Ah\n\n# Said twice.\n# b =\n#     B\n#     { $n }\n\nc = { cassé\n\n## Later\n\n# d = D\n\nvieux = Gardé\n";
    for (let run = 0; run < 2; run++) {
      assert.match((await update()).out, /has 3 messages to translate/);
      assert.equal(read(dir, "plugins/mail/locales/fr.ftl"), expected.replaceAll("\n", "\r\n"));
    }
  });

  it("prepares one file for a whole server, which works while it is half done", async () => {
    const dir = folder();
    const waiting = async () =>
      Number(/has (\d+) messages/.exec((await menuhall(dir, "locales update fr")).out)[1]);
    const before = await waiting();
    const translated = read(dir, "locales/fr.ftl").replace("# logout = Log out", "logout = Quitter");
    write(dir, { "locales/fr.ftl": translated });
    assert.deepEqual([await waiting(), read(dir, "locales/fr.ftl")], [before - 1, translated]);
    const { out, err } = await menuhall(dir, "menus --locale fr");
    assert.match(out, /Options \(.*Quitter \(/s);
    assert.equal(err, "");
    assert.match(
      Object.values(await menuhall(dir, "locales check")).join(),
      new RegExp(`${before - 1} of ${before} messages are not translated into fr`),
    );
  });
});
