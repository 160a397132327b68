import fc from "fast-check";
import assert from "node:assert/strict";
import { nameKey } from "../../core/accounts/names.ts";
import { Host } from "../../core/host/host.ts";
import { PASSWORD } from "../faults/support/raw-client.js";
import { read, repository } from "../support/cli.js";
import {
  assertEnded,
  assertSentAway,
  authorize,
  refresh,
  resume,
  tokensOf,
  typesOf,
} from "../support/logins.js";
import { boot, plugin } from "../support/server.js";

const start = (files) => boot({ plugins: [], files });
const idOf = (server, name) => server.accounts.find(name).id;

describe("a username", () => {
  it("is one account however it is composed, cased or spaced", async () => {
    const server = await start();
    const spellings = [
      ["Jos\u00e9", "Jose\u0301", "JOS\u00c9", " jos\u00e9 ", "Jo\u200bs\u00e9", "\uff2aos\u00e9"],
      ["Stra\u00dfe", "STRASSE", "STRA\u1e9eE"],
      ["Οδυσσεύς", "ΟΔΥΣΣΕΎΣ", "οδυσσεύσ"],
      ["Ana Sol", "Ana  Sol", "ana\u00a0sol"],
    ];
    for (const [first, ...others] of spellings) {
      await server.join(first);
      for (const other of others) assert.equal(tokensOf(await authorize(server, other)).username, first);
    }
    assert.equal(server.accounts.all().length, spellings.length);
    assert.equal(server.accounts.find("Jose"), undefined);
  });

  it("may be in any script, and stays text in a query", async () => {
    const server = await start();
    for (const name of [
      "游戏",
      "می\u200cخواهم",
      "'; DROP TABLE users; --",
      "__proto__",
      "{ $x }",
      "🎲".repeat(32),
    ])
      assert.equal(tokensOf(await server.join(name)).username, name);
  });

  it("may not be blank, too long, or hold a control character", async () => {
    const { accounts } = await start();
    for (const name of ["", "  ", "\u3164", "\u200d", "a".repeat(33), "a\nb", "a\0", "a\u202eb", "a\ud800"])
      await assert.rejects(accounts.create({ name, password: PASSWORD }), { id: "account-name-invalid" });
  });

  it("has the same key in every normal form and in both cases", () => {
    const letter = fc.integer({ min: 0x20, max: 0x2fff }).map((code) => String.fromCodePoint(code));
    const sameKey = (name) => {
      for (const form of [name.normalize("NFD"), name.normalize("NFKC"), name.normalize("NFC").toLowerCase()])
        assert.equal(nameKey(form), nameKey(name));
    };
    fc.assert(fc.property(fc.string({ unit: letter }), sameKey), { seed: 1, numRuns: 3000 });
  });
});

describe("an account", () => {
  it("is the owner's for as long as there is no other", async () => {
    const { accounts } = await start();
    const { id } = await accounts.create({ name: "Olga", password: PASSWORD, role: "owner" });
    assert.throws(() => accounts.update(id, { role: "admin" }), { id: "account-last-owner" });
    assert.throws(() => accounts.remove(id), { id: "account-last-owner" });
    await accounts.create({ name: "Omar", password: PASSWORD, role: "owner" });
    assert.equal(accounts.update(id, { role: "admin" }).role, "admin");
  });

  it("keeps a field that a change leaves undefined, and is fluent in its own language", async () => {
    const { accounts } = await start();
    const { id } = await accounts.create({ name: "Ana", password: PASSWORD, role: "admin", approved: false });
    const after = accounts.update(id, { role: undefined, approved: undefined, locale: "es" });
    assert.deepEqual(after, accounts.get(id));
    assert.deepEqual([after.role, after.approved, after.fluentLanguages], ["admin", true, ["en", "es"]]);
  });

  it("passes neither its id nor its preferences on when it is removed", async () => {
    const server = await start();
    const ana = await server.join("Ana");
    const id = idOf(server, "Ana");
    const colour = server.host.preferences.define("colour", "none");
    colour.set({ id }, "red");
    server.accounts.remove(id);
    await assertSentAway(ana, /removed/);
    await server.join("Ana");
    assert.notEqual(idOf(server, "Ana"), id);
    assert.equal(colour.get({ id }), "none");
    await assertEnded(server, tokensOf(ana));
  });
});

