import { askServer, carryOut, isServerRunning, type Reply } from "../host/cli-requests.ts";
import { Fault } from "../kernel/fault.ts";
import type { Terminal } from "./terminal.ts";

type Request = Parameters<typeof carryOut>[1];

/** Has the running server carry out a request. Undefined if none is running. */
export async function askIfLive({ dir }: Terminal, request: Request): Promise<Reply | undefined> {
  if (!isServerRunning(dir)) return undefined;
  const reply = await askServer(dir, request);
  if (reply) return reply;
  throw new Fault(
    "server-silent",
    "The server that is running on this folder did not answer. Check its log, and try again.",
  );
}

/** With no server running, one that changes nothing but the settings stands in for it. */
export async function carryOutAnywhere(terminal: Terminal, request: Request): Promise<Reply> {
  return (
    (await askIfLive(terminal, request)) ??
    carryOut((await terminal.boot("inspect", { onFault: () => undefined })).controls, request)
  );
}
