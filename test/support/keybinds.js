import { boot, plugin } from "./server.js";

const MENUS = `
menus:
  bell_menu:
    label: Bells
    when: approved
    items:
      - { id: ring, label: Ring, run: bell.ring, args: { sound: ding } }
      - { id: gong, label: Gong, when: admin, run: bell.ring, args: { sound: gong } }
      - { id: alarm, label: Alarm, confirm: { label: "Really?" }, run: bell.ring, args: { sound: clang } }
      - { id: cracked, label: Cracked, disabled: { reason: { label: It is cracked. } }, run: bell.ring }
extend:
  main_menu:
    - { id: bells, label: Bells, open: bell_menu }
`;

/** A plugin with these keybinds. Each is laid over one that rings a bell, "ding", on Control+B. */
export function bellPlugin(...keybinds) {
  const lines = keybinds.map((fields, index) => {
    const defaults = {
      id: `key${index}`,
      name: { label: `Bell ${index}` },
      key: "ctrl+b",
      actions: ["bell_menu.ring"],
    };
    return `  - ${JSON.stringify({ ...defaults, ...fields })}\n`;
  });
  return plugin("bell", {
    menus: `${MENUS}keybinds:\n${lines.join("")}`,
    setup: `
      ctx.action("ring", ({ user, args }) => user.speak(literal(args.sound)));
      ctx.condition("isBen", ({ user }) => user.name === "Ben");`,
  });
}

/** Ana at the main menu of a server with those keybinds, and chess. */
export async function bootBells(...keybinds) {
  const server = await boot({ plugins: ["keybinds", "chess"], files: bellPlugin(...keybinds) });
  return { server, ana: await server.join("Ana") };
}

/** What a player hears on pressing a key. */
export async function hearKey(player, key = "ctrl+b") {
  player.heard();
  await player.press(key);
  return player.heard().join(" ");
}
