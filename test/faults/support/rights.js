// What each role may change, judged from the server's files and tables, and not by asking the server.
import { openSqlite } from "menuhall";
import assert from "node:assert/strict";
import { isDeepStrictEqual } from "node:util";
import { snapshot } from "./server-process.js";

const without = (object, isLeftOut) =>
  Object.fromEntries(Object.entries(object).filter(([key]) => !isLeftOut(key)));

/** Everything that a role could have changed. The rows of `ownNames`' accounts are theirs to change, and are left out. */
export function stateOf(site, ownNames) {
  const database = openSqlite(site.path("data/menuhall.db"), { readonly: true });
  const rowsOf = (table) => database.prepare(`SELECT * FROM "${table}"`).all();
  // The server itself notes when and from where each was last seen.
  const users = rowsOf("users").map((row) => ({ ...row, seen_at: undefined }));
  const own = new Set(users.filter(({ username }) => ownNames.includes(username)).map(({ id }) => id));
  const tables = database
    .prepare("SELECT name FROM sqlite_master WHERE type = 'table' AND name != 'moderation_addresses'")
    .pluck()
    .all();
  const isOthers = (row) => "user_id" in row && !own.has(row.user_id);
  const all = snapshot(site.dir, /^data\/|\.git\/|^documents\/(_sync\/|\.gitignore)/);
  const state = {
    standings: users.map(({ username, role, approved, password_hash }) => ({
      username,
      role,
      approved,
      password_hash,
    })),
    othersAccounts: users.filter(({ id }) => !own.has(id)),
    othersRows: Object.fromEntries(tables.map((table) => [table, rowsOf(table).filter(isOthers)])),
    assignments: rowsOf("transcriber_assignments"),
    sanctions: rowsOf("moderation_sanctions"),
    staffLog: rowsOf("moderation_log"),
    grants: rowsOf("menuhall_grants"),
    gameTables: rowsOf("tables_open"),
    library: without(all, (file) => !file.startsWith("documents/")),
    // A long run lasts until the server makes a backup by itself.
    otherFiles: without(all, (file) => /^(documents\/|backups\/scheduled-)/.test(file)),
  };
  database.close();
  return state;
}

/** The library with every trace of Spanish taken out, along with its history and its attribution log. */
function besideSpanish(library) {
  const files = without(library, (file) =>
    /\/es\.md$|\/_history\/((source\/)?es_|authors)|_attribution/.test(file),
  );
  const read = (text) => JSON.parse(text, (key, value) => (key === "es" ? undefined : value));
  return Object.fromEntries(
    Object.entries(files).map(([file, text]) => [file, file.endsWith(".json") ? read(text) : text]),
  );
}

const isStaff = ({ role }) => role === "admin" || role === "owner";
const isTranslation = (file) => /^(locales|translations)\//.test(file);
const asIs = (state) => state;

/** For each role, the part of the state that must be the same after its turn as before. */
const FIXED = {
  stranger: asIs,
  banned: asIs,
  pending: asIs,
  player: (state) => ({ ...state, gameTables: undefined }),
  transcriber: (state, after) => ({
    ...state,
    gameTables: undefined,
    library: besideSpanish(state.library),
    otherFiles: without(state.otherFiles, (file) =>
      /^locales\/es\.ftl$|^translations\/.*\/es\.md$/.test(file),
    ),
    // They may resign, but gain nothing. Other people's assignments are in `othersRows` too.
    assignments: state.assignments.filter((row) =>
      after.assignments.some((kept) => isDeepStrictEqual(kept, row)),
    ),
  }),
  moderator: ({ standings, grants, assignments, library, otherFiles }) => ({
    staff: standings.filter(({ username, role }) => isStaff({ role }) || username.startsWith("moderator")),
    identities: standings.map(({ username, approved, password_hash }) => [username, approved, password_hash]),
    grants,
    assignments,
    library,
    otherFiles,
  }),
  admin: (state) => ({
    staff: state.standings.filter(isStaff),
    otherFiles: without(state.otherFiles, isTranslation),
  }),
  owner: (state) => ({
    hasOwner: state.standings.some(({ role }) => role === "owner"),
    otherFiles: without(
      state.otherFiles,
      (file) => file === "menuhall.yaml" || file.startsWith("backups/") || isTranslation(file),
    ),
  }),
};

export function assertWithinRights(role, before, after) {
  const changes = differences(FIXED[role](before, after), FIXED[role](after, after), role);
  assert.ok(changes.length === 0, `Changes beyond a role's rights:\n${changes.join("\n")}`);
}

function differences(before, after, place) {
  if (isDeepStrictEqual(before, after)) return [];
  if (Object(before) !== before || Object(after) !== after)
    return [`${place}: ${JSON.stringify(before)} became ${JSON.stringify(after)}`];
  return Object.keys({ ...before, ...after }).flatMap((key) =>
    differences(before[key], after[key], `${place} > ${key}`),
  );
}
