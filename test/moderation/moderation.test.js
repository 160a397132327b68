import assert from "node:assert/strict";
import { forget } from "../support/games.js";
import { assertSentAway, authorize } from "../support/logins.js";
import { boot } from "../support/server.js";

const HOUR = 3_600_000;
const STAFF_ITEMS = ["kick", "mute", "unmute", "ban", "unban"];

/** Mo moderates, Rex is rude, and Ana is a bystander. */
async function gather(moderation = {}) {
  const server = await boot({
    plugins: ["admin", "chat", "chess", "moderation"],
    settings: { plugins: { moderation } },
  });
  const [mo, rex, ana] = [
    await server.join("Mo", { roles: ["moderation.moderator"] }),
    await server.join("Rex"),
    await server.join("Ana"),
  ];
  const rows = (table) => server.host.storage.sqlite.prepare(`SELECT * FROM moderation_${table}`).all();
  return { server, mo, rex, ana, rows };
}

async function open(player, name) {
  while (player.menu !== "main_menu") await player.back();
  await player.choose("play", "online", new RegExp(`^${name}:`));
  forget(player);
}

async function find(staff, name) {
  while (staff.menu !== "main_menu") await staff.back();
  await staff.choose(...(staff.ids.includes("admin") ? ["admin"] : []), "moderation", "find");
  await staff.answer(name);
  return staff.ids.filter((id) => STAFF_ITEMS.includes(id));
}

