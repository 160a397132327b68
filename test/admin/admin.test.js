import assert from "node:assert/strict";
import { read } from "../support/cli.js";
import { boot, plugin } from "../support/server.js";

async function start(options = {}) {
  const server = await boot({ plugins: ["admin"], ...options });
  const olga = await server.join("Olga", { role: "owner" });
  const adam = await server.join("Adam", { role: "admin" });
  const pia = await server.join("Pia");
  return { server, olga, adam, pia };
}

async function openAccount(staff, name) {
  while (staff.menu !== "main_menu") await staff.back();
  await staff.choose("admin", "find");
  await staff.answer(name);
  staff.heard();
}

describe("the admin plugin", () => {
  it("puts Admin between Options and Log out, for staff alone", async () => {
    const { olga, adam, pia } = await start();
    assert.deepEqual(
      [adam.ids, pia.ids],
      [
        ["options", "admin", "logout"],
        ["options", "logout"],
      ],
    );
    await Promise.all([olga.choose("admin"), adam.choose("admin")]);
    assert.deepEqual([olga.ids.includes("plugins"), adam.ids.includes("plugins")], [true, false]);
  });

  it("offers each role only its own steps for each kind of account", async () => {
    const { server, olga, adam } = await start();
    for (const [name, fields] of [
      ["Wait", { approved: false }],
      ["Bad", { role: "banned" }],
      ["Ada", { role: "admin" }],
      ["Otto", { role: "owner" }],
    ])
      await server.accounts.create({ name, passwordHash: "", ...fields });
    const steps = {
      Wait: ["approve decline ban reset_password rename", "approve decline ban reset_password rename"],
      Pia: ["ban reset_password rename delete", "promote ban reset_password rename delete"],
      Bad: ["unban rename delete", "unban rename delete"],
      Ada: ["", "make_owner demote ban reset_password rename delete"],
      Otto: ["", "demote reset_password rename"],
      Olga: ["", "demote rename"],
    };
    for (const [name, expected] of Object.entries(steps)) {
      for (const staff of [adam, olga]) await openAccount(staff, name);
      assert.deepEqual(
        [adam, olga].map(({ ids }) => ids.slice(1, -3).join(" ")),
        expected,
        name,
      );
    }
  });

  it("tells staff of a registration, and lets the player in at once when approved", async () => {
    const files = { "menus/own.yaml": "extend: { main_menu: [{ id: club, label: Club, when: approved }] }" };
    const { server, adam, pia } = await start({ settings: { registration: "approval" }, files });
    await adam.choose("admin");
    const newcomer = server.player("Nia");
    await newcomer.connect();
    assert.deepEqual([adam.heard(), pia.heard()], [["Nia has registered, and awaits approval."], []]);
    assert.equal(adam.texts[0], "Accounts awaiting approval (1)");
    assert.deepEqual((await server.join("Ada", { role: "admin" })).heard(), ["1 account awaits approval."]);

    newcomer.heard();
    assert.ok(!newcomer.ids.includes("club"));
    await adam.choose("requests", "Nia", "approve");
    assert.deepEqual([adam.heard(), adam.texts], [["Nia is approved."], ["Nobody is waiting.", "Back"]]);
    assert.deepEqual(newcomer.heard(), ["Your account has been approved."]);
    assert.ok(newcomer.ids.includes("club"));
  });

  it("removes a declined account, and takes another admin out of its menu", async () => {
    const { server, olga, adam } = await start();
    const nia = await server.join("Nia", { approved: false });
    for (const staff of [olga, adam]) await staff.choose("admin", "requests", "Nia");
    await adam.choose("decline", "yes");
    assert.deepEqual([server.accounts.find("Nia"), nia.connected], [undefined, false]);
    assert.deepEqual([olga.menu, adam.menu], ["admin_requests", "admin_requests"]);
  });

  it("promotes and demotes a player who is online, who hears it in their own language", async () => {
    const { server, olga } = await start();
    const eva = await server.join("Eva", { locale: "es" });
    await openAccount(olga, "eva");
    await olga.choose("promote", "yes");
    assert.equal(olga.heard().at(-1), "The status of Eva is now: admin.");
    assert.deepEqual(eva.heard(), ["Tu estado es ahora: administrador."]);
    await eva.choose("admin", "accounts");
    assert.deepEqual(eva.texts, [
      "Adam: administrador",
      "Eva: administrador",
      "Olga: propietario",
      "Pia",
      "Atrás",
    ]);
    await olga.choose("demote", "yes");
    assert.deepEqual(eva.ids, ["options", "logout"]);
  });

  it("bans at once, and unbans", async () => {
    const { adam, pia } = await start();
    await openAccount(adam, "Pia");
    await adam.choose("ban", "yes");
    assert.deepEqual([pia.heard(), pia.connected], [["This account is banned."], false]);
    await pia.connect();
    assert.equal(pia.menu, undefined);
    await adam.choose("unban");
    await pia.connect();
    assert.equal(pia.menu, "main_menu");
  });

  it("keeps the last owner", async () => {
    const { server, olga } = await start();
    await openAccount(olga, "Olga");
    await olga.choose("demote", "yes");
    assert.equal(olga.heard().at(-1), "The server must keep at least one owner.");
    await openAccount(olga, "Adam");
    await olga.choose("make_owner", "yes");
    await openAccount(olga, "Olga");
    await olga.choose("demote", "yes");
    assert.deepEqual(
      ["Olga", "Adam"].map((name) => server.accounts.find(name).role),
      ["admin", "owner"],
    );
  });

  for (const [name, role] of [
    ["Adam", "player"],
    ["Pia", "admin"],
  ]) {
    it(`refuses a ban if ${name} becomes ${role} while it is being confirmed`, async () => {
      const { server, adam } = await start();
      await openAccount(adam, "Pia");
      await adam.choose("ban");
      server.accounts.update(server.accounts.find(name).id, { role });
      await adam.choose("yes");
      assert.ok(adam.heard().includes("You are no longer allowed to do that."));
      assert.notEqual(server.accounts.find("Pia").role, "banned");
    });
  }

  it("resets a password, and logs its player out", async () => {
    const { server, adam, pia } = await start();
    await openAccount(adam, "Pia");
    await adam.choose("reset_password");
    for (const text of ["a new password", "a new password"]) await adam.answer(text);
    assert.equal(pia.connected, false);
    assert.equal((await server.join("Pia", { password: "a new password" })).menu, "main_menu");
    assert.doesNotMatch(JSON.stringify(server.log), /a new password/);
  });

  it("lets a player change their own password, given the old one and the new one twice", async () => {
    const { server } = await start();
    const ana = await server.join("Ana", { password: "old password" });
    await ana.choose("options");
    const attempt = async (...answers) => {
      await ana.choose("Change password");
      for (const text of answers) await ana.answer(text);
      return ana.heard().at(-1);
    };
    assert.equal(await attempt("a wrong one"), "That is not your current password.");
    assert.match(await attempt("old password", "new password", "new pasword"), /differ/);
    assert.match(await attempt("old password", "short"), /from 8 to/);
    assert.equal(ana.menu, "options_menu", "a password that breaks the rules is not asked for again");
    assert.match(await attempt("old password", "new password", "new password"), /has been changed/);
    assert.equal(ana.menu, "options_menu");
    assert.ok(await server.accounts.checkPassword(server.accounts.find("Ana").id, "new password"));
  });

  it("broadcasts from the menu and from the desktop client's command, for staff alone", async () => {
    const { adam, pia } = await start();
    await adam.choose("admin", "broadcast");
    await adam.answer("Back at { $name } six");
    await adam.send({ type: "broadcast_cmd", message: "Hello" });
    await pia.send({ type: "broadcast_cmd", message: "Me too" });
    const announcements = ["Announcement from Adam: Back at { $name } six", "Announcement from Adam: Hello"];
    assert.deepEqual(
      [adam.heard(), pia.heard()],
      [announcements, [...announcements, "Only an admin can do that."]],
    );
  });

  it("says which admins are online", async () => {
    const { olga, adam, pia } = await start();
    await pia.send({ type: "admins_cmd" });
    await adam.drop();
    await pia.say("/admins");
    await olga.choose("logout");
    await pia.say("/admins");
    assert.deepEqual(pia.heard(), [
      "2 admins are online: Adam and Olga.",
      "1 admin is online: Olga.",
      "No admin is online.",
    ]);
  });
});

