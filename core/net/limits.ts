// The limits on what one connection may send.
import type { Socket } from "node:net";
import type { Config } from "../folder/config.ts";
import { msg } from "../locale/text.ts";
import type { Connection } from "./connection.ts";
import { hasTooManyValues } from "./meter.ts";
import { parsePacket, type Packet } from "./packets.ts";

/** All that a client may send before it has logged in. */
const ANONYMOUS_BYTES = 65_536;
const TOO_MANY_VALUES = { type: "malformed", cause: "JSON" } as const;

/** The packet in some data, unless it is malformed or over a limit, in which case the client is told. */
export function packetWithin(limits: Config["limits"], connection: Connection, data: Buffer): Packet | void {
  const pace = connection.meter.count(data.length, limits);
  if (pace === "flood") return connection.expel("too-fast");
  if (pace === "first-over") connection.tell("too-fast");
  const packet = hasTooManyValues(data) ? TOO_MANY_VALUES : parsePacket(data.toString());
  if (packet === "ignored") return;
  // Over the limit, typed text is still taken: a refusal must not cost anyone their work.
  if (pace !== "within" && packet.type !== "editbox" && packet.type !== "document_editor") return;
  return packet.type === "malformed"
    ? connection.tell(msg("packet-malformed", { cause: packet.cause }))
    : packet;
}

/** Holds a connection to a little time and a few bytes, until the function that this returns is called. */
export function watchAnonymous(connection: Connection, stream: Socket, seconds: number): () => void {
  const timer = setTimeout(() => connection.refuse("login-too-slow"), seconds * 1000);
  // Counted on the stream, because ws would gather a whole packet of the largest size before handing it over.
  const weigh = () => {
    if (stream.bytesRead <= ANONYMOUS_BYTES) return;
    connection.refuseOversized(ANONYMOUS_BYTES);
    connection.socket.pause();
  };
  const stop = () => {
    clearTimeout(timer);
    stream.off("data", weigh);
  };
  stream.on("data", weigh);
  return stop;
}