describe("a password", () => {
  it("has the length that the login form checks, and that each message gives in each language", async () => {
    const { accounts, host } = await boot({ plugins: ["admin", "web"] });
    const form = read(repository, "plugins/web/client/screens/login.tsx");
    const [, min, max] = /PASSWORD_LENGTH = \{ min: (\d+), max: (\d+) \}/.exec(form).map(Number);
    const check = (length) => accounts.checkPasswordRules("x".repeat(length));
    [min, max].forEach(check);
    for (const length of [min - 1, max + 1])
      assert.throws(() => check(length), { id: "account-password-length" });
    const numbers = { "admin-new-password": min, "web-password-rule": min, "web-password-too-long": max };
    for (const locale of ["en", "es", "ar"])
      for (const [id, number] of Object.entries(numbers))
        assert.deepEqual(host.running.locales.verify(locale, id).match(/\d+/g), [String(number)], id);
  });
});

describe("tokens", () => {
  it("last an hour and 30 days, in epoch seconds, and are stored only as hashes", async () => {
    const server = await start();
    const before = Math.floor(Date.now() / 1000);
    const tokens = tokensOf(await server.join("Ana"));
    const issued = tokens.session_expires_at - 3600;
    assert.ok(before <= issued && issued <= Date.now() / 1000);
    assert.equal(Math.round((tokens.refresh_expires_at - issued) / 60), 30 * 24 * 60);
    const database = server.host.storage.sqlite.serialize();
    assert.ok(database.includes("Ana"));
    for (const secret of [tokens.session_token, tokens.refresh_token, PASSWORD])
      assert.ok(!database.includes(secret));
  });

  it("log a player in after a restart, by either of the two", async () => {
    const server = await start();
    const [ana, bob] = [tokensOf(await server.join("Ana")), tokensOf(await server.join("Bob"))];
    await server.restart();
    assert.deepEqual(typesOf(await resume(server, ana)), ["authorize_success", "menu"]);
    assert.deepEqual(typesOf(await refresh(server, bob)), ["refresh_session_success", "menu"]);
  });

  it("rotate on the live socket, which is no new login", async () => {
    const server = await start(
      plugin("hello", { setup: `ctx.on("user:login", ({ user }) => user.speak("yes"));` }),
    );
    const ana = await server.join("Ana");
    await ana.choose("options");
    const old = tokensOf(ana);
    ana.packets.length = 0;
    await ana.send({ type: "refresh_session", refresh_token: old.refresh_token, username: "Ana" });
    assert.deepEqual(typesOf(ana), ["refresh_session_success"]);
    await assertEnded(server, old);
    assert.equal((await resume(server, tokensOf(ana))).menu, "options_menu");
  });

  it("leave the socket open for a password after a failed refresh", async () => {
    const server = await start();
    const ana = await refresh(server, { refresh_token: "long gone" });
    await ana.send({ type: "authorize", username: "Ana", password: PASSWORD });
    assert.deepEqual(typesOf(ana), ["refresh_session_failure", "authorize_success", "menu"]);
  });

  it("expire, and then give way to a password in the same packet", async () => {
    const server = await start();
    const tokens = tokensOf(await server.join("Ana"));
    server.host.storage.sqlite.exec("UPDATE logins SET session_expires_at = 1, refresh_expires_at = 1");
    await assertEnded(server, tokens);
    assert.equal((await authorize(server, "Ana", { session_token: tokens.session_token })).menu, "main_menu");
  });

  it("do not stand in for each other, or for someone else's", async () => {
    const server = await start();
    const [ana, bob] = [await server.join("Ana"), await server.join("Bob")];
    const { session_token, refresh_token } = tokensOf(ana);
    await assertEnded(server, {
      username: "Ana",
      session_token: refresh_token,
      refresh_token: session_token,
    });
    await bob.send({ type: "refresh_session", refresh_token });
    assert.equal(typesOf(bob).at(-1), "refresh_session_failure");
    assert.equal(tokensOf(await authorize(server, "Bob", { session_token })).username, "Bob");
    assert.equal(tokensOf(await refresh(server, { refresh_token })).username, "Ana");
  });

  it("end for one device at logout", async () => {
    const server = await start();
    const [phone, laptop] = [await server.join("Ana"), await server.join("Ana")];
    await laptop.choose("logout");
    await assertSentAway(laptop, /logged out/);
    await assertEnded(server, tokensOf(laptop));
    assert.equal((await resume(server, tokensOf(phone))).menu, "main_menu");
  });

  it("are kept for the 20 newest devices", async () => {
    const server = await start();
    const first = tokensOf(await server.join("Ana"));
    const { tokens } = server.host.accounts;
    const [second] = Array.from({ length: 20 }, () => tokens.issue(idOf(server, "Ana")));
    await assertEnded(server, first);
    assert.ok(tokens.resume(second.sessionToken));
  });

  const endings = {
    "a ban": [(accounts, id) => accounts.update(id, { role: "banned" }), /banned/],
    "a new password": [(accounts, id) => accounts.setPassword(id, "another password"), /has been changed/],
  };
  for (const [what, [change, why]] of Object.entries(endings)) {
    for (const isFromOutside of [false, true]) {
      it(`end on every device at ${what}${isFromOutside ? " from the command line" : ""}`, async () => {
        const server = await start();
        const [phone, laptop, bob] = [
          await server.join("Ana"),
          await server.join("Ana"),
          await server.join("Bob"),
        ];
        const command = isFromOutside && (await Host.boot({ dir: server.dir, mode: "command" }));
        await change((command || server).accounts, idOf(server, "Ana"));
        if (command) await command.close();
        await assertSentAway(laptop, why);
        server.accounts.update(idOf(server, "Ana"), { role: "player" });
        for (const device of [phone, laptop]) await assertEnded(server, tokensOf(device));
        assert.equal((await resume(server, tokensOf(bob))).menu, "main_menu");
      });
    }
  }

  it("are renewed for the device that changed its own password", async () => {
    const server = await start();
    const ana = await server.join("Ana");
    const old = tokensOf(ana);
    await server.accounts.setPassword(idOf(server, "Ana"), "another password", { stayOnline: true });
    await server.settle();
    await assertEnded(server, old);
    assert.ok(ana.connected);
    await assertSentAway(await authorize(server, "Ana"), /wrong/);
    assert.equal((await resume(server, tokensOf(ana))).menu, "main_menu");
  });
});

describe("the command line, beside a running server", () => {
  it("makes a new account known to plugins, once", async () => {
    const setup = `const seen = []; ctx.provide("seen", seen); ctx.on("account:changed", ({ before, after }) => seen.push([before, after.name]));`;
    const server = await start(plugin("roll", { setup }));
    const ana = await server.join("Ana");
    const command = await Host.boot({ dir: server.dir, mode: "command" });
    await command.accounts.create({ name: "Bob", password: PASSWORD });
    await command.close();
    await ana.until(() => server.service("seen").length > 1);
    assert.deepEqual(server.service("seen"), [
      [undefined, "Ana"],
      [undefined, "Bob"],
    ]);
  });

  it("closes the menus of a player whose role it takes away", async () => {
    const menus = "extend: { main_menu: [{ id: staff, label: Staff, when: admin, open: options_menu }] }";
    const server = await start(plugin("staff", { menus }));
    const ana = await server.join("Ana", { role: "admin" });
    await ana.choose("staff");
    const command = await Host.boot({ dir: server.dir, mode: "command" });
    command.accounts.update(idOf(server, "Ana"), { role: "player" });
    await command.close();
    await ana.until(() => ana.menu === "main_menu");
    assert.ok(!ana.ids.includes("staff"));
  });
});
