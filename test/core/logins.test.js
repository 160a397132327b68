import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readdirSync } from "node:fs";
import { PASSWORD } from "../faults/support/raw-client.js";
import { assertSentAway, authorize, register, tokensOf, typesOf } from "../support/logins.js";
import { boot, plugin } from "../support/server.js";

const start = (settings, files) => boot({ plugins: [], settings, files });
const storedHash = (server, name) =>
  server.host.storage.sqlite.prepare("SELECT password_hash FROM users WHERE username = ?").pluck().get(name);

describe("logging in", () => {
  it("answers authorize with tokens, then a menu", async () => {
    const ana = await (await start()).join("Ana");
    assert.deepEqual(typesOf(ana), ["authorize_success", "menu"]);
    assert.equal(tokensOf(ana).username, "Ana");
    assert.equal(ana.menu, "main_menu");
  });

  it("takes nulls and unknown fields", async () => {
    const extras = { session_token: null, locale: null, major: 11, platform: "Windows", novel: [1] };
    assert.equal((await authorize(await start(), "Ana", extras)).menu, "main_menu");
  });

  for (const [what, password] of [
    ["wrong", "not the password"],
    ["empty", ""],
    ["missing", undefined],
  ]) {
    it(`sends a player whose password is ${what} back to the form`, async () => {
      const server = await start();
      await server.accounts.create({ name: "Ana", password: PASSWORD });
      await assertSentAway(await authorize(server, "Ana", { password }), /password is wrong/);
    });
  }

  it("tells of a ban only to someone who knows the password", async () => {
    const server = await start();
    await server.accounts.create({ name: "Ana", password: PASSWORD, role: "banned" });
    await assertSentAway(await authorize(server, "Ana"), /banned/);
    await assertSentAway(await authorize(server, "Ana", { password: "a guess" }), /password is wrong/);
  });

  it("does nothing but answer pings before a login", async () => {
    const stranger = (await start()).player("Ana");
    await stranger.open();
    await stranger.send({ type: "menu", menu_id: "main_menu", selection_id: "options" });
    await stranger.send({ type: "list_online" });
    await stranger.say("hello");
    await stranger.send({ type: "ping" });
    assert.deepEqual(typesOf(stranger), ["pong"]);
  });

  it("does not let a socket that is logged in become someone else", async () => {
    const server = await start();
    const [ana, bob] = [await server.join("Ana"), await server.join("Bob")];
    await ana.send({ type: "authorize", username: "Bob", password: PASSWORD });
    await ana.send({ type: "register", username: "Cleo", password: PASSWORD });
    assert.deepEqual(typesOf(ana), ["authorize_success", "menu"]);
    assert.ok(bob.connected);
    assert.equal(server.accounts.find("Cleo"), undefined);
  });

  it("stores a salted argon2id hash", async () => {
    const server = await start();
    for (const name of ["Ana", "Bob"]) await authorize(server, name);
    assert.match(storedHash(server, "Ana"), /^\$argon2id\$/);
    assert.notEqual(storedHash(server, "Ana"), storedHash(server, "Bob"));
  });

  it("takes an old SHA-256 hash, and replaces it at the first login", async () => {
    const server = await start();
    const password = "ole\u0301"; // Shorter than a new one may be, and hashed as it was typed.
    const passwordHash = createHash("sha256").update(password).digest("hex");
    await server.accounts.create({ name: "Ana", passwordHash });
    await assertSentAway(await authorize(server, "Ana", { password: passwordHash }), /wrong/);
    assert.equal(storedHash(server, "Ana"), passwordHash);
    const { id } = server.accounts.find("Ana");
    assert.deepEqual(await Promise.all([1, 2].map(() => server.accounts.checkPassword(id, password))), [
      true,
      true,
    ]);
    assert.match(storedHash(server, "Ana"), /^\$argon2id\$/);
    assert.equal((await authorize(server, "Ana", { password })).menu, "main_menu");
  });

  it("lets nobody in by a malformed hash", async () => {
    const server = await start();
    await server.accounts.create({ name: "Ana", passwordHash: "$argon2id$broken" });
    await assertSentAway(await authorize(server, "Ana", { password: "$argon2id$broken" }), /wrong/);
  });

  it("takes a password however its accents are composed", async () => {
    const server = await start();
    await authorize(server, "Ana", { password: "contrase\u00f1a" });
    assert.equal((await authorize(server, "Ana", { password: "contrasen\u0303a" })).menu, "main_menu");
  });
});

