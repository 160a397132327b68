// The ways through the Documents menus that several scripts take.

/** Goes back to the main menu from wherever the player is. */
export async function goHome(wire) {
  for (let steps = 0; wire.screen.menu_id?.split("~")[0] !== "main_menu"; steps++) {
    if (steps > 100) throw new Error(`There is no way back from ${JSON.stringify(wire.screen)}`);
    await wire.back();
  }
}

/** Opens the action menu of the document with this title. */
export async function openDocument(wire, title) {
  await goHome(wire);
  await wire.choose("documents", "all", new RegExp(`^${title}\\b`));
}

/** From a document's action menu, opens its English text and gives back what is in the editor. */
export async function openEditor(wire) {
  await wire.select("edit");
  const isEditor = ({ type }) => type === "document_editor";
  if (!isEditor(await wire.next((packet) => isEditor(packet) || packet.menu_id === "language"))) {
    await wire.select(/^English/);
    await wire.next(isEditor);
  }
  return wire.screen.content;
}

/** Opens the menu of the player's draft of the document with this title. */
export async function openDraft(wire, title) {
  await goHome(wire);
  await wire.choose("documents", "drafts", new RegExp(`^${title}\\b`));
}

/** Waits for speech that matches, and for the screen that follows it. */
export async function outcome(wire, pattern) {
  const text = await wire.hear(pattern);
  await wire.nextScreen();
  return text;
}
