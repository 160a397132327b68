import assert from "node:assert/strict";
import { menuhall } from "../support/cli.js";
import { playMoves, bootGames, seatThree, startThree } from "../support/games.js";
import { boot, plugin } from "../support/server.js";

const files = plugin("band", {
  manifest: "sounds: { pin.wav: notify.ogg, theme.ogg: mainmus.ogg }",
  setup: 'ctx.provide("band", { ctx });',
  files: {
    "sounds/pin.wav": "pin",
    "sounds/theme.ogg": "theme",
    "sounds/far away/rain #1.ogg": "rain",
    "secret.wav": "no",
  },
});
const soundsOf = (player) => player.packets.splice(0).filter(({ type }) => /^(play|stop)_/.test(type));

async function listen(client) {
  const server = await boot({ plugins: [], files });
  const ana = await server.join("Ana", { client });
  const hear = async (work) => {
    await work(server.host.sessions.get(server.accounts.find("Ana").id).user);
    await server.settle();
    return soundsOf(ana);
  };
  return { server, ana, hear };
}

describe("a plugin's sounds", () => {
  it("are served to our own client, with volume, pan and pitch held to their ranges", async () => {
    const { server, hear } = await listen("menuhall");
    const [{ url, ...packet }] = await hear((user) =>
      user.play("band/far away/rain #1.ogg", { volume: 80.4, pan: -500, pitch: 120 }),
    );
    assert.deepEqual(packet, {
      type: "play_sound",
      name: "band/far away/rain #1.ogg",
      volume: 80,
      pan: -100,
      pitch: 120,
    });
    const response = await fetch(new URL(url, server.url));
    assert.deepEqual([response.headers.get("content-type"), await response.text()], ["audio/ogg", "rain"]);
  });

  it("are all that the route serves, and only while the plugin is on", async () => {
    const { server } = await listen("menuhall");
    const status = async (name) => (await fetch(new URL(`menuhall/sounds/${name}`, server.url))).status;
    for (const name of ["band/..%2Fsecret.wav", "band/..%2Fplugin.yaml", "band/%E0", "band/", "notify.ogg"])
      assert.equal(await status(name), 404, name);
    assert.equal(await status("band/pin.wav"), 200);
    await server.switchPlugin("band", false);
    assert.equal(await status("band/pin.wav"), 404);
  });

  for (const client of ["desktop", "web"]) {
    it(`reach a v11 client as their stand-ins, or not at all: ${client}`, async () => {
      const { hear } = await listen(client);
      const packets = await hear((user) =>
        ["band/pin.wav", "band/far away/rain #1.ogg", "join.ogg"].forEach((name) =>
          user.play(name, { pan: 10.5 }),
        ),
      );
      assert.deepEqual(
        packets,
        ["notify.ogg", "join.ogg"].map((name) => ({ type: "play_sound", name, pan: 11 })),
      );
    });
  }

  it("follow a player through a reconnection as music and ambience, and end when the plugin unloads", async () => {
    const { server, ana, hear } = await listen("menuhall");
    const types = async (work) => (await hear(work)).map(({ type }) => type);
    const both = (user) => (user.music("band/theme.ogg"), user.ambience("band/pin.wav"));
    assert.deepEqual(await types(both), ["play_music", "play_ambience"]);
    assert.deepEqual(await types(both), []);
    await ana.drop();
    assert.deepEqual(await types(() => ana.connect()), ["play_music", "play_ambience"]);
    assert.deepEqual(await types((user) => user.ambience(undefined)), ["stop_ambience"]);
    assert.deepEqual(await types(() => server.switchPlugin("band", false)), ["stop_music"]);
  });

  it("are named by check when they are missing: in code, in a menu and in plugin.yaml", async () => {
    const band = plugin("band", {
      manifest: "sounds: { gone.wav: notify.ogg }",
      setup:
        'ctx.action("go", ({ user }) => { user.play("band/pinn.wav"); user.play("notify.ogg"); user.play("absent/x.wav"); });',
      menus: "extend: { main_menu: [{ id: go, label: Go, sound: pin.wav, run: band.go }] }",
      files: { "sounds/pin.wav": "pin" },
    });
    const server = await boot({ plugins: [], files: band });
    server.takeErrors();
    const lines = (await menuhall(server.dir, "check")).err
      .split("\n")
      .filter((line) => line.includes("sound-missing"));
    assert.equal(lines.length, 3, lines.join("\n"));
    for (const cure of [
      /plugin\.yaml:3.*"band\/gone\.wav"/,
      /menus\.yaml:1.*mean "band\/pin\.wav"/,
      /index\.ts:2.*mean "band\/pin\.wav"/,
    ])
      assert.match(lines.join("\n"), cure);
  });
});

describe("the sounds of a game", () => {
  const as = { Ana: { client: "menuhall" }, Ben: { client: "menuhall" }, Cy: { client: "menuhall" } };

  it("pan a move by its file as each player faces the board, and tell a win from a loss", async () => {
    const { ana, ben, cy } = await startThree(await bootGames(), { as });
    const pans = (player) =>
      soundsOf(player).flatMap(({ name, pan }) => (name === "chess/move.wav" ? pan : []));
    await playMoves(ana, ben, "f2f3 e7e5 g2g4");
    assert.deepEqual(
      [pans(ana), pans(ben)],
      [
        [33, 11, 55],
        [-33, -11, -55],
      ],
    );
    await ben.choose("d8", "h4");
    const endings = [ana, ben, cy].map((player) =>
      player.played().filter((name) => /win|lose|end/.test(name)),
    );
    assert.deepEqual(endings, [["tables/lose.wav"], ["tables/win.wav"], ["tables/end.wav"]]);
  });

  it("leave out the turn sound for a player who has turned it off", async () => {
    const { ana, ben } = await seatThree(await bootGames(), { as });
    await ben.choose("options", "tables_turn_sound", "back");
    await ana.choose("start", "e2", "e4");
    assert.deepEqual(
      [ana, ben].map((player) => player.played().includes("tables/turn.wav")),
      [true, false],
    );
    assert.ok(ben.heard().includes("Your turn."));
  });
});
