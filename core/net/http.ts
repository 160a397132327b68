import { readFileSync } from "node:fs";
import http, { type IncomingMessage, type ServerResponse } from "node:http";
import https from "node:https";
import path from "node:path";
import { createSecureContext } from "node:tls";
import type { Route } from "../api/context.ts";
import type { Config } from "../folder/config.ts";
import type { ErrorReporter } from "../host/errors.ts";
import { causeOf, Fault } from "../kernel/fault.ts";
import type { Registry } from "../kernel/registry.ts";

const HEALTH_PATH = "/health";

/** Reads the certificate and its key, and throws if they cannot be used together. */
export function readTls(
  serverDir: string,
  { tls, source }: Config,
): { cert: Buffer; key: Buffer } | undefined {
  if (!tls) return undefined;
  try {
    const read = (file: string) => readFileSync(path.resolve(serverDir, file));
    const pair = { cert: read(tls.cert), key: read(tls.key) };
    createSecureContext(pair);
    return pair;
  } catch (error) {
    throw source.at("tls").fault("tls", `Cannot use this certificate and key: ${causeOf(error)}.`);
  }
}

export function createHttpServer(
  serverDir: string,
  config: Config,
  routes: Registry<Route>,
  errors: ErrorReporter,
): http.Server {
  const answer = (request: IncomingMessage, response: ServerResponse) =>
    void serve(routes, errors, request, response);
  const options = { ...patienceOf(config), connectionsCheckingInterval: 1000 };
  const pair = readTls(serverDir, config);
  if (!pair) return http.createServer(options, answer);
  return https.createServer({ ...options, handshakeTimeout: options.headersTimeout, ...pair }, answer);
}

/** A socket that never finishes its request gets no longer than one that never logs in. */
export function patienceOf({ limits }: Config) {
  return { headersTimeout: limits.loginSeconds * 1000, requestTimeout: limits.loginSeconds * 1000 };
}

/** Node hands over every request that offers an upgrade, such as to HTTP/2. One that we do not take is an ordinary one. */
export function answerWithoutUpgrading(server: http.Server, request: IncomingMessage): void {
  const socket = request.socket.on("error", () => undefined);
  const response = Object.assign(new http.ServerResponse(request), { shouldKeepAlive: false });
  response.assignSocket(socket);
  server.emit(
    "request",
    request,
    response.on("finish", () => socket.destroySoon()),
  );
}

export function listen(server: http.Server, port: number, host: string): Promise<void> {
  return new Promise((resolve, reject) => {
    server.once("error", (error: NodeJS.ErrnoException) => {
      if (error.code === "EADDRINUSE")
        reject(
          new Fault(
            "port-in-use",
            `Port ${port} is in use. Stop what is using it, or choose another port in menuhall.yaml or with --port.`,
          ),
        );
      else reject(new Fault("cannot-listen", `Cannot listen on ${host}, port ${port}: ${causeOf(error)}.`));
    });
    server.listen({ port, host, backlog: 4096 }, resolve);
  });
}

async function serve(
  routes: Registry<Route>,
  errors: ErrorReporter,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const say = (status: number, headers = {}) =>
    void response
      .writeHead(status, { "content-type": "text/plain", ...headers })
      .end(`${http.STATUS_CODES[status]}\n`);
  response.setHeader("x-content-type-options", "nosniff");
  if (request.method !== "GET" && request.method !== "HEAD") return say(405, { allow: "GET, HEAD" });
  const target = `http://menuhall${request.url}`;
  if (!request.url?.startsWith("/") || !URL.canParse(target)) return say(400);
  const url = new URL(target);
  if (url.pathname === HEALTH_PATH) return say(200, { "cache-control": "no-store" });

  const covers = (pattern: string) => pattern.endsWith("/*") && url.pathname.startsWith(pattern.slice(0, -1));
  const longest = () => [...routes.keys()].filter(covers).sort((a, b) => b.length - a.length)[0];
  const pattern = routes.has(url.pathname) ? url.pathname : longest();
  if (pattern === undefined) return say(404);
  try {
    await routes.get(pattern)?.(request, response, url);
  } catch (error) {
    errors.blame(routes.ownerOf(pattern) ?? "menuhall", `route ${pattern}`, error);
    if (response.headersSent) response.destroy();
    else say(500);
  }
}
