import type { AsideInput } from "../session/client.ts";
import { handleAside } from "../session/input.ts";
import type { Connection } from "./connection.ts";
import type { Logins } from "./login.ts";
import type { Packet } from "./packets.ts";

/** Sends a packet on to whatever deals with it: the login, a plugin's hook, or the player's screen. */
export function route(connection: Connection, packet: Packet, logins: Logins): void {
  const { session, dialect } = connection;
  if (dialect.isEcho(packet)) return;
  if (packet.type === "ping") return connection.send({ type: "pong" });
  if (packet.type === "authorize" || packet.type === "register" || packet.type === "refresh_session")
    return void logins.handle(connection, packet);
  if (!session) return;
  switch (packet.type) {
    case "chat": {
      // The v11 web client sends commands as chat.
      const [, name, text] = /^\/(\S{1,100})\s*(.*)$/s.exec(packet.message.trim()) ?? [];
      const line = { kind: "chat", convo: packet.convo ?? "local", message: packet.message } as const;
      return handleAside(session, name ? command(name, text) : line);
    }
    case "slash_command":
      return handleAside(session, command(packet.command.replace(/^\//, ""), packet.args?.trim()));
    case "list_online":
    case "list_online_with_games":
      return handleAside(session, { kind: "online", detailed: packet.type === "list_online_with_games" });
    default: {
      const input = dialect.read(packet);
      if (input) session.receive(input);
    }
  }
}

const command = (name: string, text = ""): AsideInput => ({
  kind: "command",
  name: name.toLowerCase(),
  text,
});
