import { render } from "preact";
import { App } from "./app.tsx";
import { followWakeRequests } from "./device.ts";
import { focusIsLost, focusPlace } from "./focus.ts";
import { takeKeyAnywhere } from "./keys/own-keys.ts";
import { connection, resume } from "./net/connection.ts";
import { ownerCode } from "./screens/login.tsx";
import { startSession } from "./session.ts";
import { startNarrator } from "./speech/narrator.ts";

startSession();
startNarrator();
followWakeRequests();
addEventListener("keydown", takeKeyAnywhere, true);
if (!ownerCode()) resume();
render(<App />, document.getElementById("app")!);

// The owner's code is spent, and should not be bookmarked.
connection.watch(({ phase }) => {
  if (phase === "in" && ownerCode()) history.replaceState(history.state, "", location.pathname);
});
// Pasting the owner's link into a tab that is already here would load nothing.
addEventListener("hashchange", () => ownerCode() && location.reload());

// After a click on nothing, or a wander in browse mode, the next key still acts on the player's place.
addEventListener("keydown", (event) => {
  if (event.key === "Escape" && (event.target as Element).closest(".bar")) return focusPlace();
  if (!focusIsLost() || event.ctrlKey || event.metaKey || event.altKey || /^(Tab|Shift)$/.test(event.key))
    return;
  focusPlace();
  if (!focusIsLost() && !document.activeElement!.dispatchEvent(new KeyboardEvent("keydown", event)))
    event.preventDefault();
});
