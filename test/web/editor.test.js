import assert from "node:assert/strict";
import { enter, eventually, useBrowser } from "../support/browser.js";
import { bootShowcase } from "../support/showcase.js";

describe("web client: the editor", () => {
  useBrowser();
  let server, show, ana;
  const asks = (name) => ana.page.getByRole("dialog", { name }).waitFor();
  const storedDraft = () => ana.page.evaluate(() => localStorage.getItem("menuhall.draft.Ana"));

  beforeEach(async () => {
    server = await bootShowcase();
    show = server.service("show");
    ana = await enter(server, "Ana");
    await ana.choose("Edit");
    await ana.isOn("Spanish");
    await ana.press("End");
  });

  it("takes the browser's Back button as closing a question, however often it is pressed", async () => {
    const back = async () => {
      await ana.page.waitForFunction(() => history.state?.depth > 0);
      await ana.page.evaluate(() => history.back());
    };
    await ana.press("!", "Control+s");
    await asks("Save your changes?");
    for (let round = 0; round < 4; round++) {
      await back();
      await ana.isOn("Spanish");
      await back();
      await asks("Discard your changes?");
      await ana.isOn("No");
    }
    await ana.press("Enter");
    await eventually(() => ana.value(), "Hola!");
  });

  it("has the source beside the text, and saves only a change, after asking", async () => {
    const source = ana.page.getByRole("textbox", { name: "English" });
    assert.equal(await source.inputValue(), "Hello");
    const browser = await ana.page.context().newCDPSession(ana.page);
    const { nodes } = await browser.send("Accessibility.getFullAXTree");
    const { properties } = nodes.find(
      ({ role, name }) => role.value === "textbox" && name.value === "English",
    );
    assert.equal(properties.find(({ name }) => name === "readonly").value.value, true);
    assert.equal((await source.boundingBox()).y, (await ana.page.locator(":focus").boundingBox()).y);

    await ana.tabTo("Save");
    await ana.press("Enter");
    await ana.hears("Nothing has changed.");
    await ana.press("Shift+Tab", "!", "Control+s");
    await asks("Save your changes?");
    await ana.press("Escape");
    await ana.isOn("Spanish");
    assert.equal(show.saved, "Hola");

    await ana.press("Tab", "Enter");
    await ana.isOn("Yes");
    await ana.press("Enter");
    await ana.isOn("Edit");
    assert.equal(show.saved, "Hola!");
    assert.equal(await storedDraft(), null);
  });

  it("takes Escape and the browser's Back as Cancel, and asks first", async () => {
    await ana.press("!", "Escape");
    await asks("Discard your changes?");
    await ana.isOn("No");
    await ana.press("Enter");
    await ana.isOn("Spanish");
    await ana.page.goBack();
    await asks("Discard your changes?");
    await ana.press("Shift+Tab", "Enter");
    await ana.isOn("Edit");
    await ana.press("Enter");
    await ana.isOn("Spanish");
    assert.equal(await ana.value(), "Hola");
    assert.deepEqual(show.late, []);
  });

  it("sends what is typed as it goes, and keeps it through a dropped connection and a reload", async () => {
    await ana.type(" a");
    await eventually(() => show.drafts.at(-1), "Hola a");
    ana.loseConnection("Ana");
    await ana.type(" todos");
    await ana.hears("Connected again.");
    await ana.type(".");
    await ana.page.reload();
    await ana.isOn("Spanish");
    assert.equal(await ana.value(), "Hola a todos.");
    await ana.press("Control+s");
    await ana.isOn("Yes");
    await ana.press("Enter");
    await eventually(() => show.saved, "Hola a todos.");
  });

  it("knows its own text when the line drops before the server can say that it has it", async () => {
    show.drafts.push = () => {
      delete show.drafts.push;
      ana.loseConnection("Ana");
    };
    await ana.type(" a");
    await eventually(() => Object.hasOwn(show.drafts, "push"), false);
    await ana.type(" todos");
    await ana.hears("Connected again.");
    await eventually(() => show.drafts.at(-1), "Hola a todos");
    await ana.isOn("Spanish");
  });

  for (const [typed, answer, text] of [
    ["", undefined, "Hola, de otro"],
    [" sin red", "The text from this device", "Hola a sin red"],
  ]) {
    it(
      typed
        ? "asks which text to go on from, when both this device and another have written"
        : "takes up what another device has written since",
      async () => {
        await ana.type(" a");
        await eventually(async () => JSON.parse(await storedDraft()).base, undefined);
        if (typed) await ana.type(typed);
        await ana.page.goto("about:blank");
        const other = await server.join("Ana", { client: "menuhall" });
        await other.send({
          type: "document_editor",
          dialog_id: other.screen.id,
          action: "draft",
          content: "Hola, de otro",
        });
        await ana.page.goto(server.url);
        if (answer) await ana.page.getByRole("button", { name: answer }).click();
        await ana.isOn("Spanish");
        assert.equal(await ana.value(), text);
        await eventually(() => show.drafts.at(-1), text);
      },
    );
  }

  it("hands the server its text when a restart has closed the editor", async () => {
    await server.restart(() => ana.type(" otra vez"));
    await ana.page.reload();
    await ana.sees("Main menu");
    await eventually(() => server.service("show").late, ["greeting: Hola otra vez"]);
    await eventually(storedDraft, null);
  });
});
