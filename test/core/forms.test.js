import assert from "node:assert/strict";
import { parseNumber } from "../../core/session/forms/numbers.ts";
import { menuhall } from "../support/cli.js";
import { boot, plugin } from "../support/server.js";

const NOTICE = `z.object({
  title: z.string().min(2).max(20),
  days: z.int().min(1).max(30).default(1).describe("How long"),
  kind: z.enum(["sale", "event"]).default("sale"),
  anonymous: z.boolean().default(false),
})`;
const MESSAGES = "desk-post = New notice\ndesk-post-title = Title\ndesk-post-kind-sale = For sale";

/** A player who has just been asked `question`. What the action gets is spoken as JSON. */
async function ask(question, { messages = MESSAGES, ...join } = {}) {
  const setup = `ctx.action("go", async ({ user, ui }) => user.speak(literal("Got " + JSON.stringify(await ${question}))));`;
  const menus = "extend: { main_menu: [{ id: go, label: Go, run: desk.go }] }";
  const server = await boot({ plugins: [], files: plugin("desk", { setup, menus, messages }) });
  const ana = await server.join("Ana", join);
  await ana.choose("go");
  ana.heard();
  const got = () => {
    const json = ana
      .heard()
      .find((line) => line.startsWith("Got "))
      .slice(4);
    return json === "undefined" ? undefined : JSON.parse(json);
  };
  return { server, ana, got };
}
const fill = (schema, options) => ask(`ui.form("desk-post", ${schema})`, options);

describe("a form's optional parts", () => {
  const SCHEMA = `z.object({
    tags: z.array(z.string()).min(1).max(2).optional(),
    place: z.object({ town: z.string().default("Leeds") }).optional(),
    size: z.number().nullable().default(5),
  })`;
  const edit = (values, options) => ask(`ui.form("desk-post", ${SCHEMA}, { values: ${values} })`, options);

  it("stay as they were when they are only looked into", async () => {
    const { ana, got } = await edit(`{ place: { town: "Leeds" }, size: null }`);
    await ana.choose("tags", "back", "place", "back", "submit");
    assert.deepEqual(got(), { place: { town: "Leeds" }, size: null });
  });

  it("can be cleared", async () => {
    const { ana, got } = await edit(`{ tags: ["a"], place: { town: "York" } }`, { locale: "es" });
    await ana.fill({ tags: [], place: undefined, size: 1.125 });
    assert.deepEqual(got(), { size: 1.125 });
  });

  it("are not lost to one Escape too many", async () => {
    const { ana, got } = await edit("{}");
    await ana.fill({ tags: ["a", "b"] }, { submit: false });
    await ana.back();
    await ana.choose("stay", "submit");
    assert.deepEqual(got(), { tags: ["a", "b"], size: 5 });
  });
});

