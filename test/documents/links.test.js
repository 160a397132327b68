import assert from "node:assert/strict";
import { menuhall } from "../support/cli.js";
import { document, go } from "../support/library.js";
import { boot } from "../support/server.js";

const TARGETS = [
  "#knots",
  "../boats/en.md",
  "../boats/#steering",
  "doc:boats#steering-1",
  "boats.md#Steering",
  "doc:boats#oars",
  "#gone",
  "../lost/en.md",
];
const files = {
  ...document("shared/kites", {
    en: ["Kites", `${TARGETS.map((target) => `[x](${target})`).join("\n")}\n\n## Knots\n\nTie.`],
  }),
  ...document("shared/boats", {
    en: ["Boats", "# Boats\n\n## Steering\n\nLeft.\n\n## Steering\n\nRight."],
    es: ["Barcos", "# Barcos\n\nHola.\n\n## Timón\n\nIzquierda.\n\n## Rumbo\n\nDerecha."],
  }),
};

describe("links between documents", () => {
  async function follow(player, link) {
    await go(player, "documents", "all", "kites");
    player.heard();
    await player.send({ type: "editbox", input_id: player.screen.id, text: "", link });
    return player.screen.text
      .slice(player.screen.packet.start ?? 0)
      .split("\n\n")
      .slice(0, 2)
      .join(" ");
  }

  it("lead to a heading, by any of the usual forms", async () => {
    const ana = await (await boot({ plugins: ["documents"], files })).join("Ana", { client: "menuhall" });
    const places = [];
    for (const target of TARGETS.slice(0, 6)) places.push(await follow(ana, target));
    assert.deepEqual(places, [
      "Knots Tie.",
      "Boats Steering",
      "Steering Left.",
      "Steering Right.",
      "Steering Left.",
      "Boats Steering",
    ]);
    assert.deepEqual(ana.heard(), ["That heading is not there, so this is the top of the document."]);
  });

  it("lead to the same heading in a translation", async () => {
    const eva = await (
      await boot({ plugins: ["documents"], files })
    ).join("Eva", { client: "menuhall", locale: "es" });
    assert.equal(await follow(eva, "doc:boats#steering-1"), "Rumbo Derecha.");
  });

  it("within one document need no closing of their own", async () => {
    const ana = await (await boot({ plugins: ["documents"], files })).join("Ana", { client: "menuhall" });
    await follow(ana, "#knots");
    await ana.back();
    assert.equal(ana.menu, "documents_category");
  });

  it("are named by check, with their lines, when they are dead", async () => {
    const { err } = await menuhall((await boot({ plugins: ["documents"], files })).dir, "check");
    assert.deepEqual(
      [...err.matchAll(/en\.md:(\d+): .*"(.*)".*\[(.*)\]/g)].map((match) => match.slice(1).join(" ")),
      ["6 oars anchor-unknown", "7 gone anchor-unknown", "8 lost document-unknown"],
    );
  });
});
