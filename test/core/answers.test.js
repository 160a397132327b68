// An answer applies only to what was asked.
import assert from "node:assert/strict";
import { adminAt, alert, bootAlerts } from "../support/alerts.js";
import { bootGames, forget, playMoves, startThree } from "../support/games.js";
import { document, go, metadataOf, textOf } from "../support/library.js";
import { boot, plugin } from "../support/server.js";
import { staffed, toEditor, toSettings } from "../support/staff.js";

const shop = plugin("shop", {
  messages: "shop-ask = Sure?\nshop-sold-out = Sold out.",
  setup: `
    const state = { left: 1, round: 1, price: 5, wares: ["hat"], sales: [] };
    const sell = ({ user }) => void (state.left--, state.sales.push(user.name));
    const asking = (ask) => async (call) => { if (await ask(call.ui)) sell(call); };
    ctx.provide("shop", state);
    ctx.condition("isSoldOut", () => state.left < 1);
    ctx.value("round", () => state.round);
    ctx.value("stock", () => state.wares);
    ctx.value("sign", () => msg("shop-ask"));
    ctx.list("wares", () => state.wares.map((id) => ({ id })));
    ctx.action("sell", sell);
    ctx.action("ask", asking((ui) => ui.input("shop-ask")));
    ctx.action("read", asking((ui) => ui.view("shop-ask", "Terms")));
    ctx.action("quote", asking((ui) => ui.confirm("shop-ask", { about: () => state })));
    ctx.action("reserve", async ({ user, ui }) => {
      state.left--;
      if (await ui.confirm("shop-ask")) state.sales.push(user.name);
    });
    ctx.action("enter", ({ ui }) => { ui.open("till"); state.left--; });
    ctx.action("pick", ({ ui }) => ui.toggles("shop-ask", [{ id: "a" }, { id: "b" }], { onToggle: () => state.left-- }));
    ctx.action("shut", () => ctx.users().forEach((user) => ctx.ui(user).replace("till", "till")));`,
  menus: `
    menus:
      till: { items: [{ id: pay, label: Pay, run: shop.sell }, { id: sure, label: Sure, confirm: shop-ask, run: shop.sell }] }
      auction: { about: shop.round, items: [{ id: bid, label: Bid, confirm: shop-ask, run: shop.sell }] }
    extend:
      main_menu:
        - { id: buy, label: Buy, confirm: shop-ask, run: shop.sell, disabled: &out { when: shop.isSoldOut, reason: shop-sold-out } }
        - { id: ask, label: Ask, run: shop.ask, disabled: *out }
        - { id: read, label: Read, run: shop.read, disabled: *out }
        - { id: reserve, label: Reserve, run: shop.reserve, disabled: *out }
        - { id: enter, label: Enter, run: shop.enter, disabled: *out }
        - { id: pick, label: Pick, run: shop.pick, disabled: *out }
        - { id: till, label: Till, open: till, disabled: *out }
        - { id: quote, label: Quote, run: shop.quote }
        - { id: shut, label: Shut, run: shop.shut }
        - { id: lot, label: Lot, about: shop.round, confirm: shop-ask, run: shop.sell }
        - { id: bulk, label: Bulk, about: shop.stock, confirm: shop-ask, run: shop.sell }
        - { id: signed, label: Signed, about: shop.sign, confirm: shop-ask, run: shop.sell }
        - { id: auction, label: Auction, open: auction }
        - { each: shop.wares, confirm: shop-ask, run: shop.sell }`,
});
const CHANGED = "That changed while you were being asked, so nothing was done.";

