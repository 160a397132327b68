import assert from "node:assert/strict";
import { boot, plugin } from "../support/server.js";

const ENGLISH = "mail-title = Mail\nmail-write = Write\nmail-sent = Sent { $count } to { $name }.\n";

function start(translations, own = {}) {
  const files = Object.fromEntries(
    Object.entries(translations).map(([code, text]) => [`locales/${code}.ftl`, text]),
  );
  const mail = plugin("mail", {
    messages: ENGLISH,
    files,
    menus:
      "extend: { main_menu: [{ id: a, text: mail-title }, { id: b, text: mail-write, run: mail.write }] }",
    setup: `ctx.action("write", () => {
      for (const user of ctx.users()) user.speak("mail-sent", { count: 12000, name: msg("mail-title") });
    });`,
  });
  return boot({ plugins: [], files: { ...mail, ...own } });
}

const mailItems = async (server, locale) => (await server.join(`Ana ${locale}`, { locale })).texts.slice(2);

describe("messages", () => {
  it("fall back one by one: the locale, its base language, English", async () => {
    const server = await start({
      "es-MX": "mail-title = Buzón",
      es: "mail-title = Correo\nmail-write = Escribir",
      fr: "mail-write = Écrire",
    });
    assert.deepEqual(await mailItems(server, "es-MX"), ["Buzón", "Escribir"]);
    assert.deepEqual(await mailItems(server, "fr"), ["Mail", "Écrire"]);
    assert.deepEqual(await mailItems(server, "zu"), ["Mail", "Write"]);
  });

  it("keep the two Chinese scripts apart", async () => {
    const server = await start({ "zh-Hant": "mail-title = 郵件", zh_CN: "mail-title = 邮件" });
    assert.equal((await mailItems(server, "zh"))[0], "邮件");
    assert.equal((await mailItems(server, "zh-TW"))[0], "郵件");
  });

  it("reach each player in their own language, with any message inside them", async () => {
    const server = await start({ es: "mail-title = Correo\nmail-sent = { $count } enviados a { $name }." });
    const [ana, ben] = [await server.join("Ana", { locale: "es" }), await server.join("Ben")];
    await ana.choose("b");
    assert.deepEqual([ana.heard(), ben.heard()], [["12.000 enviados a Correo."], ["Sent 12,000 to Mail."]]);
  });

  it("name a broken translation with its line, and lose only that one", async () => {
    const server = await start({ es: "# Nota\n\nmail-title = Correo { $\nmail-write = Escribir\n" });
    assert.match(
      server.takeErrors().join(),
      /^\S+plugins\/mail\/locales\/es.ftl:3:\d+: Malformed message.*\[message-syntax\]$/,
    );
    assert.deepEqual(await mailItems(server, "es"), ["Mail", "Escribir"]);
  });

  it("fall back from a translation that wants an unknown variable, and name its line once", async () => {
    const server = await start({ es: "\nmail-sent = Enviado a { $nombre }." });
    const ana = await server.join("Ana", { locale: "es" });
    await ana.choose("b", "b");
    assert.deepEqual(ana.heard(), Array(2).fill("Sent 12,000 to Mail."));
    assert.match(
      server.takeErrors().join(),
      /^\S+es.ftl:2:1: Cannot format "mail-sent" in es: .*\$nombre.*\[message-format\]$/,
    );
  });

  it("read the same with a byte-order mark, as UTF-16, or with CRLF", async () => {
    const text = "mail-title = Él\r\nmail-write = Tú\r\n";
    const server = await start({
      es: `\ufeff${text}`,
      fr: Buffer.from(`\ufeff${text}`, "utf16le"),
      de: text,
    });
    for (const locale of ["es", "fr", "de"]) assert.deepEqual(await mailItems(server, locale), ["Él", "Tú"]);
  });

  it("can be overridden or added from the server folder", async () => {
    const server = await start(
      { es: "mail-title = Correo" },
      {
        "locales/en.ftl": "logout = Leave\nmail-title = Post\nrules = House rules",
        "locales/fr.ftl": "options = Réglages",
        "menus/own.yaml": "extend: { main_menu: [{ id: rules, text: rules }] }",
      },
    );
    assert.deepEqual((await server.join("Ana")).texts, ["Options", "Leave", "Post", "Write", "House rules"]);
    assert.equal((await mailItems(server, "es"))[0], "Correo");
    assert.equal((await server.join("Luc", { locale: "fr" })).texts[0], "Réglages");
  });

  it("name both files that define one id", async () => {
    const server = await start({}, plugin("post", { messages: "\nmail-title = Post" }));
    assert.match(
      server.takeErrors().join(),
      /post\/locales\/en.ftl:2:1: "mail-title" is already defined in \S+mail\/locales\/en.ftl/,
    );
  });
});