describe("a form", () => {
  for (const client of ["desktop", "web", "menuhall"]) {
    it(`is a menu of its fields, and gives back typed values: ${client}`, async () => {
      const { ana, got } = await fill(NOTICE, { client });
      assert.deepEqual(ana.ids, ["title", "days", "kind", "anonymous", "submit", "back"]);
      assert.deepEqual(ana.texts.slice(0, 4), [
        "Title: not set",
        "How long: 1",
        "kind: For sale",
        "anonymous: off",
      ]);
      await ana.choose("kind");
      assert.deepEqual(ana.ids, ["sale", "event", "back"]);
      await ana.choose("event");
      assert.equal(ana.screen.focus, "kind");
      await ana.fill({ title: "Bike", days: "٣", anonymous: true });
      assert.deepEqual(got(), { title: "Bike", days: 3, kind: "event", anonymous: true });
    });
  }

  it("gives nothing when it is left", async () => {
    const { ana, got } = await fill(NOTICE);
    await ana.fill({ title: "Bike" }, { submit: false });
    await ana.back();
    assert.equal(got(), undefined);
  });

  it("explains a wrong answer in the player's language, and asks again with what was typed", async () => {
    const { ana } = await fill(NOTICE, { locale: "es" });
    await ana.choose("days");
    for (const [typed, why] of [
      ["31", /30/],
      ["1,5", /entero/],
      ["tres", /número/],
    ]) {
      await ana.answer(typed);
      assert.match(ana.heard()[0], why);
      assert.equal(ana.screen.text, typed);
    }
  });

  it("names the field that stops a submit, and goes to it", async () => {
    const { ana } = await fill(NOTICE);
    await ana.choose("submit");
    assert.deepEqual([ana.heard()[0], ana.screen.focus], ["Title: This needs an answer.", "title"]);
  });

  it("speaks a schema's own objection, as a message or as it is", async () => {
    const schema = `z.object({ a: z.int().default(2).refine((a) => a !== 7, "Not seven."), b: z.int().default(1) })
      .refine(({ a, b }) => a < b, { message: "desk-order", path: ["b"] })`;
    const { ana } = await fill(schema, { messages: "desk-order = Too low." });
    await assert.rejects(ana.fill({ a: 7 }), /Not seven/);
    await ana.back();
    ana.heard();
    await ana.choose("submit");
    assert.equal(ana.heard()[0], "b: Too low.");
  });

  it("takes lists, nested objects, optional fields and a field named as one of its own items", async () => {
    const { ana, got } = await fill(`z.object({
      days: z.array(z.enum(["mon", "tue", "wed"])),
      names: z.array(z.string()).default(["old"]),
      place: z.object({ town: z.string(), indoors: z.boolean() }),
      note: z.string().optional(),
      back: z.number().nullable(),
    })`);
    const values = {
      days: ["mon", "wed"],
      names: ["a", "b"],
      place: { town: "Fez", indoors: true },
      back: 1.5,
    };
    await ana.fill({ ...values, note: "Soon" }, { submit: false });
    assert.deepEqual(ana.texts.slice(0, 3), [
      "days: mon and wed",
      "names: a and b",
      "place: Fez and indoors",
    ]);
    await ana.fill({ note: "-" });
    assert.deepEqual(got(), values);
  });

  it("survives a redraw and a reconnection from another client, in the middle of a field", async () => {
    const { server, ana, got } = await fill(NOTICE);
    await ana.fill({ title: "Bike" }, { submit: false });
    await server.switchPlugin("chat", true);
    await ana.choose("days");
    await ana.drop();
    const phone = await server.join("Ana", { client: "web" });
    await phone.answer("5");
    await phone.drop();
    await ana.connect();
    await ana.choose("submit");
    assert.deepEqual(got(), { title: "Bike", days: 5, kind: "sale", anonymous: false });
  });

  it("gives back what was filled in before a restart, but never a secret", async () => {
    const { server, ana } = await fill(
      "z.object({ title: z.string(), key: z.string().meta({ secret: true }) })",
    );
    await ana.fill({ title: "Bike", key: "hunter22" }, { submit: false });
    assert.equal(ana.texts[1], "key: hidden");
    await server.restart();
    await ana.connect();
    await ana.choose("go");
    assert.deepEqual(ana.texts.slice(0, 2), ["Title: Bike", "key: not set"]);
    assert.doesNotMatch(JSON.stringify(ana.packets), /hunter22/);
  });

  it("names a field that it cannot ask for", async () => {
    const { server } = await fill("z.object({ when: z.date() })");
    assert.match(server.takeErrors().join(), /cannot ask for "desk-post-when"/);
  });

  it("has labels that locales check counts as used, unless they match no field", async () => {
    const { server } = await fill(NOTICE, { messages: `${MESSAGES}\ndesk-post-titel = Slip` });
    const { out, err } = await menuhall(server.dir, "locales check");
    assert.deepEqual((out + err).match(/desk-post[\w-]*/g), ["desk-post-titel"]);
  });
});

describe("a number", () => {
  it("is asked for until it is within the limits", async () => {
    const { ana, got } = await ask('ui.number("desk-post", { min: 1, max: 30, value: 4 })');
    assert.equal(ana.screen.text, "4");
    await ana.answer("0");
    assert.deepEqual(ana.heard(), ["It must be at least 1."]);
    await ana.answer("１２");
    assert.equal(got(), 12);
  });

  it("is read in any script's digits, with the reader's own separators", () => {
    const cases = [
      ["۴۲", "fa", 42],
      ["४२", "hi", 42],
      ["๔๒", "th", 42],
      ["٣٫٥", "ar", 3.5],
      ["−7", "sv", -7],
      ["1.000", "es", 1000],
      ["1.000", "en", 1],
      ["1,000", "en", 1000],
      ["1 000,5", "fr", 1000.5],
      ["1e3", "en", undefined],
      ["0x10", "en", undefined],
      ["2²", "en", undefined],
      ["1 2", "en", undefined],
    ];
    assert.deepEqual(
      cases.map(([typed, locale]) => [typed, locale, parseNumber(typed, locale)]),
      cases,
    );
  });
});