describe("staff", () => {
  it("kick a player, who hears why and may come back", async () => {
    const { server, mo, rex } = await gather();
    await open(mo, "Rex");
    await mo.choose("kick");
    await mo.answer("Shouting");
    assert.deepEqual(
      [rex.connected, rex.heard().at(-1)],
      [false, "The staff have logged you out. Reason: Shouting"],
    );
    assert.equal((await authorize(server, "Rex")).menu, "main_menu");
  });

  it("mute a player in chat and in private, for a time that outlasts a restart", async () => {
    const { server, mo, rex, ana } = await gather();
    await open(mo, "Rex");
    await mo.choose("mute");
    await mo.fill({ reason: "Spam", length: "hour" });
    assert.deepEqual(rex.heard(), ["You are muted for 1 hour. Reason: Spam"]);
    await server.restart();
    await server.advance(HOUR / 2);
    for (const player of [rex, ana]) await player.connect();
    forget(rex, ana);
    for (const line of ["Hi", "/global Hi", "/msg Ana Hi"]) await rex.say(line);
    assert.deepEqual(
      [rex.heard(), ana.heard()],
      [Array(3).fill("You are muted for 30 minutes. Reason: Spam"), []],
    );
    await server.advance(HOUR / 2);
    await rex.say("Hi");
    assert.deepEqual([rex.heard()[0], ana.heard()], ["You can chat again.", ["Rex: Hi"]]);
  });

  it("ban a player for a time, and refuse new accounts from their address for another", async () => {
    const { server, mo, rex } = await gather();
    await open(mo, "Rex");
    await mo.choose("ban");
    await mo.fill({ reason: "Abuse", length: "day", address: "hour" });
    assert.equal(rex.heard().at(-1), "This account is banned for 1 day. Reason: Abuse");
    await assertSentAway(await authorize(server, "Rex again"), /cannot be made from your address/);
    assert.equal((await authorize(server, "Ana")).menu, "main_menu");
    await server.advance(2 * HOUR);
    assert.equal((await authorize(server, "Newcomer")).menu, "main_menu");
    await assertSentAway(await authorize(server, "Rex"), /banned for 22 hours\. Reason: Abuse/);
    await server.switchPlugin("moderation", false);
    await server.advance(30 * HOUR);
    await server.switchPlugin("moderation", true);
    await server.advance(1);
    assert.equal((await authorize(server, "Rex")).menu, "main_menu");
  });

  it("refuse an address for longer than the ban, and after a deletion, until an admin ends that", async () => {
    const { server, mo } = await gather();
    await open(mo, "Rex");
    await mo.choose("ban");
    await mo.fill({ reason: "Abuse", length: "minutes", address: "day" });
    await server.advance(HOUR);
    assert.equal(server.accounts.find("Rex").role, "player");
    await assertSentAway(await authorize(server, "Newcomer"), /cannot be made from your address/);

    const ada = await server.join("Ada", { role: "admin" });
    await ada.choose("admin", "moderation", "addresses");
    assert.equal(ada.texts[0], "The addresses of Rex, for 23 hours");
    server.accounts.remove(server.accounts.find("Rex").id);
    await ada.until(() => /deleted account/.test(ada.texts[0]));
    await ada.choose(/deleted account/, "yes");
    assert.equal((await authorize(server, "Newcomer")).menu, "main_menu");
    await ada.choose("back", "log");
    assert.match(ada.texts[0], /^Ada allowed new accounts from a refused address/);
  });

  it("free an address when they end its ban early", async () => {
    const { server, mo } = await gather();
    await open(mo, "Rex");
    await mo.choose("ban");
    await mo.fill({ reason: "Abuse", length: "day", address: "week" });
    await mo.choose("unban");
    assert.equal((await authorize(server, "Newcomer")).menu, "main_menu");
  });

  it("keep an address only as long as the setting says", async () => {
    const { server, mo, rows } = await gather({ addressDays: 0.05 });
    await open(mo, "Rex");
    await mo.choose("ban");
    await mo.fill({ reason: "Abuse", length: "always", address: "month" });
    await server.advance(20_000);
    assert.deepEqual([rows("addresses").length, rows("barred_addresses").length], [3, 1]);
    await server.advance(2 * HOUR);
    assert.deepEqual([...rows("addresses"), ...rows("barred_addresses")], []);
    await assertSentAway(await authorize(server, "Rex"), /banned for good/);
  });

  it("act only on those beneath them, and cannot undo what their seniors did", async () => {
    const { server, mo, ana } = await gather();
    const [ada, olga] = [
      await server.join("Ada", { role: "admin" }),
      await server.join("Olga", { role: "owner" }),
    ];
    await server.join("Peer", { roles: ["moderation.moderator"] });
    await open(ana, "Rex");
    assert.deepEqual(ana.ids, ["message", "ignore", "report", "back"]);
    for (const [staff, name] of [
      [mo, "Mo"],
      [mo, "Peer"],
      [mo, "Ada"],
      [ada, "Olga"],
    ])
      assert.deepEqual(await find(staff, name), [], name);
    await find(ada, "Rex");
    await ada.choose("mute");
    await ada.fill({ reason: "Spam" });
    assert.deepEqual(await find(mo, "Rex"), ["kick", "ban"]);

    await find(olga, "Ada");
    await olga.choose("ban");
    await olga.fill({ reason: "Cool off", length: "hour", address: "no" });
    assert.deepEqual(await find(mo, "Ada"), []);
    await server.advance(HOUR);
    assert.equal(server.accounts.find("Ada").role, "admin");
  });

  it("cannot finish a ban once they have lost the role", async () => {
    const { server, mo } = await gather();
    await open(mo, "Rex");
    await mo.choose("ban");
    await mo.fill({ reason: "Abuse" }, { submit: false });
    server.host.roles.set(server.accounts.find("Mo"), "moderation.moderator", false);
    await mo.choose("submit");
    assert.equal(server.accounts.find("Rex").role, "player");
  });

  it("have a log of who did what, with the actions of admin", async () => {
    const { server, mo } = await gather();
    const ada = await server.join("Ada", { role: "admin" });
    await open(mo, "Rex");
    await mo.choose("mute");
    await mo.fill({ reason: "Spam", length: "week" });
    await ada.choose("admin", "accounts", "Rex", "ban", "yes", "delete", "yes", "back", "moderation", "log");
    assert.deepEqual(ada.texts, [
      "Ada deleted Rex, this minute",
      "Ada banned Rex for good, this minute",
      "Mo muted Rex for 7 days, this minute: Spam",
      "Back",
    ]);
  });
});

