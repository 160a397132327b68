import assert from "node:assert/strict";
import { assertSentAway, authorize, register } from "../support/logins.js";
import { boot } from "../support/server.js";

const password = "test password";

describe("a new name", () => {
  it("cannot pass for another's by look or by ear, though it may be near one", async () => {
    const server = await boot({ plugins: [] });
    for (const name of ["Alice", "Bill", "Sarah", "Ana", "Tom", "Player 1", "小明", "José"])
      await server.join(name);
    const fateOf = (name) =>
      server.accounts.create({ name, password }).then(
        () => "made",
        ({ id }) => id,
      );
    for (const name of [
      "Аlice",
      "АLICE",
      "AIice",
      "Alice_",
      "a.l.i.c.e",
      "Alice🙂",
      "BiII",
      "Bi11",
      "Bil",
      "Sara",
      "Anna",
      "Ана",
      "Torn",
      "T0m",
      "Τοm",
      "player1",
      "Player l",
      "Player One",
      "PlayerOne",
      "Player uno",
      "小明!",
      "Jose",
    ])
      assert.equal(await fateOf(name), "shell-name-alike", name);
    for (const name of ["Alicia", "Ben", "Tim", "Player 2", "Player 11", "晓明", "Anita", "🙂", "🎲"])
      assert.equal(await fateOf(name), "made", name);
  });

  it("cannot pass for the server's, unless it is a member of staff's", async () => {
    const server = await boot({ plugins: ["web"], settings: { plugins: { web: { name: "Owl Hall" } } } });
    for (const name of ["Server", "Аdmin", "MODERADOR", "owl_hall"])
      await assertSentAway(await register(server, name), /pass for the server/);
    assert.equal((await server.accounts.create({ name: "admin", role: "owner", password })).name, "admin");
  });

  it("cannot be blank to the ear, or read as something that the server says", async () => {
    const server = await boot({ plugins: ["admin", "chat", "tables", "moderation"] });
    await server.join("Olga");
    const fates = {
      "shell-name-unclear": ["...", "\u2800", "Ben: hello"],
      "shell-name-alike": ["ᴏʟɢᴀ"],
      "shell-name-reserved": [
        "Bot 1",
        "bot27",
        "Bot one",
        "Olga number 2",
        "You",
        "Announcement",
        "Bоt 2",
        "الروبوت ٣",
        "Olga, in private",
        "Olga en privado",
        "Announcement from Olga",
        "ᴀᴅᴍɪɴ",
      ],
      made: ["Bot Hunter", "Abbot 1", "Number One", "Someone", "Martin Private", "Smith, Jo", "⠁⠝⠁", "Max"],
    };
    for (const [fate, names] of Object.entries(fates))
      for (const name of names)
        assert.equal(
          await server.accounts.create({ name, password }).then(
            () => "made",
            ({ id }) => id,
          ),
          fate,
          name,
        );
    for (const name of ["Bot 1", "..."]) {
      await server.join(name);
      assert.equal((await authorize(server, name)).menu, "main_menu");
    }
  });

  it("is checked against accounts that an earlier version made, which keep their names", async () => {
    const server = await boot({ plugins: [] });
    for (const name of ["Ana", "Anna", "Server"]) await server.join(name);
    server.host.storage.sqlite.exec("DELETE FROM menuhall_name_keys");
    await server.restart();
    for (const name of ["Ana", "Anna", "Server"])
      assert.equal((await authorize(server, name)).menu, "main_menu");
    await assertSentAway(await authorize(server, "Annna"), /too much like/);
  });
});
