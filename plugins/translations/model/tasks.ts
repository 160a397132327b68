// The work that a large or hostile text could make slow. It runs on a thread of its own.
export { lineUp } from "./alignment.ts";
export { assemble } from "./assembly.ts";
export { sourceInGit } from "./earlier-source.ts";
