import { Store } from "../store.ts";

/** Which of the page's own two dialogs is open. */
export const panel = new Store<{ open: "settings" | "keys" | undefined }>({ open: undefined });