describe("an answer, in any plugin,", () => {
  let state, ana, ben;
  beforeEach(async () => {
    const server = await boot({ plugins: [], files: shop });
    [state, ana, ben] = [server.service("shop"), await server.join("Ana"), await server.join("Ben")];
  });

  const refusals = {
    "a confirmation of an item that has been disabled": [
      ["buy"],
      () => state.left--,
      () => ana.choose("yes"),
      "Sold out.",
    ],
    "a box of one": [["ask"], () => state.left--, () => ana.answer("two"), "Sold out."],
    "a page of one": [["read"], () => state.left--, () => ana.back(), "Sold out."],
    "a selection in a menu that one opened": [
      ["till"],
      () => state.left--,
      () => ana.choose("pay"),
      "Sold out.",
    ],
    "a confirmation in that menu": [
      ["till", "sure"],
      () => state.left--,
      () => ana.choose("yes"),
      "Sold out.",
    ],
    "an entry that has left its list": [
      ["hat"],
      () => state.wares.pop(),
      () => ana.choose("yes"),
      "That is no longer available.",
    ],
    "an item that is about something else": [["lot"], () => state.round++, () => ana.choose("yes"), CHANGED],
    "an item whose thing was changed in place": [
      ["bulk"],
      () => state.wares.push("cap"),
      () => ana.choose("yes"),
      CHANGED,
    ],
    "a dialog that is": [["quote"], () => state.price++, () => ana.choose("yes"), CHANGED],
    "a menu that is": [
      ["auction", "bid"],
      () => state.round++,
      () => ana.choose("yes"),
      "You are no longer allowed to do that.",
    ],
    "a menu that has been replaced": [
      ["till", "sure"],
      () => ben.choose("shut"),
      () => ana.choose("yes"),
      CHANGED,
    ],
  };
  for (const [what, [path, change, answer, reason]] of Object.entries(refusals)) {
    it(`is refused for ${what}`, async () => {
      await ana.choose(...path);
      await change();
      ana.heard();
      await answer();
      assert.deepEqual(
        [ana.heard().find((line) => !line.startsWith("Your text")), state.sales],
        [reason, []],
      );
    });
  }

  it("counts when its item is about a message that is still the same", async () => {
    await ana.choose("signed", "yes");
    assert.deepEqual(state.sales, ["Ana"]);
  });

  it("sells the last ticket once", async () => {
    for (const step of ["buy", "yes"]) for (const player of [ana, ben]) await player.choose(step);
    assert.deepEqual(state.sales, ["Ana"]);
  });

  it("counts when the action has disabled its own item", async () => {
    for (const path of [
      ["reserve", "yes"],
      ["enter", "pay", "back"],
    ]) {
      state.left = 1;
      await ana.choose(...path);
    }
    assert.deepEqual(state.sales, ["Ana", "Ana"]);
    state.left = 1;
    await ana.choose("pick", "a", "b");
    assert.equal(state.left, -1);
  });

  it("is asked for again when an item has come to be about something else on screen", async () => {
    state.round++;
    await ana.choose("lot");
    assert.deepEqual(ana.heard(), ["This item has changed. Choose it again if you want it: Lot"]);
    await ana.choose("lot", "yes");
    assert.deepEqual(state.sales, ["Ana"]);
  });
});

describe("an action that shuts its own menu", () => {
  const stall = plugin("stall", {
    messages: "stall-ask = Sure?",
    setup: `
      let wares = ["hat"];
      const shutting = (then) => ({ ui }) => { wares = undefined; return then(ui); };
      ctx.condition("isOpen", () => wares !== undefined);
      ctx.list("wares", () => wares.map((id) => ({ id, checked: false })));
      ctx.action("asks", shutting((ui) => ui.confirm("stall-ask")));
      ctx.action("opens", shutting((ui) => ui.open("options_menu")));
      ctx.action("returns", shutting(() => undefined));`,
    menus: `
      menus:
        asks: { when: stall.isOpen, items: [{ each: stall.wares, run: stall.asks }] }
        opens: { when: stall.isOpen, items: [{ each: stall.wares, run: stall.opens }] }
        returns: { when: stall.isOpen, items: [{ each: stall.wares, run: stall.returns }] }
      extend:
        main_menu:
          - { id: asks, label: Asks, open: asks }
          - { id: opens, label: Opens, open: opens }
          - { id: returns, label: Returns, open: returns }`,
  });

  for (const then of ["asks", "opens", "returns"]) {
    it(`and then ${then} does not have that menu's list run again`, async () => {
      const server = await boot({ plugins: [], files: stall });
      const ana = await server.join("Ana");
      await ana.choose(then, "hat");
      if (then === "asks") await ana.choose("yes");
      assert.deepEqual(server.takeErrors(), []);
      assert.equal(ana.menu, "main_menu");
    });
  }
});

