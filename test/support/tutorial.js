import { read, repository } from "./cli.js";

const page = read(repository, "docs", "first-plugin.md");

/** The files that the tutorial has its reader write, by path in the server folder. */
export const tutorialFiles = Object.fromEntries(
  [...page.matchAll(/^```\w+ file=(\S+)\n(.*?)^```$/gms)].map(([, file, text]) => [file, text]),
);

/** Its `menuhall` commands, less that word, in order. */
export const tutorialCommands = [...page.matchAll(/^menuhall (.+)$/gm)].map(([, command]) => command);
