import assert from "node:assert/strict";
import { createHook } from "node:async_hooks";
import path from "node:path";
import { bundledPlugins, repository } from "../support/cli.js";
import { boot, plugin } from "../support/server.js";

const CYCLES = 12;

describe(`turning a plugin off and on ${CYCLES} times`, () => {
  /** Every timer that a plugin's code has made, through `ctx` or behind its back. */
  const timers = new Set();
  const spy = createHook({
    init(_id, type, _trigger, timer) {
      if (type === "Timeout" && /[\\/]plugins[\\/]/.test(new Error().stack)) timers.add(timer);
    },
  });
  beforeEach(() => spy.enable());
  afterEach(() => {
    spy.disable();
    for (const timer of timers) clearTimeout(timer);
    timers.clear();
  });

  function countsOf({ host }) {
    const registries = [
      ...Object.values(host.registries.providers),
      host.registries.services,
      host.registries.routes,
      host.registries.commands,
      host.registries.options,
      host.registries.yamlKeys,
    ];
    return {
      taps: host.hooks.taps,
      timers: [...timers].filter((timer) => !timer._destroyed).length,
      menus: host.running.menus.size,
      items: [...host.running.menus.values()].flatMap(({ items }) => items).length,
      messages: host.running.catalog.ids.size,
      registered: registries.map(({ size }) => size),
      cleanUps: Object.fromEntries(host.plugins.known.map(({ name, scope }) => [name, scope?.size])),
      processListeners: process.eventNames().map((name) => process.listenerCount(name)),
    };
  }

  async function cycle(name, options) {
    const server = await boot({ copy: { documents: path.join(repository, "documents") }, ...options });
    const olga = await server.join("Olga", { role: "owner" });
    // Once beforehand, so that a timer that only the login set off is in neither count.
    for (const on of [false, true]) await server.switchPlugin(name, on);
    const before = { ...countsOf(server), screen: olga.texts };
    for (let count = 0; count < CYCLES; count++) {
      await server.switchPlugin(name, false);
      assert.equal(server.host.plugins.get(name).scope, undefined);
      await server.switchPlugin(name, true);
    }
    const after = { ...countsOf(server), screen: olga.texts };
    // A timer that fires once may have done so meanwhile. Only a gain is a leak.
    for (const [name, size] of Object.entries(before.cleanUps))
      if (after.cleanUps[name] < size) after.cleanUps[name] = size;
    return [{ ...after, timers: Math.max(after.timers, before.timers) }, before];
  }

  for (const name of bundledPlugins) {
    it(`leaves the same taps, timers and menus for ${name}`, async () =>
      assert.deepEqual(...(await cycle(name))));
  }

  it("would notice a timer that a plugin leaks", async () => {
    const files = plugin("leaky", { setup: "setInterval(() => {}, 1e6).unref();" });
    const [after, before] = await cycle("leaky", { plugins: [], files });
    assert.equal(after.timers - before.timers, CYCLES);
  });
});
