// The tasks that run git, read the whole library or build a ZIP. They run on a thread of their own.
export { exportPending } from "./model/export.ts";
export { compare, findPending } from "./model/pending.ts";
export { discard, fetchUpstream, sync } from "./model/sync.ts";