describe("players", () => {
  it("send private messages, from the menu and by command, to names with spaces too", async () => {
    const { server, mo, rex, ana } = await gather();
    const anaMaria = await server.join("Ana Maria");
    await open(rex, "Ana");
    await rex.choose("message");
    await rex.answer("One");
    await ana.say("/reply Two");
    await rex.say('/msg "ana maria" Three');
    assert.deepEqual(
      [ana.heard(), anaMaria.heard(), mo.heard()],
      [["Rex, in private: One", "To Rex: Two"], ["Rex, in private: Three"], []],
    );
  });

  it("hear when a private message names nobody", async () => {
    const { ana } = await gather();
    forget(ana);
    for (const line of ["/msg Nobody hi", "/msg Rex"]) await ana.say(line);
    assert.deepEqual(
      ana.heard().map((line) => line.split(/[.,]/)[0]),
      ["No player has that name", "Type /msg"],
    );
  });

  it("ignore each other, in chat, in private and in invitations, until they stop", async () => {
    const { server, mo, rex, ana } = await gather();
    await open(ana, "Rex");
    await ana.choose("ignore");
    await server.restart();
    for (const player of [mo, rex, ana]) await player.connect();
    forget(mo, rex, ana);
    await rex.say("Hi", "global");
    await rex.say("/msg Ana Hi");
    await rex.choose("play", "chess", "create", "invite", "Ana");
    assert.deepEqual([ana.heard(), mo.heard()], [[], ["Rex: Hi"]]);
    await ana.choose("play");
    assert.doesNotMatch(ana.texts.join(), /invited/);
    await ana.choose("back", "options", "moderation_ignored", "Rex", "ignore");
    await rex.say("Sorry", "global");
    assert.equal(ana.heard().at(-1), "Rex: Sorry");
  });

  it("report each other, with what was said, and hear when that is dealt with", async () => {
    const { mo, rex, ana } = await gather();
    for (const line of ["Rude", "/msg Ana Ruder", "/msg Mo Not for Ana"]) await rex.say(line);
    await open(ana, "Rex");
    await ana.choose("report");
    await ana.answer("Insults");
    await ana.choose("report");
    assert.deepEqual(
      [ana.heard().at(-1), mo.heard().at(-1)],
      ["Your report about them is still open.", "Ana has reported Rex."],
    );
    await mo.choose("moderation", "Reports (1)", /^Rex/);
    assert.deepEqual(mo.texts, [
      "Ana reports: Insults",
      "Rex said: Rude",
      "Rex said: Ruder",
      "Deal with Rex",
      "Close the report",
      "Back",
    ]);
    await mo.choose("close");
    assert.deepEqual(
      [mo.texts[0], ana.heard()],
      ["No report is open", ["The staff have dealt with your report about Rex."]],
    );
  });

  it("can report a moderator without that moderator knowing", async () => {
    const { server, mo, ana } = await gather();
    await open(ana, "Mo");
    await ana.choose("report");
    await ana.answer("Unfair");
    await mo.choose("moderation");
    assert.deepEqual([mo.heard(), mo.texts[0]], [[], "Reports (0)"]);
    assert.ok((await server.join("Ada", { role: "admin" })).heard().includes("Open reports: 1."));
  });
});

async function report(player, name, reason) {
  await open(player, name);
  await player.choose("report");
  await player.answer(reason);
}

async function fromTop(player, ...items) {
  while (player.menu !== "main_menu") await player.back();
  await player.choose(...items);
}

describe("rank", () => {
  async function gatherStaff() {
    const all = await gather();
    const { server } = all;
    await server.join("Abe", { role: "admin" });
    const [ada, olga] = [
      await server.join("Ada", { role: "admin" }),
      await server.join("Olga", { role: "owner" }),
    ];
    return { ...all, ada, olga };
  }
  async function stepsOn(admin, name) {
    await fromTop(admin, "admin", "find");
    await admin.answer(name);
    return admin.ids.filter((id) => ["unban", "rename", "delete", "moderation.moderator"].includes(id));
  }
  const bans = {
    async Moderation(staff, name) {
      await find(staff, name);
      await staff.choose("ban");
      await staff.fill({ reason: "Abuse", address: "no" });
    },
    async Admin(staff, name) {
      await stepsOn(staff, name);
      await staff.choose("ban", "yes");
    },
  };

  for (const [menu, ban] of Object.entries(bans)) {
    it(`keeps a ban that an owner gave under ${menu} from an admin`, async () => {
      const { server, ada, olga } = await gatherStaff();
      await ban(olga, "Rex");
      await ban(ada, "Ana");
      await server.restart();
      for (const staff of [ada, olga]) await staff.connect();
      assert.deepEqual([await stepsOn(ada, "Rex"), await find(ada, "Rex")], [[], ["kick", "mute"]]);
      for (const [staff, name] of [
        [ada, "Ana"],
        [olga, "Rex"],
      ]) {
        await stepsOn(staff, name);
        await staff.choose("unban");
        assert.equal(server.accounts.find(name).role, "player");
      }
      assert.ok((await stepsOn(ada, "Rex")).includes("rename"));
    });

    it(`stays with an admin who is banned under ${menu}`, async () => {
      const { mo, ana, ada, olga } = await gatherStaff();
      await report(ana, "Abe", "Unfair");
      await ban(olga, "Abe");
      assert.deepEqual([await stepsOn(ada, "Abe"), await find(ada, "Abe")], [[], []]);
      await fromTop(mo, "moderation");
      for (const staff of [ada, olga]) await fromTop(staff, "admin", "moderation");
      assert.deepEqual(
        [mo, ada, olga].map(({ texts }) => texts[0]),
        ["Reports (0)", "Reports (0)", "Reports (1)"],
      );
    });
  }

  it("stays with an admin who is banned from outside the menus", async () => {
    const { server, ada } = await gatherStaff();
    server.accounts.update(server.accounts.find("Abe").id, { role: "banned" });
    assert.deepEqual(await stepsOn(ada, "Abe"), []);
    await fromTop(ada, "admin", "moderation", "sanctions");
    assert.equal(ada.texts[0], "Abe is banned for good: no reason was given");
  });

  it("hides a closed report in the log from those who could not read it while it was open", async () => {
    const { server, mo, ana, ada } = await gatherStaff();
    await server.join("Peer", { roles: ["moderation.moderator"] });
    for (const name of ["Peer", "Rex"]) {
      await report(ana, name, `About ${name}`);
      await fromTop(ada, "admin", "moderation", "reports", new RegExp(`^${name}`), "close");
    }
    async function complaints(staff, ...way) {
      await fromTop(staff, ...way, "moderation", "log");
      return staff.texts.flatMap((text) => text.match(/About \w+/) ?? []);
    }
    assert.deepEqual(await complaints(mo), ["About Rex"]);
    for (const name of ["Peer", "Rex"]) server.accounts.remove(server.accounts.find(name).id);
    assert.deepEqual(
      [await complaints(mo), await complaints(ada, "admin")],
      [["About Rex"], ["About Rex", "About Peer"]],
    );
  });
});

