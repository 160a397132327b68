// The tasks that run git, read the whole library or build a ZIP. They run on a thread of their own.
export { exportPending } from "./export.ts";
export { compare, findPending } from "./pending.ts";
export { discard, fetchUpstream, sync } from "./sync.ts";
