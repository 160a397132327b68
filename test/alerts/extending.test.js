import assert from "node:assert/strict";
import { adminAt, alert, bootAlerts, metadataOf, readAlerts } from "../support/alerts.js";
import { boot, plugin } from "../support/server.js";

/** A plugin in the server's folder, with an item that rings a bell and one that opens a door. */
const bell = (additions) =>
  plugin("bell", {
    menus: `extend:
  main_menu:
    - { id: ring, label: Ring, run: bell.ring, args: { tone: high } }
    - { id: toll, label: Toll, run: bell.ring, args: { tone: low } }
    - { id: peal, label: Peal, run: bell.peal }
    - { id: door, label: Door, run: bell.enter }`,
    setup: `
      ctx.action("ring", ({ user, ui, args }) => ctx.emit("bell:rung", { user, ui, tone: args.tone }));
      ctx.action("peal", ({ user }) => { for (let i = 0; i < 3; i++) void ctx.emit("bell:rung", { user, tone: "high" }); });
      ctx.action("enter", async ({ user, ui }) => { if (await ctx.gate("bell:door", { user, ui })) user.speak(literal("Inside")); });
      ${additions}`,
  });

const RUNG = `ctx.extend("alerts:events", {
  id: "bell_rung",
  label: literal("Bell rung"),
  after: "bell:rung",
  trigger: {
    field: "triggered_tones",
    choices: () => [{ id: "high", label: "High" }, { id: "low", label: "Low" }],
    of: ({ tone }) => tone,
  },
});`;

describe("alert events from other plugins", () => {
  for (const [behavior, times] of Object.entries({
    ephemeral: [1, 0],
    skippable: [1, 0],
    mandatory: [1, 1],
  })) {
    it(`lets an admin set up an alert through the menus, which a player then gets: ${behavior}`, async () => {
      const server = await bootAlerts({ files: bell(RUNG) });
      const boss = await adminAt(server, "Bell rung");
      await boss.choose("new", "document", "a", "event", "Bell rung", "triggers", "High: off", "Back");
      await boss.choose("behavior", behavior, "Back");
      assert.equal(boss.texts[0], "A (High); enabled");

      for (const expected of times) {
        const ana = await server.join("Ana");
        await ana.choose("Toll", "Ring");
        assert.equal((await readAlerts(ana, "dismiss")).length, expected);
        assert.equal(ana.screen.focus, "ring");
        await server.restart();
      }
    });
  }

  it("shows one copy when a hook without a ui comes several times at once", async () => {
    const server = await bootAlerts({
      files: bell(RUNG),
      independent: { bell_rung: [alert("a", { triggered_tones: ["high"] })] },
    });
    const ana = await server.join("Ana");
    await ana.choose("Peal");
    await ana.until(() => ana.screen.kind === "page");
    assert.deepEqual(await readAlerts(ana), ["A"]);
  });

  it("keeps the alerts of an event whose plugin is off", async () => {
    const kept = [alert("b", { triggered_tones: ["low"] })];
    const server = await bootAlerts({
      files: bell(RUNG),
      settings: { plugins: { bell: false } },
      independent: { bell_rung: kept },
    });
    const boss = await adminAt(server, "user_login");
    await boss.choose("new", "document", "a", "event");
    assert.ok(!boss.ids.includes("bell_rung"));
    await boss.choose("user_login", "save");
    assert.deepEqual(metadataOf(server, "independent").alerts.bell_rung, kept);
  });

  it("follows either plugin being turned off and on, even under an open alert", async () => {
    const server = await bootAlerts({
      files: bell(RUNG),
      independent: { bell_rung: [alert("a", { triggered_tones: ["high"] })] },
    });
    const [ana, boss] = [await server.join("Ana"), await adminAt(server, "bell_rung")];
    await ana.choose("Ring");
    await server.switchPlugin("alerts", false);
    await ana.choose("Ring");
    assert.deepEqual([ana.menu, boss.menu], ["main_menu", "documents_menu"]);

    await server.switchPlugin("alerts", true);
    await boss.choose("alerts", "bell_rung", "a");
    await server.switchPlugin("bell", false);
    assert.deepEqual([boss.menu, boss.ids.includes("bell_rung")], ["alerts_events", false]);
    await server.switchPlugin("bell", true);
    await ana.choose("Ring");
    assert.deepEqual(await readAlerts(ana), ["A"]);
  });

  it("costs the plugin nothing while alerts is off", async () => {
    const ana = await (await boot({ plugins: [], files: bell(RUNG) })).join("Ana");
    await ana.choose("Ring", "Door");
    assert.deepEqual(ana.heard(), ["Inside"]);
  });

  it("takes a mature-content scenario", async () => {
    const files = bell(
      `ctx.extend("alerts:scenarios", { id: "crypt", label: literal("The crypt"), before: "bell:door" });`,
    );
    const server = await bootAlerts({ files });
    const boss = await adminAt(server, "mature_content");
    await boss.choose(
      "new",
      "document",
      "a",
      "event",
      "mature_content",
      "triggers",
      "The crypt: off",
      "Back",
      "save",
    );
    assert.deepEqual(metadataOf(server, "independent").alerts.mature_content[0].triggered_content, ["crypt"]);

    const ana = await server.join("Ana");
    for (const answer of ["back", "continue"]) {
      await ana.choose("Door");
      assert.deepEqual(await readAlerts(ana, answer), ["A"]);
      assert.equal(ana.heard().includes("Inside"), answer === "continue");
    }
  });

  it("names the plugin and the mistake in a faulty event, and lets players by", async () => {
    const files = bell(`
      ctx.extend("alerts:events", { id: "hookless", label: "options" });
      ctx.extend("alerts:events", { id: "thrower", label: "options", before: "bell:door", when() { throw new Error("Oops"); } });`);
    const server = await bootAlerts({ files });
    const ana = await server.join("Ana");
    await ana.choose("Door");
    assert.deepEqual(ana.heard(), ["Inside"]);
    assert.deepEqual(server.takeErrors(), [
      'bell cannot add "hookless" to alerts:events. Name its hook as either before or after. [alert-event-invalid]',
      '"thrower" of bell shows no alerts: Oops. [alert-event-failed]',
    ]);
  });
});
