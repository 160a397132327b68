import assert from "node:assert/strict";
import { enter, eventually, useBrowser } from "../support/browser.js";
import { bootShowcase } from "../support/showcase.js";

describe("web client: typed text on a bad line", () => {
  useBrowser();
  let server, show, ana;

  beforeEach(async () => {
    server = await bootShowcase();
    show = server.service("show");
    ana = await enter(server, "Ana");
  });

  /** The page goes on sending, and nothing arrives until `release`. */
  const hold = () =>
    ana.page.evaluate(() => {
      const { send } = WebSocket.prototype;
      const held = [];
      WebSocket.prototype.send = function (data) {
        held.push(() => send.call(this, data));
      };
      window.release = (delivers) => {
        WebSocket.prototype.send = send;
        if (delivers) held.forEach((deliver) => deliver());
      };
    });
  const release = (delivers) => ana.page.evaluate((delivers) => window.release(delivers), delivers);
  const text = () => ana.page.inputValue(":focus");

  async function onAnotherDevice(act) {
    await ana.page.goto("about:blank");
    await act(await server.join("Ana", { client: "menuhall" }));
    await ana.page.goto(server.url);
  }

  it("has an answer that never arrived after a reload, and goes on from its end", async () => {
    await ana.choose("Ask");
    await ana.isOn("First name?");
    await hold();
    await ana.type("An");
    await ana.press("Enter");
    await ana.page.reload();
    await ana.isOn("First name?");
    await ana.type("a");
    assert.equal(await text(), "Ana");
  });

  it("gives the next box what was typed before it came", async () => {
    show.ctx.on("client:key", async ({ ui }) => {
      for (const prompt of ["back", "options"]) show.answers.push(await ui.input(prompt));
      return true;
    });
    await ana.press("Control+m");
    await ana.isOn("Back");
    await hold();
    await ana.type("one");
    await ana.press("Enter");
    await ana.type("tw");
    await release(true);
    await ana.isOn("Options");
    await ana.type("o");
    await ana.press("Enter");
    await eventually(() => show.answers, ["one", "two"]);
  });

  it("is told that its text is kept, when another device has answered the box", async () => {
    await ana.choose("Ask");
    await ana.isOn("First name?");
    await ana.type("Here");
    await onAnotherDevice((other) => other.answer("There"));
    await ana.hears(/not saved, but it is kept/);
  });

  it("has a line of chat back, if the connection drops before the server has read it", async () => {
    await ana.page.fill("#chat", "Read");
    await ana.page.press("#chat", "Enter");
    await ana.hears(/Read/);
    await hold();
    await ana.page.fill("#chat", "Lost");
    await ana.page.press("#chat", "Enter");
    await release(false);
    ana.loseConnection("Ana");
    await ana.hears(/may not have been sent/);
    assert.match(await ana.page.inputValue("#chat"), /Lost$/);
  });

  describe("in the editor, when another device has moved on", () => {
    const write = (other, action, content) =>
      other.send({ type: "document_editor", dialog_id: other.screen.id, action, content });

    beforeEach(async () => {
      await ana.choose("Edit");
      await ana.isOn("Spanish");
      await hold();
      await ana.press("End");
      await ana.type(" sin red");
    });

    for (const key of ["Space", "Escape"])
      it(`keeps both texts if the question is met with ${key}`, async () => {
        await onAnotherDevice((other) => write(other, "draft", "De otro"));
        await ana.isOn("Both, one after the other");
        await ana.press(key);
        await eventually(() => show.drafts.at(-1), "De otro\n\nHola sin red");
      });

    it("asks as well if that device has saved, and opened the text again", async () => {
      await onAnotherDevice(async (other) => {
        await write(other, "save", "Guardado");
        await other.choose("edit");
      });
      await ana.isOn("Both, one after the other");
    });

    it("hands the server its text if that device is in another editor", async () => {
      await onAnotherDevice(async (other) => {
        await write(other, "cancel");
        void show.ctx.ui(show.ctx.users()[0]).edit("options", { id: "other", text: "", label: "options" });
        await other.until(() => other.screen.id === "other");
      });
      await eventually(() => show.late, ["greeting: Hola sin red"]);
    });
  });
});
