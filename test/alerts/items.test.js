import assert from "node:assert/strict";
import { adminAt, alert, bootAlerts, metadataOf, readAlerts } from "../support/alerts.js";
import { boot, plugin } from "../support/server.js";

const shop = (more = "", setup = "") =>
  plugin("shop", {
    setup: `ctx.action("buy", ({ user }) => user.speak(literal("Sold."))); ${setup}`,
    menus: `
extend: { main_menu: [{ id: shop, label: Shop, open: shop_menu }] }
menus: { shop_menu: { label: Shop, items: [{ id: buy, label: Buy, run: shop.buy, args: { price: 3 } }] } }
keybinds: [{ id: buy, name: back, key: ctrl+b, actions: [shop_menu.buy] }]
${more}`,
  });
const BUYING = "alerts: [{ id: shop_buy, label: Buying something, before: shop_menu.buy }]";

describe("the gate menu:choose", () => {
  it("stands before an item by selection and by key, and never before Back or Log out", async () => {
    const setup = `ctx.on("menu:choose", ({ user, menu, item, args }) => {
      user.speak(literal(menu + "." + item + " " + JSON.stringify(args)));
      return item === "shop";
    });`;
    const ana = await (await boot({ plugins: ["keybinds"], files: shop("", setup) })).join("Ana");
    const passed = ["main_menu.shop {}", 'shop_menu.buy {"price":3}'];
    await ana.choose("shop", "buy", "back");
    assert.deepEqual(ana.heard(), passed);
    await ana.press("ctrl+b");
    assert.deepEqual(ana.heard(), passed);
    await ana.choose("logout");
    assert.equal(ana.packets.at(-1).type, "disconnect");
  });

  it("has no listener while no alert stands before an item", async () => {
    const { host } = await bootAlerts({ plugins: ["keybinds"], files: shop(BUYING) });
    assert.equal(host.sessions.context.hooks.isHeard("menu:choose"), false);
  });
});

describe("an alert on a menu item", () => {
  it("is declared in one line of YAML, and can turn the player back", async () => {
    const server = await bootAlerts({
      plugins: ["keybinds"],
      files: shop(BUYING),
      independent: { shop_buy: [alert("a")] },
    });
    const ana = await server.join("Ana");
    await ana.choose("shop", "buy");
    assert.deepEqual(await readAlerts(ana, "back"), ["A"]);
    assert.deepEqual([ana.heard().includes("Sold."), ana.screen.focus], [false, "buy"]);
    await ana.press("ctrl+b");
    assert.deepEqual(await readAlerts(ana), ["A"]);
    assert.ok(ana.heard().includes("Sold."));
  });

  it("can be declared in the owner's own menus, for several items", async () => {
    const files = {
      "menus/own.yaml": "alerts: [{ id: own, label: Own, before: [main_menu.options, main_menu.documents] }]",
    };
    const ana = await (await bootAlerts({ files, independent: { own: [alert("b")] } })).join("Ana");
    for (const item of ["options", "documents"]) {
      await ana.choose(item);
      assert.deepEqual(await readAlerts(ana), ["B"]);
      await ana.back();
    }
  });

  it("can be put before any item by an admin, but for Back and Log out", async () => {
    const server = await bootAlerts({ independent: { menu_item: [alert("a")] } });
    const boss = await adminAt(server, "menu_item");
    await boss.choose(/^(1\. )?A/, /^Triggered items/);
    assert.deepEqual(
      boss.ids.filter((id) => /\.back$|logout/.test(id)),
      [],
    );
    await boss.choose("main_menu.options", "back");
    assert.deepEqual(metadataOf(server, "independent").alerts.menu_item[0].triggered_items, [
      "main_menu.options",
    ]);
    const ana = await server.join("Ana");
    await ana.choose("options");
    assert.deepEqual([await readAlerts(ana), ana.menu], [["A"], "options_menu"]);
  });

  for (const [before, cure] of [
    ["shop_menu.bye", /Did you mean "(shop_menu\.)?buy"/],
    ["main_menu.logout", /Back or Log out/],
  ]) {
    it(`is reported with its line when it stands before ${before}`, async () => {
      const server = await bootAlerts({
        plugins: ["keybinds"],
        files: shop(BUYING.replace("shop_menu.buy", before)),
      });
      const [error] = server.takeErrors();
      assert.match(error, /menus\.yaml:5:/);
      assert.match(error, cure);
    });
  }

  it("is no mistake while alerts is off", async () => {
    const ana = await (await boot({ plugins: ["keybinds"], files: shop(BUYING) })).join("Ana");
    await ana.choose("shop", "buy");
    assert.deepEqual(ana.heard(), ["Sold."]);
  });
});
