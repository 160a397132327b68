import { boot, plugin } from "./server.js";

export const MARKUP = "<img src=x onerror=window.ran=true>";

const GUIDE = `# Guide

Start with [the rules](doc:rules), or [a missing page](doc:missing), or [the web](https://example.org/).

### Skipped level

- one
- **two**

| Piece | Worth |
| ----- | ----- |
| Pawn  | 1     |

${MARKUP}

<script>window.ran = true</script>

[run](javascript:window.ran=true) ![a picture](https://example.org/picture.png)
`;

const menus = `
extend:
  main_menu:
    - { id: kinds, label: Kinds, open: kinds, before: options }
    - { id: words, label: Words, open: words, before: options }
    - { id: board, label: Board, open: board, before: options }
    - { id: ask, label: Ask, run: show.ask, before: options }
    - { id: read, label: Read, run: show.read, before: options }
    - { id: edit, label: Edit, run: show.edit, before: options }
    - { id: markup, label: Markup, run: show.markup, before: options }
menus:
  kinds:
    label: Kinds
    items:
      - { id: lamp, label: Lamp, toggle: show.lit, run: show.flip }
      - { id: colour, label: Colour, value: show.colour, run: show.hello }
      - { id: vault, label: Vault, disabled: { reason: { label: It is locked. } }, run: show.hello }
      - { id: hello, label: Hello, run: show.hello }
      - { id: deeper, label: Deeper, open: words }
  words:
    label: Words
    items:
      - { each: show.words, run: show.hello }
  board:
    label: Board
    typeahead: false
    items:
      - { each: show.cells, run: show.pick }
`;

const setup = `
const state = {
  lit: false, picked: "", keys: [], answers: [], drafts: [], late: [], saved: "Hola",
  words: ["Apple", "Apricot", "Banana split", "Banana bread", "Éclair", "Яблоко", "قهوة", "游戏", "¿Qué?", "Żurek", "Melon", "Nut", "Olive"],
  ctx,
};
ctx.provide("show", state);
ctx.condition("lit", () => state.lit);
ctx.action("flip", () => void (state.lit = !state.lit));
ctx.value("colour", () => "green");
ctx.action("hello", ({ user }) => user.speak(literal("Hello.")));
ctx.list("words", () => state.words.map((word) => ({ id: word, label: word })));
ctx.list("cells", () => ["a2", "b2", "c2", "a1", "b1", "c1"].map((id, index) => ({
  id, args: { id }, label: id + (id === "a1" ? ", rook" : ", empty"),
  look: { glyph: id === "a1" ? "♜" : undefined, tone: "light", shade: index % 2 ? "dark" : "light", marks: id === state.picked ? ["selected"] : id === "c2" ? ["last"] : [] },
})));
ctx.action("pick", ({ user, args }) => user.speak(literal("Picked " + (state.picked = args.id) + ".")));
ctx.on("menu:render", (layout) => {
  if (layout.menu === "board") layout.columns = 3;
  if (layout.menu === "kinds") layout.rows.find((row) => row.id === "hello").key = "Control+M";
});
ctx.on("client:key", ({ user, key, control, alt, shift }) => {
  const held = [control && "ctrl", alt && "alt", shift && "shift", key].filter(Boolean).join("+");
  state.keys.push(held + " on " + user.screens.at(-1).focus);
});
ctx.on("client:chat", ({ user, convo, message }) => {
  for (const other of ctx.users()) other.chat({ convo, message, sender: user.name, locale: user.locale });
  return true;
});
ctx.on("client:lateText", ({ id, text }) => void state.late.push(id + ": " + text));
ctx.action("ask", async ({ ui }) => {
  state.answers.push(await ui.input(literal("First name?")));
  state.answers.push(await ui.input(literal("Secret?"), { secret: true }));
  state.answers.push(await ui.input(literal("Story?"), { multiline: true }));
});
ctx.action("read", async ({ ui }) => {
  const page = {
    text: ${JSON.stringify(GUIDE)}, lang: "en", markdown: true,
    links: [{ target: "doc:rules", label: "Rules" }],
    images: [{ src: "/web/icon.svg", alt: "An arch" }],
  };
  if ((await ui.view(literal("Guide"), page))?.link === "doc:rules")
    await ui.view(literal("Rules"), { text: "قواعد اللعبة", lang: "ar" });
});
ctx.action("edit", async ({ ui }) => {
  const source = { text: "Hello", label: literal("English"), lang: "en" };
  const options = { id: "greeting", text: state.saved, label: literal("Spanish"), lang: "es", source };
  state.saved = (await ui.edit(literal("Translate"), { ...options, onText: (text) => state.drafts.push(text) })) ?? state.saved;
});
ctx.action("markup", ({ ui }) => ui.choose(literal(${JSON.stringify(MARKUP)}), [{ id: "x", label: ${JSON.stringify(MARKUP)} }]));
`;

/** A server with the web client and a plugin that shows every kind of screen. Its state is `server.service("show")`. */
export function bootShowcase(settings) {
  return boot({ plugins: ["web"], settings, files: plugin("show", { menus, setup }) });
}
