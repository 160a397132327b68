import fc from "fast-check";
import assert from "node:assert/strict";
import { networkOf, Proxies } from "../../core/net/address.ts";
import { hasTooManyValues } from "../../core/net/meter.ts";
import { parsePacket } from "../../core/net/packets.ts";

const SEEDED = { seed: 11, numRuns: 2000 };

describe("the packet parser", () => {
  const types = [
    "authorize",
    "register",
    "menu",
    "keybind",
    "editbox",
    "document_editor",
    "chat",
    "x_cmd",
    "toString",
  ];
  const fields = [
    "username",
    "password",
    "menu_id",
    "selection",
    "key",
    "text",
    "message",
    "action",
    "__proto__",
  ];
  const packets = fc
    .tuple(
      fc.constantFrom(...types),
      fc.dictionary(fc.constantFrom(...fields), fc.jsonValue({ maxDepth: 1 })),
    )
    .map(([type, rest]) => JSON.stringify({ ...rest, type }));

  it("never throws, and lets nothing through but flat values", () => {
    const isFlat = (json) => {
      const packet = parsePacket(json);
      if (packet === "ignored") return;
      assert.equal(typeof packet.type, "string");
      for (const value of Object.values(packet)) assert.ok(value === null || typeof value !== "object");
    };
    fc.assert(fc.property(fc.oneof(packets, fc.json(), fc.string()), isFlat), SEEDED);
  });

  it("counts the values of a packet, and nothing inside its strings", () => {
    const text = fc.string({ unit: fc.constantFrom(...'"\\[{,é\n') });
    const counts = (sample, length) => {
      const json = JSON.stringify([sample.repeat(200), ...Array(length - 1).fill(sample)]);
      assert.equal(hasTooManyValues(Buffer.from(json)), length > 1000);
    };
    fc.assert(fc.property(text, fc.constantFrom(1, 1000, 1001), counts), { ...SEEDED, numRuns: 200 });
  });
});

describe("a client's address", () => {
  const proxies = new Proxies(["10.0.0.0/8", "::1"]);
  const clientOf = (remoteAddress, header) =>
    proxies.clientOf({ socket: { remoteAddress }, headers: { "x-forwarded-for": header } });

  it("is read from the right, through declared proxies only", () => {
    assert.equal(clientOf("::ffff:10.0.0.1", "192.0.2.9, 192.0.2.1, 10.0.0.2"), "192.0.2.1");
    assert.equal(clientOf("::1", "192.0.2.1:4711"), "192.0.2.1");
    assert.equal(clientOf("::1", "[2001:db8::1]:4711"), "2001:db8::1");
    assert.equal(clientOf("::1", "192.0.2.1, unknown"), "::1");
    assert.equal(clientOf("::1", undefined), "::1");
  });

  it("is not changed by anything that the client writes itself", () => {
    const claims = fc.array(fc.oneof(fc.ipV4(), fc.ipV6(), fc.string())).map(String);
    const holds = (claim) => {
      assert.equal(clientOf("192.0.2.1", claim), "192.0.2.1");
      assert.equal(clientOf("10.0.0.1", `${claim}, 192.0.2.1`), "192.0.2.1");
      assert.equal(typeof networkOf(clientOf("10.0.0.1", claim)), "string");
    };
    fc.assert(fc.property(claims, holds), SEEDED);
  });

  it("counts with the rest of its /64, in IPv6", () => {
    const network = networkOf("2001:db8::1");
    for (const same of ["2001:DB8:0:0:ffff::2", "2001:0db8::1.2.3.4", "2001:db8::1%eth0"])
      assert.equal(networkOf(same), network);
    assert.notEqual(networkOf("2001:db8:0:1::1"), network);
    assert.equal(networkOf("::ffff:192.0.2.1"), "192.0.2.1");
  });
});
