import { read, repository } from "./cli.js";

/** A page's code blocks, in order. One that its reader is to save says `file=PATH` after its language. */
export function blocksIn(page) {
  const blocks = read(repository, page).matchAll(/^```(\w+)(?: file=(\S+))?\n(.*?)^```$/gms);
  return Array.from(blocks, ([, language, file, text]) => ({ language, file, text }));
}

/** The files that a page has its reader write, by path in the server folder. A later version replaces an earlier one. */
export function filesIn(page) {
  return Object.fromEntries(blocksIn(page).flatMap(({ file, text }) => (file ? [[file, text]] : [])));
}

/** A page's `menuhall` commands, less that word, in order. */
export function commandsIn(page) {
  return Array.from(read(repository, page).matchAll(/^menuhall (.+)$/gm), ([, command]) => command);
}

export const tutorialFiles = filesIn("docs/first-plugin.md");
export const tutorialCommands = commandsIn("docs/first-plugin.md");
