import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { write } from "../support/cli.js";
import { go } from "../support/library.js";
import { boot, plugin } from "../support/server.js";
import { restart, translating } from "../support/translating.js";

const MESSAGES = `dice-roll = Roll the dice
dice-left =
    { $count ->
        [one] One die left
       *[other] { $count } dice left
    }
`;
const DICE = plugin("dice", {
  menus: "extend:\n  main_menu:\n    - { id: roll, text: dice-roll, open: options_menu }",
  messages: MESSAGES,
});
const toDice = (player) => go(player, "documents", "translate", "dice");

describe("translating the menus", () => {
  it("goes on to the next message, though another plugin is slow to hear of the save", async () => {
    const slow = plugin("aaa", {
      setup: `ctx.on("menu:composed", () => new Promise((resolve) => setTimeout(resolve, 50)));`,
    });
    const { tom } = await translating({ files: { ...DICE, ...slow }, plugins: ["alerts"] });
    await toDice(tom);
    await tom.choose("next");
    await tom.answer("Tira los dados");
    assert.match(tom.screen.title, /^Message dice-left, new/);
  });

  it("writes into the server's folder, takes effect at once, and checks Fluent first", async () => {
    const { server, tom } = await translating({ files: DICE });
    const eva = await server.join("Eva", { locale: "es" });
    await go(tom, "documents", "pending_work", "menus:es", "dice", "next");
    assert.equal(tom.screen.title, "Message dice-roll, new. Roll the dice");
    await tom.answer("Tira los dados");
    await eva.until(() => eva.texts.includes("Tira los dados"));

    assert.match(tom.screen.text, /\[one\] One die left/);
    const refusals = {
      "{ $count dados": /not valid Fluent/,
      "{ $count ->\n [one] Uno\n [other] Varios\n}": /needs a star/,
      "Dos\0dados": /null character/,
      "{ $cuenta } dados": /The source has no \$cuenta/,
      "{ $count ->\n [few] Pocos\n *[other] { $count } dados\n}": /no plural form few.*one and other/,
    };
    for (const [text, refusal] of Object.entries(refusals)) {
      await tom.answer(text);
      assert.match(tom.heard().join(), refusal);
      assert.equal(tom.screen.text, text);
    }
    await tom.answer("{ $count } dados");
    assert.match(tom.screen.title, /several forms/);
    await tom.choose("mend");
    await tom.answer("{ $count ->\n [one] Un dado\n *[other] { $count } dados\n}");
    assert.match(tom.heard().join(), /Nothing here needs work/);
    assert.match(
      readFileSync(path.join(server.dir, "locales/es.ftl"), "utf8"),
      /^dice-roll = Tira los dados\ndice-left =\n/,
    );
  });

  it("makes a message pending when its English changes", async () => {
    const files = {
      ...DICE,
      "plugins/dice/locales/es.ftl": "dice-roll = Tira los dados\ndice-left = Quedan { $count }\n",
    };
    const { server, tom } = await translating({ files });
    await toDice(tom);
    assert.ok(!tom.ids.includes("next"));
    write(server.dir, { "plugins/dice/locales/en.ftl": MESSAGES.replace("the dice", "both dice") });
    await restart(server, tom);
    await toDice(tom);
    await tom.choose("next");
    assert.match(tom.screen.title, /changed\. After "Roll", "the" is now "both"/);
    assert.equal(tom.screen.text, "Tira los dados");
  });

  it("translates a plugin's own document without changing the plugin", async () => {
    const files = plugin("dice", {
      manifest: "requires: [documents]",
      setup: 'ctx.extend("documents:shipped", { id: "dice_rules", dir: ctx.dir + "/rules" });',
      files: { "rules/en.md": "# Dice\n\nRoll them.\n" },
    });
    const { server, tom } = await translating({ files });
    await go(tom, "documents", "translate", "dice_rules", "next");
    await tom.answer("Dados");
    await tom.answer("Tíralos.");
    await tom.choose("current");
    assert.equal(
      readFileSync(path.join(server.dir, "translations/dice_rules/es.md"), "utf8"),
      "# Dados\n\nTíralos.\n",
    );
    await server.restart();
    const eva = await server.join("Eva", { locale: "es" });
    await go(eva, "documents", "all", "dice_rules");
    assert.match(eva.screen.text, /Tíralos/);
    assert.deepEqual(eva.heard(), []);
  });

  it("keeps fluent languages in Options with transcribers off", async () => {
    const server = await boot({ plugins: ["documents"] });
    const pat = await server.join("Pat");
    await pat.choose("options", "fluent_languages", "es");
    await restart(server, pat);
    await go(pat, "options", "fluent_languages");
    assert.ok(
      pat.texts.some((text) => /^(Spanish|Español).*: on$/i.test(text)),
      pat.texts.join(),
    );
  });
});
