import type { ClientFamily } from "../../api/context.ts";
import type { KeyPress } from "../../api/user.ts";
import type { PacketOf } from "../packets.ts";
import type { Dialect, Line } from "./dialect.ts";
import { browserSends, MenuhallDialect, SUBPROTOCOL } from "./menuhall.ts";
import { DesktopDialect } from "./v11-desktop.ts";
import { V11WebDialect } from "./v11-web.ts";
import { v11Sends } from "./v11.ts";

export { SUBPROTOCOL };

/** What a client says of itself when it logs in. */
type Greeting = Pick<PacketOf<"authorize">, "client_type" | "platform">;

export function dialectFor(line: Line, subprotocol: string, greeting: Greeting = {}): Dialect {
  if (subprotocol === SUBPROTOCOL) return new MenuhallDialect(line);
  if (greeting.client_type?.toLowerCase() === "web") return new V11WebDialect(line);
  // The application always names its platform. A script has no reason to.
  return new DesktopDialect(line, !!greeting.platform);
}

export function clientsThatKeep(press: KeyPress): ClientFamily[] {
  const families: ClientFamily[] = [];
  if (!v11Sends(press)) families.push("v11");
  if (!browserSends(press)) families.push("browser");
  return families;
}
