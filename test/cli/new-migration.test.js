import assert from "node:assert/strict";
import { sql } from "drizzle-orm";
import { menuhall } from "../support/cli.js";
import { boot, plugin } from "../support/server.js";

describe("menuhall new migration", () => {
  const mail = plugin("mail", { setup: 'ctx.provide("mail", ctx.db);' });

  it("writes files that run in order, even if the server starts before they are filled in", async () => {
    const server = await boot({ plugins: [], files: mail });
    const steps = {
      letters: "CREATE TABLE mail_letters (body TEXT);",
      subject: "ALTER TABLE mail_letters ADD subject TEXT;",
    };
    for (const [index, [name, statement]] of Object.entries(steps).entries()) {
      const file = `plugins/mail/migrations/000${index}_${name}.sql`;
      assert.equal(
        (await menuhall(server.dir, `new migration ${name}`)).out,
        `Wrote ${file}. Put your SQL in it.\n`,
      );
      await server.restart();
      await server.restart(() => server.write(file, statement));
    }
    assert.deepEqual(server.service("mail").all(sql`SELECT body, subject FROM mail_letters`), []);
  });

  it("asks whose it is among several plugins, and refuses a path for a name", async () => {
    const { dir } = await boot({ plugins: [], files: { ...mail, ...plugin("shop") } });
    assert.match((await menuhall(dir, "new migration first")).err, /--plugin with one of mail and shop/);
    assert.match((await menuhall(dir, "new migration ../x --plugin shop")).err, /only letters/);
    assert.match((await menuhall(dir, "new migration first --plugin shop")).out, /plugins\/shop\/migrations/);
  });
});
