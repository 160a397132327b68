import { Store } from "../store.ts";
import { t } from "../words.ts";
import { Line } from "./line.ts";
import type { Disconnect, Greeting, Incoming, Outgoing } from "./protocol.ts";
import { forgetTokens, savedTokens, saveTokens } from "./tokens.ts";

const FIRST_RETRY_MILLISECONDS = 500;
const LAST_RETRY_MILLISECONDS = 15_000;

interface Status {
  /** `entering` is a login from the form; `returning` is one by token, which is tried until the server answers. */
  phase: "out" | "entering" | "returning" | "in";
  username: string | undefined;
  /** Why the player is out, or why they are waiting. */
  notice: string | undefined;
  /** Set if the notice has been spoken already, as it is just before a player is sent away. */
  isHeard?: boolean;
  /** Whether the present line was opened from the login form. */
  isByForm?: boolean;
}

export const connection = new Store<Status>({ phase: "out", username: undefined, notice: undefined });

let line: Line | undefined;
let deliver: (packet: Incoming) => void = () => {};
let failures = 0;
let retry: number | undefined;
let byToken: "session" | "refresh" | undefined;

export function onPacket(listener: typeof deliver): void {
  deliver = listener;
}

/** Gives whether it went. Nothing is queued: a key pressed on a dead line must not act a minute later. */
export function send(packet: Outgoing, onceRead?: () => void): boolean {
  if (connection.state.phase !== "in" || !line) return false;
  line.send(packet);
  if (onceRead) line.flush(onceRead);
  return true;
}

export function logIn(greeting: Greeting): void {
  byToken = undefined;
  connection.set({ phase: "entering", notice: undefined, isByForm: true });
  dial(greeting);
}

/** Logs in by token. The session token goes first, because it still works if the reply is lost. */
export function resume(skipSessionToken = false): void {
  const tokens = savedTokens();
  if (!tokens) return leave(undefined);
  byToken = !skipSessionToken && tokens.session_expires_at * 1000 > Date.now() ? "session" : "refresh";
  if (connection.state.phase === "out")
    connection.set({ phase: "returning", notice: undefined, isByForm: false });
  dial(
    byToken === "session"
      ? { type: "authorize", session_token: tokens.session_token }
      : { type: "refresh_session", refresh_token: tokens.refresh_token },
  );
}

function dial(greeting: Greeting): void {
  hangUp();
  line = new Line(greeting, { receive, lost: () => lost() });
}

function hangUp(): void {
  clearTimeout(retry);
  line?.close();
  line = undefined;
}

function receive(packet: Incoming): void {
  if (packet.type === "authorize_success" || packet.type === "refresh_session_success") {
    saveTokens(packet);
    failures = 0;
    connection.set({ phase: "in", username: packet.username, notice: undefined });
  }
  if (packet.type === "refresh_session_failure") {
    forgetTokens();
    leave(packet.message);
  } else if (packet.type === "disconnect") dismissed(packet);
  // A refusal is spoken, and then comes again with the disconnect.
  else if (connection.state.phase === "in") deliver(packet);
}

function dismissed({ reconnect, retry_after: seconds = 0, message, forget }: Disconnect): void {
  const { phase } = connection.state;
  if (reconnect && phase !== "entering") return lost(seconds * 1000);
  if (phase === "returning" && byToken === "session") return resume(true);
  if (forget) forgetTokens();
  leave(message, phase === "in");
}

function lost(atLeast = 0): void {
  if (connection.state.phase === "entering") return leave(t("unreachable"));
  hangUp();
  const backOff = Math.min(FIRST_RETRY_MILLISECONDS * 2 ** failures++, LAST_RETRY_MILLISECONDS);
  // Spread out, so that a restarted server is not met by everyone at once.
  retry = setTimeout(() => resume(), atLeast + backOff * (0.5 + Math.random()));
  connection.set({ phase: "returning", notice: t("reconnecting"), isByForm: false });
}

function leave(notice: string | undefined, isHeard = false): void {
  hangUp();
  connection.set({ phase: "out", username: undefined, notice, isHeard });
}

/** Cuts short the wait for the next try. */
export function retryNow(): void {
  if (connection.state.phase === "returning" && !line) resume();
}
