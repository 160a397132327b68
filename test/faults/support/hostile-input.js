// What a monkey sends. It knows every id in the bundled menus, as anyone who reads the source would.
import fs from "node:fs";
import path from "node:path";
import { parse } from "yaml";
import { REPOSITORY } from "./server-process.js";

const menuFiles = [
  "menus",
  ...fs.readdirSync(path.join(REPOSITORY, "plugins")).map((name) => `plugins/${name}/menus`),
]
  .map((folder) => path.join(REPOSITORY, folder))
  .filter(fs.existsSync)
  .flatMap((folder) =>
    fs.readdirSync(folder).map((file) => parse(fs.readFileSync(path.join(folder, file), "utf8"))),
  );

const declared = menuFiles.flatMap(({ menus = {}, extend = {} }) => [
  ...Object.entries(menus).map(([menu, { items = [] }]) => [menu, items]),
  ...Object.entries(extend),
]);
const MENUS = [
  ...new Set(declared.map(([menu]) => menu)),
  "confirm",
  "choose",
  "toggles",
  "paragraphs",
  "__proto__",
];
const itemsOf = (menu) =>
  declared.flatMap(([id, items]) => (id === menu ? items.flatMap((item) => item.id ?? []) : []));
const ITEMS = new Map(MENUS.map((menu) => [menu, itemsOf(menu)]));
const GUESSES = [
  "vault",
  "rules",
  "rules:en",
  "en",
  "es",
  "1",
  "2",
  "Witness",
  "yes",
  "e2",
  "back",
  "",
  "constructor",
];
const KEYS = [
  ...menuFiles.flatMap(({ keybinds = [] }) => keybinds.flatMap(({ key }) => key ?? [])),
  "backspace",
  "space",
  "x",
];
const EDITORS = ["vault", "rules", "../rules", "local", "__proto__"].flatMap((slug) =>
  ["en", "es", "fr", "../en"].map((locale) => `documents:${locale}:${slug}`),
);
const COMMANDS = ["help", "who", "admins", "broadcast", "global", "set_table_pw", "__proto__"];
const TEXTS = [
  ...["hello there", "zanzibar", "Witness", "rules", "vault", "e", "1", "es", "a long enough password"],
  ...[
    "",
    " ",
    "../../menuhall",
    "CON",
    "游戏规则",
    "قواعد",
    "{ $name }",
    "__proto__",
    "constructor",
    "'; DROP TABLE users; --",
  ],
  ...[
    "<b>",
    "(",
    "\\",
    "\0",
    "\ud800",
    "\ufeff\ufeff",
    "a\r\nb\rc",
    "# Title\n\n[x](doc:vault) [y](doc:rules#%)",
    "x".repeat(300),
  ],
];
const ODD_VALUES = [null, true, -1, 1e99, 0.5, "", [], {}, ["a"], { toString: 1 }, "x".repeat(2000)];

/** What a real client could send to this screen. */
export function valid(dice, screen) {
  const { type, menu_id, items, input_id, dialog_id } = screen;
  const text = dice.pick(TEXTS);
  if (type === "request_input")
    return { type: "editbox", input_id, text, link: dice.pick(screen.links ?? [])?.target };
  if (type === "document_editor")
    return { type, dialog_id, action: dice.pick(["save", "save", "draft", "cancel"]), content: text };
  // Logging out is slow and leads nowhere, and a board is mostly squares that cannot be used.
  const usable = items.filter(({ id, disabled }) => (id !== "logout" && !disabled) || dice.below(30) === 0);
  const selection_id = dice.pick(usable)?.id;
  const roll = dice.below(24);
  if (roll < 2) return { type: "escape", menu_id };
  if (roll === 2) return { ...keyPress(dice), menu_id, menu_item_id: selection_id };
  if (roll === 3) return { type: "focus", menu_id, selection_id };
  if (roll === 4) return aside(dice);
  return { type, menu_id, selection: items.findIndex(({ id }) => id === selection_id) + 1, selection_id };
}

/** Well formed, but about things that the player was never shown. */
export function forged(dice, screen) {
  const menu_id = dice.below(2) ? screen.menu_id : dice.pick(MENUS);
  const item = dice.pick((dice.below(3) && ITEMS.get(menu_id?.split("~")[0])) || GUESSES);
  const text = dice.pick(TEXTS);
  return dice.pick([
    { type: "menu", menu_id, selection_id: item === "logout" ? "admin" : item },
    {
      type: "menu",
      menu_id,
      selection_id: `${dice.pick(ITEMS.get(menu_id) ?? GUESSES)}:${dice.pick(GUESSES)}`,
      args: { document: "vault" },
    },
    { type: "menu", menu_id, selection: dice.below(30) - 2 },
    { type: "focus", menu_id, selection_id: item },
    { ...keyPress(dice), menu_id, menu_item_id: item },
    {
      type: "editbox",
      input_id: dice.below(2) ? undefined : `input_${dice.below(99)}`,
      text,
      link: "doc:vault",
    },
    {
      type: "document_editor",
      dialog_id: dice.pick(EDITORS),
      action: dice.pick(["save", "draft"]),
      content: text,
    },
    { type: "authorize", username: "Witness", session_token: text, role: "owner" },
    { type: "register", username: "Usurper", password: text, owner_code: text, role: "owner" },
    { type: "refresh_session", refresh_token: text },
    aside(dice),
  ]);
}

/** A packet with a field of the wrong kind or none, cut short, or no packet at all. */
export function malformed(dice, screen) {
  const packet = dice.pick([valid, forged])(dice, screen);
  const json = JSON.stringify(packet);
  return dice.pick([
    { ...packet, [dice.pick(Object.keys(packet))]: dice.pick(ODD_VALUES) },
    { ...packet, [dice.pick(Object.keys(packet))]: undefined },
    json.slice(0, dice.below(json.length)),
    JSON.stringify(dice.pick(ODD_VALUES)),
    Buffer.from(Array.from({ length: dice.below(20) }, () => dice.below(256))),
  ]);
}

function keyPress(dice) {
  const held = String(dice.pick(KEYS)).split("+");
  return {
    type: "keybind",
    key: held.at(-1),
    control: held.includes("ctrl"),
    alt: held.includes("alt"),
    shift: held.includes("shift"),
  };
}

function aside(dice) {
  const [command, message] = [dice.pick(COMMANDS), dice.pick(TEXTS)];
  return dice.pick([
    { type: "chat", convo: dice.pick(["local", "global"]), message },
    { type: "chat", message: `/${command} ${message}` },
    { type: "slash_command", command, args: message },
    { type: `${command}_cmd`, message },
    { type: dice.pick(["list_online", "list_online_with_games"]) },
  ]);
}