describe("an answer, in the bundled plugins,", () => {
  async function twoAdmins(files) {
    const { server, ada } = await staffed({ files });
    return { server, ada, bo: await server.join("Bo", { role: "admin" }) };
  }

  for (const atOnce of [false, true]) {
    it(`does not delete the shared document that a deleted one hid, ${atOnce ? "given at once" : "given later"}`, async () => {
      const { server, ada, bo } = await twoAdmins(document("independent/pig", { en: ["Our pig", "Oink."] }));
      assert.match(server.takeErrors().join(), /document-twice/);
      for (const admin of [ada, bo]) await toSettings(admin, "pig", "delete");
      if (atOnce) await Promise.all([ada.choose("yes"), bo.choose("yes")]);
      else for (const admin of [ada, bo]) await admin.choose("yes");
      assert.equal(textOf(server, "shared/pig/en.md"), "Roll.\n");
    });
  }

  it("does not delete a text that was saved during the question", async () => {
    const { server, ada, bo } = await twoAdmins();
    await toSettings(bo, "pig", "delete");
    await toEditor(ada, "pig", "en");
    await ada.answer("Roll twice.\n");
    await bo.choose("yes");
    assert.deepEqual([bo.heard().at(-1), textOf(server, "shared/pig/en.md")], [CHANGED, "Roll twice.\n"]);
  });

  it("does not delete a text whose file alone changed during the question", async () => {
    const { server, bo } = await twoAdmins();
    await toSettings(bo, "pig", "delete");
    server.write("documents/shared/pig/en.md", "Roll twice.\n");
    await bo.choose("yes");
    assert.deepEqual([bo.heard().at(-1), textOf(server, "shared/pig/en.md")], [CHANGED, "Roll twice.\n"]);
  });

  it("does not mark a translation as current against a source that changed during the question", async () => {
    const { ada, tom } = await staffed();
    const rewrite = async (text) => {
      await toEditor(ada, "uno", "en");
      await ada.answer(text);
      if (ada.ids.includes("no")) await ada.choose("no");
    };
    await rewrite("Once.");
    await toSettings(tom, "uno", "mark_current");
    await rewrite("Twice.");
    await tom.choose("es");
    assert.equal(tom.heard().at(-1), CHANGED);
  });

  it("does not turn on an alert that somebody has just turned off", async () => {
    const server = await bootAlerts({ independent: { user_login: [alert("a")] } });
    const admins = [await adminAt(server, "user_login"), await adminAt(server, "user_login", "Bo")];
    for (const step of ["a", "enabled"]) for (const admin of admins) await admin.choose(step);
    assert.equal(server.service("documents").metadata("independent").alerts.user_login[0].enabled, false);
  });

  it("does not publish a translation that somebody has just made private", async () => {
    const { server, ada, tom } = await staffed();
    for (const player of [ada, tom]) await toSettings(player, "uno", "visibility");
    for (const player of [ada, tom]) await player.choose("es");
    assert.equal(metadataOf(server, "shared/uno").locales.es.public, false);
  });

  it("does not agree to a draw where an undo was on screen", async () => {
    const { ana, ben } = await startThree(await bootGames());
    await playMoves(ana, ben, "e2e4 e7e5");
    await ana.back();
    await ana.choose("chess_offer_undo");
    await ben.back();
    await ana.choose("g1", "f3");
    await ana.back();
    await ana.choose("chess_offer_draw");
    forget(ben);
    await ben.choose("chess_accept");
    assert.match(ben.heard().join(), /^This item has changed.*draw/);
    await ben.choose("chess_accept");
    assert.equal(ben.menu, "tables_lobby");
  });

  it("does not resign the next game", async () => {
    const { ana, ben } = await startThree(await bootGames());
    for (const player of [ana, ben]) await player.back().then(() => player.choose("chess_resign"));
    await ana.choose("yes", "start");
    await ben.choose("yes");
    assert.deepEqual([ana.menu, ben.menu], ["chess_board", "chess_board"]);
  });

  it("does not demote an admin who has become an owner", async () => {
    const server = await boot({ plugins: ["admin"] });
    const [olga] = [
      await server.join("Olga", { role: "owner" }),
      await server.join("Ada", { role: "admin" }),
    ];
    await go(olga, "admin", "All accounts", /^Ada/, "demote");
    server.accounts.update(server.accounts.find("Ada").id, { role: "owner" });
    await olga.choose("yes");
    assert.equal(server.accounts.find("Ada").role, "owner");
  });
});
