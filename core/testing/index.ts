// All that `import ... from "menuhall/testing"` gives.
export { startServer, stopServers } from "./server.ts";
export type { JoinOptions, TestServer, TestServerOptions } from "./server.ts";
export type { TestItem, TestPacket, TestPlayer, TestScreen } from "./player.ts";
