import assert from "node:assert/strict";
import { authorize, refresh, register, resume, tokensOf } from "../support/logins.js";
import { boot, plugin } from "../support/server.js";

describe("the log", () => {
  it("gets no password, hash, token or owner code, even at debug level and when things go wrong", async () => {
    const setup = `ctx.on("user:login", () => ctx.log.info({ password: "hush careless", form: { session_token: "hush nested" } }, "Form"));`;
    const server = await boot({ settings: { log: "debug" }, files: plugin("careless", { setup }) });
    const owner_code = server.ownerLink.split("=")[1];
    await register(server, "Olga", { owner_code, password: "hush owner" });
    const ana = await authorize(server, "Ana", { password: "hush right" });
    await ana.send('{"type":"authorize","password":"hush torn');
    await ana.send({ type: "authorize", password: ["hush listed"] });
    await ana.send({ type: "set_table_pw_cmd", password: "hush table" });
    await authorize(server, "Ana", { password: "hush wrong" });
    await authorize(server, "hush typed in the wrong box", { password: "Ana" });
    await register(server, "Bob", { password: "hush" });
    await refresh(server, { refresh_token: "hush forged" });
    const again = await resume(server, tokensOf(ana));
    const renewed = await refresh(server, tokensOf(again));

    // A failing query is where a library is likeliest to quote its parameters.
    const { sqlite } = server.host.storage;
    const hashes = sqlite.prepare("SELECT password_hash FROM users").pluck().all();
    for (const table of ["users", "logins"])
      sqlite.exec(
        `CREATE TRIGGER jam_${table} BEFORE INSERT ON ${table} BEGIN SELECT raise(FAIL, 'jammed'); END`,
      );
    await authorize(server, "Cleo", { password: "hush jammed" });
    await authorize(server, "Ana", { password: "hush right" });
    assert.equal(server.takeErrors().filter((error) => /jammed/.test(error)).length, 2);

    const log = JSON.stringify(server.log);
    assert.match(log, /Logged in.*Form/);
    assert.doesNotMatch(log, /hush|argon2id/);
    const tokens = [ana, again, renewed]
      .map(tokensOf)
      .flatMap((each) => [each.session_token, each.refresh_token]);
    for (const secret of [owner_code, ...hashes, ...tokens]) assert.ok(!log.includes(secret));
  });
});
