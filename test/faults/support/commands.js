import { spawnSync } from "node:child_process";

/** Skips a test, saying why, unless a command succeeds here. Call it with mocha's `this`. */
export function needCommand(context, why, command, ...args) {
  if (spawnSync(command, args).status === 0) return;
  context.test.title += ` (skipped: ${why})`;
  context.skip();
}
