import type { IncomingMessage } from "node:http";
import { BlockList, isIP } from "node:net";

const familyOf = (address: string) => (isIP(address) === 6 ? "ipv6" : "ipv4");
const plain = (address: string) => address.trim().replace(/^::ffff:(?=\d+\.)/i, "");

/** Gives the way to tell whose request it is. Anyone can write a forwarding header, so only a declared proxy's counts. */
export function addressReader(proxies: readonly string[]): (request: IncomingMessage) => string {
  const trusted = new BlockList();
  for (const proxy of proxies) {
    const [address = "", prefix] = proxy.split("/");
    if (prefix) trusted.addSubnet(address, Number(prefix), familyOf(address));
    else trusted.addAddress(address, familyOf(address));
  }
  return (request) => {
    let address = plain(request.socket.remoteAddress ?? "");
    if (proxies.length === 0) return address;
    // Each proxy appends the address that it heard from, so the truth runs from the right.
    const hops = String(request.headers["x-forwarded-for"] ?? "")
      .split(",")
      .map(plain);
    while (isIP(address) && trusted.check(address, familyOf(address)) && isIP(hops.at(-1) ?? ""))
      address = hops.pop()!;
    return address;
  };
}
