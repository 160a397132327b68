/** A client that sends this many times its allowance of packets in one second is not a person. */
const FLOOD_FACTOR = 5;
/** Room in one second for a draft, a save and a retry, each of the largest size. */
const LARGEST_PACKETS_PER_SECOND = 3;
const MAX_VALUES = 1000;

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const COMMA = 0x2c;
const BRACKET = 0x5b;
const BRACE = 0x7b;

/** `first-over` comes once a second at most, so that the warning is not a flood of its own. */
export type Pace = "within" | "first-over" | "over" | "flood";

/** Counts what one connection sends in each second. */
export class Meter {
  private second = 0;
  private packets = 0;
  private bytes = 0;

  count(bytes: number, limits: { packetsPerSecond: number; packetBytes: number }): Pace {
    const second = Math.floor(performance.now() / 1000);
    if (second !== this.second) [this.second, this.packets, this.bytes] = [second, 0, 0];
    const excess = ++this.packets - limits.packetsPerSecond;
    this.bytes += bytes;
    if (this.packets > limits.packetsPerSecond * FLOOD_FACTOR) return "flood";
    if (this.bytes > limits.packetBytes * LARGEST_PACKETS_PER_SECOND) return "flood";
    return excess <= 0 ? "within" : excess === 1 ? "first-over" : "over";
  }
}

/** Megabytes of text parse in milliseconds, but megabytes of `[[[` take a second. A real packet has few values. */
export function hasTooManyValues(json: Buffer): boolean {
  if (json.length <= MAX_VALUES) return false;
  let [values, strings] = [0, 0];
  for (let index = 0; index < json.length; index++) {
    const byte = json[index];
    // A key and its value are two strings at most.
    if (byte === QUOTE && ++strings > 2 * MAX_VALUES + 2) return true;
    if (byte === QUOTE) index = endOfString(json, index + 1);
    else if ((byte === COMMA || byte === BRACKET || byte === BRACE) && ++values > MAX_VALUES) return true;
  }
  return false;
}

function endOfString(json: Buffer, start: number): number {
  const quote = json.indexOf(QUOTE, start);
  if (quote < 0) return json.length;
  if (json[quote - 1] !== BACKSLASH) return quote;
  let index = start;
  for (const { length } = json; index < length && json[index] !== QUOTE;)
    index += json[index] === BACKSLASH ? 2 : 1;
  return index;
}