describe("registering", () => {
  const soundsLikeSuccess = /successfully|approval/;

  it("makes a player of an unknown name in authorize, and nobody owner for being first", async () => {
    const server = await start();
    assert.equal((await authorize(server, "Ana")).menu, "main_menu");
    const { role, approved } = server.accounts.find("Ana");
    assert.deepEqual({ role, approved }, { role: "player", approved: true });
  });

  it("does not make an account of a name mistyped in our own client, which has a form for it", async () => {
    const server = await start();
    await assertSentAway(await authorize(server, "Ana", {}, "menuhall"), /wrong/);
    assert.equal((await register(server, "Ana", {}, "menuhall")).menu, "main_menu");
  });

  const locales = readdirSync(new URL("../../locales", import.meta.url)).map((file) => file.split(".")[0]);
  for (const [registration, marker] of [
    ["open", /successfully/],
    ["approval", /approval/],
  ]) {
    it(`answers register with the word that v11 clients look for, in every language: ${registration}`, async () => {
      const server = await start({ registration });
      for (const locale of locales) {
        const player = await register(server, `Ana ${locale}`, { locale, email: null });
        assert.deepEqual(typesOf(player), ["speak"]);
        assert.match(player.heard()[0], marker);
        assert.equal(server.accounts.find(`Ana ${locale}`).locale, locale);
        await assertSentAway(await register(server, `ANA ${locale}`, { locale }), /./);
      }
    });
  }

  it("keeps those words out of each refusal", async () => {
    const server = await start();
    await register(server, "Ana");
    for (const [name, fields, why] of [
      ["ana", {}, /taken/],
      ["approval", { password: "short" }, /from 8 to 256/],
      ["successfully\n", { password: "x".repeat(257) }, /from 8 to 256/],
      ["approval".repeat(5), {}, /from 1 to 32/],
    ]) {
      const player = await register(server, name, fields);
      await assertSentAway(player, why);
      assert.doesNotMatch(player.packets[0].text, soundsLikeSuccess);
    }
    assert.equal(server.accounts.all().length, 1);
  });

  it("holds a new account back until it is approved, and opens its menus at once when it is", async () => {
    const menus = "extend: { main_menu: [{ id: club, label: Club, when: approved, open: options_menu }] }";
    const server = await start({ registration: "approval" }, plugin("club", { menus }));
    const ana = await authorize(server, "Ana");
    assert.match(ana.heard().join(), /yet to approve/);
    assert.deepEqual(ana.ids, ["options", "logout"]);
    server.accounts.update(server.accounts.find("Ana").id, { approved: true });
    await server.settle();
    assert.ok(ana.ids.includes("club"));
  });

  it("takes no new account when closed, but lets the old ones in", async () => {
    const server = await start({ registration: "closed" });
    await assertSentAway(await register(server, "Ana"), /not taking new accounts/);
    await assertSentAway(await authorize(server, "Ana"), /not taking new accounts/);
    assert.deepEqual(server.accounts.all(), []);
    assert.equal((await server.join("Bob")).menu, "main_menu");
  });

  it("gives a name to one of two who ask at once", async () => {
    const server = await start();
    const both = await Promise.all([register(server, "Ana"), register(server, "ANA")]);
    assert.equal(both.filter((player) => soundsLikeSuccess.test(player.heard()[0])).length, 1);
    assert.equal(server.accounts.all().length, 1);
  });
});

describe("the link that creates the owner", () => {
  const codeOf = (server) => ({ owner_code: new URL(server.ownerLink).hash.replace("#owner=", "") });

  it("works once, even when registration is closed", async () => {
    const server = await start({ registration: "closed" });
    const code = codeOf(server);
    await Promise.all(["Olga", "Omar"].map((name) => register(server, name, code, "menuhall")));
    assert.deepEqual(
      server.accounts.all().map(({ role }) => role),
      ["owner"],
    );
    await assertSentAway(await register(server, "Otto", code, "menuhall"), /has been used/);
    await server.restart();
    assert.equal(server.ownerLink, undefined);
  });

  it("is not used up by a refused password or a wrong code", async () => {
    const server = await start();
    const code = codeOf(server);
    await assertSentAway(await register(server, "Olga", { ...code, password: "short" }), /from 8/);
    for (const owner_code of ["x", "x".repeat(code.owner_code.length)])
      await assertSentAway(await register(server, "Olga", { owner_code }), /has been used/);
    await register(server, "Olga", code);
    assert.equal(server.accounts.find("Olga").role, "owner");
  });

  it("ends at a restart, and when an owner is made another way", async () => {
    const server = await start();
    const old = codeOf(server);
    await server.restart();
    await assertSentAway(await register(server, "Otto", old), /earlier start/);
    const code = codeOf(server);
    await server.accounts.create({ name: "Olga", password: PASSWORD, role: "owner" });
    await assertSentAway(await register(server, "Otto", code), /has been used/);
  });
});
