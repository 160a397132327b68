import type { IncomingMessage } from "node:http";
import { BlockList, isIP, isIPv6 } from "node:net";

const familyOf = (address: string) => (isIPv6(address) ? "ipv6" : "ipv4");

/** An address without the port that some proxies add, and IPv4 without its IPv6 wrapping. */
function plain(address: string): string {
  const [, bracketed, dotted] = /^(?:\[(.*)\]|([\d.]+))(?::\d+)?$/.exec(address.trim()) ?? [];
  return (bracketed ?? dotted ?? address.trim()).replace(/^::ffff:(?=\d+\.)/i, "");
}

/** Tells whose request it is. Anyone can write a forwarding header, so only a declared proxy's counts. */
export class Proxies {
  private readonly declared = new BlockList();

  constructor(private readonly ranges: readonly string[]) {
    for (const range of ranges) {
      const [address = "", prefix] = range.split("/");
      if (prefix) this.declared.addSubnet(address, Number(prefix), familyOf(address));
      else this.declared.addAddress(address, familyOf(address));
    }
  }

  has(address: string): boolean {
    return this.ranges.length > 0 && isIP(address) > 0 && this.declared.check(address, familyOf(address));
  }

  clientOf({ socket, headers }: IncomingMessage): string {
    let address = plain(socket.remoteAddress ?? "");
    // Each proxy appends the address that it heard from, so the truth runs from the right.
    for (const hop of String(headers["x-forwarded-for"] ?? "")
      .split(",")
      .reverse()) {
      if (!this.has(address) || !isIP(plain(hop))) break;
      address = plain(hop);
    }
    return address;
  }
}

/** What the limits count by. One IPv6 subscriber has a whole /64 to pick addresses from. */
export function networkOf(address: string): string {
  if (!address.includes(":") || !isIPv6(plain(address))) return plain(address);
  const canonical = new URL(`http://[${address.replace(/%.*/, "")}]`).hostname.slice(1, -1);
  const [head = [], tail = []] = canonical.split("::").map((half) => half.split(":").filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill("0"), ...tail];
  return `${groups.slice(0, 4).join(":")}::/64`;
}

/** How many connections each network has open. */
export class ConnectionCounts {
  private readonly counts = new Map<string, number>();

  /** Gives the new count. */
  add(address: string, change: 1 | -1): number {
    const network = networkOf(address);
    const count = (this.counts.get(network) ?? 0) + change;
    if (count > 0) this.counts.set(network, count);
    else this.counts.delete(network);
    return count;
  }
}
