import { keep, recall } from "../storage.ts";
import type { Tokens } from "./protocol.ts";

const KEY = "tokens";

/** Whether the login is to outlast this tab. */
let lasting = !recall(KEY, "sessionStorage");
/** For a browser that stores nothing. */
let held: Tokens | undefined;

const place = () => (lasting ? "localStorage" : "sessionStorage");

/** Read afresh each time, since another tab may have traded them for new ones. */
export function savedTokens(): Tokens | undefined {
  const stored = recall<Tokens>(KEY, place());
  return stored && (!held || held.username === stored.username) ? stored : held;
}

export function saveTokens({ username, session_token, session_expires_at, refresh_token }: Tokens): void {
  held = { username, session_token, session_expires_at, refresh_token };
  keep(KEY, held, place());
}

export function forgetTokens(): void {
  if (recall<Tokens>(KEY, place())?.username === savedTokens()?.username) keep(KEY, undefined, place());
  held = undefined;
}

/** Chooses where the next tokens go. */
export function stayLoggedIn(stay: boolean): void {
  if (stay) keep(KEY, undefined, "sessionStorage");
  lasting = stay;
}