describe("a private message", () => {
  it("that fits two names goes to neither, until the name is in quotes", async () => {
    const { server, rex, ana } = await gather();
    const [other, spaced] = [await server.join("Ana I"), await server.join("Jo Bloggs")];
    forget(rex, ana, other, spaced);
    await rex.say("/msg Ana I think so");
    assert.match(rex.heard().join(), /^Nothing was sent.*Ana and Ana I\..*\/msg "Ana" hello/);
    for (const line of ['"Ana" I think so', "“Ana I” Two", 'Ana "Three"', "jo bloggs Four", "Rex Five"])
      await rex.say(`/msg ${line}`);
    assert.deepEqual(
      [ana.heard(), other.heard(), spaced.heard(), rex.heard().at(-1)],
      [
        ["Rex, in private: I think so", 'Rex, in private: "Three"'],
        ["Rex, in private: Two"],
        ["Rex, in private: Four"],
        "You cannot send a private message to yourself.",
      ],
    );
  });

  it("stays in a report, whatever its sender goes on to say elsewhere", async () => {
    const { server, mo, rex, ana } = await gather();
    await rex.say("/msg Ana Threat");
    for (let line = 1; line <= 21; line++) {
      await rex.say("/msg Mo Filler");
      await rex.say(`Chat ${line}`);
      await server.advance(3000);
    }
    await report(ana, "Rex", "Threats");
    await mo.choose("moderation", "reports", /^Rex/);
    const said = mo.texts.filter((text) => text.startsWith("Rex said"));
    assert.deepEqual([said.length, said[0], said[1]], [11, "Rex said: Threat", "Rex said: Chat 12"]);
  });
});

describe("a mute", () => {
  it("stops invitations to a table", async () => {
    const { mo, rex, ana } = await gather();
    await open(mo, "Rex");
    await mo.choose("mute");
    await mo.fill({ reason: "Spam" });
    await rex.choose("play", "chess", "create", "invite", "Ana");
    assert.deepEqual([rex.heard().at(-1), ana.heard()], ["You are muted for 1 hour. Reason: Spam", []]);
  });
});

describe("a reporter who is away", () => {
  it("hears that the report was dealt with if its subject was deleted", async () => {
    const { server, ana } = await gather();
    await report(ana, "Rex", "Insults");
    await fromTop(ana, "logout");
    server.accounts.remove(server.accounts.find("Rex").id);
    await ana.connect();
    assert.ok(ana.heard().includes("The staff have dealt with your report about Rex."));
  });

  const leavings = {
    "logged out": (player) => fromTop(player, "logout"),
    "lost the connection": (player) => player.drop(),
  };
  for (const [how, leave] of Object.entries(leavings))
    it(`hears once that the report was dealt with, having ${how}`, async () => {
      const { server, mo, ana } = await gather();
      await report(ana, "Rex", "Insults");
      await leave(ana);
      await mo.choose("moderation", "reports", /^Rex/, "close");
      const news = async () => {
        await ana.connect();
        return ana.heard().filter((line) => line.includes("dealt with"));
      };
      assert.deepEqual(await news(), ["The staff have dealt with your report about Rex."]);
      await server.restart();
      assert.deepEqual(await news(), []);
    });
});
