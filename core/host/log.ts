import { pino, type Logger } from "pino";

export interface LogDestination {
  write(line: string): void;
}

const SECRETS = ["password", "session_token", "refresh_token", "owner_code"];

/** JSON lines on standard error, which leaves standard output to the plain lines that people read. */
export function createLog(level: string, destination: LogDestination = process.stderr): Logger {
  return pino(
    {
      level,
      base: undefined,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (name) => ({ level: name }) },
      // The core logs none of these. This catches a plugin that logs a whole packet or form.
      redact: [...SECRETS, ...SECRETS.map((key) => `*.${key}`)],
    },
    destination,
  );
}
