import { readFileSync } from "node:fs";

let languages;
let players = 0;

/** Gives each new player a way to look up replies, in English and Spanish by turns. */
export function nextPlayer() {
  languages ??= JSON.parse(readFileSync(process.argv[2], "utf8"));
  return languages[players++ % languages.length];
}

export function replyTo(replies, request) {
  return replies[request.selection_id ?? request.menu_id] ?? replies.first;
}

export function announce(server) {
  console.log(`Listening on http://127.0.0.1:${server.address().port}`);
}
