import { read, repository } from "./cli.js";

/** The files that a page has its reader write, by path in the server folder. Each block says `file=PATH` after its language. */
export function filesIn(page) {
  const blocks = read(repository, page).matchAll(/^```\w+ file=(\S+)\n(.*?)^```$/gms);
  return Object.fromEntries(Array.from(blocks, ([, file, text]) => [file, text]));
}

export const tutorialFiles = filesIn("docs/first-plugin.md");

/** The tutorial's `menuhall` commands, less that word, in order. */
export const tutorialCommands = Array.from(
  read(repository, "docs/first-plugin.md").matchAll(/^menuhall (.+)$/gm),
  ([, command]) => command,
);
