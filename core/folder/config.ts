import path from "node:path";
import { z } from "zod";
import { readTextOrEmpty } from "../files/text.ts";
import { YamlNode } from "../files/yaml.ts";
import { reporting, type Fault, type Report } from "../kernel/fault.ts";
import { LONGEST_TIMER } from "../kernel/scope.ts";
import { DEFAULT_LANGUAGES, languageMistake, toLocale } from "../locale/languages.ts";

const count = (fallback: number, description: string) =>
  z.int().positive().default(fallback).describe(description);

/** Any longer, and the timer would fire at once. It is nearly 25 days. */
const withinTimer = (seconds: number) => Math.min(seconds, Math.floor(LONGEST_TIMER / 1000));

/** Past its `formRange`, a limit could shut out the owner who would have to mend it. */
const limitsSchema = z.strictObject({
  loginsPerMinute: count(30, "Password logins and failed token logins, for each address.").meta({
    formRange: { min: 5 },
  }),
  registrationsPerMinute: count(5, "New accounts, for each address."),
  connectionsPerAddress: count(50, "Open connections, for each address.").meta({ formRange: { min: 5 } }),
  packetsPerSecond: count(50, "Packets a second, for each connection.").meta({ formRange: { min: 10 } }),
  packetBytes: count(4_000_000, "The largest packet that a client may send.").meta({
    formRange: { min: 65_536, max: 100_000_000 },
  }),
  unreadBytes: count(
    8_000_000,
    "What may wait for a client that has stopped reading, before it is dropped.",
  ).meta({ formRange: { min: 1_000_000 } }),
  anonymousConnections: count(2000, "Connections that have not logged in yet, on the whole server.").meta({
    formRange: { min: 20 },
  }),
  loginSeconds: count(30, "How long a connection may take to log in.")
    .overwrite(withinTimer)
    .meta({ formRange: { min: 10 } }),
  heartbeatSeconds: z
    .number()
    .positive()
    .default(30)
    .describe("Between pings. A client that misses one is dropped.")
    .overwrite(withinTimer)
    .meta({ formRange: { min: 5 } }),
  reconnectSeconds: z
    .number()
    .nonnegative()
    .default(300)
    .describe("How long a dropped player's place is held.")
    .overwrite(withinTimer),
  saveSeconds: z
    .number()
    .nonnegative()
    .default(15)
    .describe("How long a stopping server waits for players to save what they are writing.")
    .meta({ formRange: { max: 600 } }),
  setupSeconds: z
    .number()
    .positive()
    .default(15)
    .describe("How long a plugin may take to load or unload.")
    .overwrite(withinTimer)
    .meta({ formRange: { min: 5 } }),
});

export const configSchema = z.strictObject({
  host: z.string().default("127.0.0.1").describe("The address to listen on. 0.0.0.0 lets other machines in."),
  port: z.int().min(0).max(65535).default(8000),
  registration: z.enum(["open", "approval", "closed"]).default("open"),
  languages: z
    .array(z.string().refine(toLocale, "Expected a language code such as en or pt-BR"))
    .min(1)
    .default(DEFAULT_LANGUAGES)
    .transform((codes) => [...new Set(codes.map((code) => toLocale(code)!))]),
  tls: z
    .strictObject({ cert: z.string(), key: z.string() })
    .optional()
    .meta({ description: "PEM files, for HTTPS and WSS.", fileOnly: true }),
  proxies: z
    .array(
      z.union(
        [z.ipv4(), z.ipv6(), z.cidrv4(), z.cidrv6()],
        "Expected an IP address or a range such as 10.0.0.0/8",
      ),
    )
    .default([])
    .meta({ description: "The proxies whose X-Forwarded-For header is believed.", fileOnly: true }),
  log: z.enum(["debug", "info", "warn", "error", "silent"]).default("info"),
  limits: limitsSchema.prefault({}),
  plugins: z
    .record(
      z.string(),
      z.union(
        [z.boolean(), z.null(), z.looseObject({ enabled: z.boolean().optional() })],
        "Expected true, false or a map of settings",
      ),
    )
    .nullish()
    .transform((plugins) => plugins ?? {}),
});

/** `menuhall.yaml`, with its defaults filled in. */
export type Config = z.infer<typeof configSchema> & { source: YamlNode };

export function configFile(serverDir: string): string {
  return path.join(serverDir, "menuhall.yaml");
}

/** Throws if the file is faulty. Given `report`, it tells that instead, and faulty keys get their defaults. */
export function readConfig(serverDir: string, report?: Report): Config {
  const file = configFile(serverDir);
  const read = () => YamlNode.parse(readTextOrEmpty(file).text, file);
  if (!report) return validated(read());
  const source = reporting(report, read) ?? YamlNode.parse("", file);
  source.validate(configSchema, report);
  const sound = source
    .children()
    .filter(([key, { value }]) => source.holding({ [key]: value }).validate(configSchema, () => undefined));
  return validated(source.holding(Object.fromEntries(sound.map(([key, { value }]) => [key, value]))));
}

export function parseConfig(text: string, file: string): Config {
  return validated(YamlNode.parse(text, file));
}

const validated = (source: YamlNode): Config => ({ ...source.require(configSchema), source });

/** The saved settings that a running server cannot take up. */
export function needingRestart(saved: Config, running: Config): string[] {
  return (["host", "port"] as const).filter((key) => saved[key] !== running[key]);
}

/** `name: false` turns a plugin off, and so does `enabled: false` among its settings. */
export function isEnabled(config: Config, key: string): boolean {
  const entry = config.plugins[key];
  return typeof entry === "boolean" ? entry : entry?.enabled !== false;
}

/** A plugin's own settings, still to be validated. */
export function settingsOf(config: Config, key: string): YamlNode {
  const node = config.source.at("plugins", key);
  return node.value && typeof node.value === "object"
    ? node.without((name) => name === "enabled")
    : node.holding({});
}

/** What is valid in the settings, but is unlikely to be what was meant. */
export function doubtsIn({ source }: Config): Fault[] {
  const languages = source
    .at("languages")
    .children()
    .flatMap(([, node]) => {
      const mistake = languageMistake(node.asWritten());
      return mistake ? node.fault("language-unknown", mistake) : [];
    });
  return [...source.doubts(), ...languages];
}
