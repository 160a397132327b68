import assert from "node:assert/strict";
import { PASSWORD } from "../faults/support/raw-client.js";

export const typesOf = (player) => player.packets.map(({ type }) => type);

/** The newest tokens that a scripted player was given. */
export const tokensOf = (player) => player.packets.findLast((packet) => packet.session_token);

/** Opens a new socket, sends one packet, and gives the player who did. */
async function knock(server, packet, client = "desktop") {
  const player = server.player(packet.username ?? "Anyone", { client });
  await player.open();
  await player.send(packet);
  return player;
}

export const authorize = (server, username, fields, client) =>
  knock(
    server,
    { type: "authorize", username, password: PASSWORD, client_type: "Desktop", ...fields },
    client,
  );

export const register = (server, username, fields, client) =>
  knock(server, { type: "register", username, password: PASSWORD, ...fields }, client);

export const resume = (server, { username, session_token }) =>
  knock(server, { type: "authorize", username, session_token });

export const refresh = (server, { refresh_token }) =>
  knock(server, { type: "refresh_session", refresh_token });

/** The one way of saying no that every v11 login form understands. */
export async function assertSentAway(player, why) {
  await player.until(() => !player.connected);
  const [speech, goodbye] = structuredClone(player.packets.slice(-2));
  delete goodbye.forget; // Only our own client gets this, which the schema check sees to.
  assert.equal(speech.type, "speak");
  assert.match(speech.text, why);
  const form = { reconnect: false, show_message: true, return_to_login: true };
  assert.deepEqual(goodbye, { type: "disconnect", ...form, message: speech.text });
}

/** Neither token of a pair opens a connection. */
export async function assertEnded(server, tokens) {
  await assertSentAway(await resume(server, tokens), /session has ended/);
  assert.deepEqual(typesOf(await refresh(server, tokens)), ["refresh_session_failure"]);
}
