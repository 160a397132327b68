import { Ajv2020 } from "ajv/dist/2020.js";
import { startServer, stopServers } from "menuhall/testing";
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** PlayPalace's real library and packet schema. They are not part of this repository, and may be absent. */
export const samples = fileURLToPath(new URL("../../../shared/samples/playpalace/", import.meta.url));
const hasSamples = existsSync(samples);

/** Skips a test, saying why, unless the samples are there. Call it with mocha's `this`. */
export function needSamples(context) {
  if (hasSamples) return;
  context.test.title += " (skipped: the PlayPalace samples are not beside this clone)";
  context.skip();
}

const checkerFor = (file) =>
  hasSamples &&
  new Ajv2020({ strict: false }).compile(JSON.parse(readFileSync(samples + file)).server_to_client);
const checkers = { web: checkerFor("packet_schema.json"), desktop: checkerFor("packet_schema.desktop.json") };

function checkPacket(packet, client) {
  if (client === "menuhall") return;
  const isV11Packet = checkers[client];
  if (Object.values(packet).includes(null) || (isV11Packet && !isV11Packet(packet))) {
    throw new Error(`A v11 client would drop ${JSON.stringify(packet)}`);
  }
}

/** `startServer`, with every packet to a v11 client checked against the real schema. It stops after the test. */
export function boot(options) {
  return startServer({ onPacket: checkPacket, ...options });
}

/** The files of a plugin in the server folder, for `boot({ files })`. `setup` is the body of its set-up function. */
export function plugin(name, { setup, menus, messages, manifest = "", files = {} } = {}) {
  const code = `import { definePlugin, literal, msg, Refusal, z } from "menuhall";
export default definePlugin({ async setup(ctx) { ${setup} } });`;
  const all = {
    "plugin.yaml": `name: ${name}\nversion: 1.0.0\n${manifest}`,
    ...(setup !== undefined && { "index.ts": code }),
    ...(menus && { "menus/menus.yaml": menus }),
    ...(messages && { "locales/en.ftl": messages }),
    ...files,
  };
  return Object.fromEntries(Object.entries(all).map(([file, text]) => [`plugins/${name}/${file}`, text]));
}

export const mochaHooks = { afterEach: stopServers };