describe("the owner's list of plugins", () => {
  const files = {
    ...plugin("mail", { menus: "extend: { main_menu: [{ id: mail, label: Mail }] }" }),
    ...plugin("stamps", { manifest: "requires: { mail: ^1 }" }),
  };

  it("explains what depends on what, and switches a plugin for everyone", async () => {
    const { server, olga, pia } = await start({ files });
    await olga.choose("admin", "plugins", "mail: on");
    assert.deepEqual(olga.texts, ["Turn off", "Version 1.0.0", "Required by stamps", "Back"]);
    await olga.choose("Turn off", "yes");
    assert.deepEqual(olga.heard(), [
      "Turn off mail? stamps requires it, and will stop too. All data is kept.",
      "mail is off.",
    ]);
    assert.deepEqual([olga.screen.focus, pia.ids], ["enable", ["options", "logout"]]);
    assert.match(read(server.dir, "menuhall.yaml"), /mail: false/);

    await olga.back();
    await olga.choose("stamps: waiting for a plugin that is off", "Turn on", "yes");
    assert.deepEqual(olga.heard(), ["stamps requires mail. Turn on all of them?", "stamps is on."]);
    assert.ok(pia.ids.includes("mail"));
  });

  it("says why a plugin will not start", async () => {
    const broken = plugin("mail", { setup: 'throw new Error("no luck");' });
    const { olga } = await start({ files: broken, settings: { plugins: { mail: false } } });
    await olga.choose("admin", "plugins", "mail: off", "Turn on");
    assert.match(olga.heard().join(), /^Nothing has changed. .*mail did not start. It threw: no luck/);
  });

  it("says how to get itself back before it is turned off", async () => {
    const { olga } = await start();
    await olga.choose("admin", "plugins", "admin: on", "Turn off", "yes");
    const [question, done] = olga.heard();
    assert.match(question, /menuhall plugins enable admin/);
    assert.deepEqual([done, olga.ids], ["admin is off.", ["options", "logout"]]);
  });

  it("warns that turning off the web client shuts browsers out", async () => {
    const olga = await (await boot({ plugins: ["admin", "web"] })).join("Olga", { role: "owner" });
    await olga.choose("admin", "plugins", "web: on", "Turn off");
    assert.match(olga.heard().at(-1), /in a browser, not even you.*menuhall plugins enable web/);
  });
});
