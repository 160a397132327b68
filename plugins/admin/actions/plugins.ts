import {
  causeOf,
  listOf,
  literal,
  msg,
  Refusal,
  type Context,
  type Entry,
  type PluginStatus,
} from "menuhall";

type PluginArgs = { plugin: string };

/** The owner's list of plugins, where each can be turned on and off while the server runs. */
export function setUpPlugins(ctx: Context): void {
  const statusOf = (name: string) => ctx.plugins().find((status) => status.name === name);
  const those = (names: readonly string[], state: PluginStatus["state"]) =>
    ctx
      .plugins()
      .flatMap((status) => (names.includes(status.name) && status.state === state ? status.name : []));

  /** Turning one of these off can take away the owner's way of turning it on again. */
  const lockOuts = new Map([
    [ctx.name, "admin-self-off-confirm"],
    ["web", "admin-web-off-confirm"],
  ]);

  ctx.list("plugins", () =>
    ctx
      .plugins()
      .map(({ name, state }) => ({
        id: name,
        label: name,
        value: msg(`admin-state-${state}`),
        args: { plugin: name },
      }))
      .sort((a, b) => a.id.localeCompare(b.id, "en")),
  );

  ctx.condition<PluginArgs>("pluginExists", ({ args }) => statusOf(args.plugin) !== undefined);

  // One that waits or has failed can be tried again, or turned off for good.
  ctx.list<PluginArgs>("pluginSwitch", ({ args }) => {
    const state = statusOf(args.plugin)?.state;
    const on = { id: "enable", text: "admin-turn-on", args: { on: true } };
    const off = { id: "disable", text: "admin-turn-off", args: { on: false } };
    return state === "on" ? [off] : state === "off" ? [on] : state ? [on, off] : [];
  });

  ctx.list<PluginArgs>("pluginFacts", ({ args }) => {
    const status = statusOf(args.plugin);
    if (!status) return [];
    const { description, version, cause, requires, requiredBy } = status;
    const facts: Record<string, Entry["text"] | false> = {
      cause: cause && msg("admin-plugin-cause", { cause }),
      description: description && literal(description),
      version: version && msg("admin-plugin-version", { version }),
      requires: requires.length > 0 && msg("admin-plugin-requires", { names: listOf(requires) }),
      required_by: requiredBy.length > 0 && msg("admin-plugin-required-by", { names: listOf(requiredBy) }),
    };
    return Object.entries(facts).flatMap(([id, text]) => (text ? { id, text } : []));
  });

  ctx.action<PluginArgs & { on: boolean }>("switchPlugin", async ({ user, ui, args: { plugin, on } }) => {
    const status = statusOf(plugin);
    if (!status) throw new Refusal("item-gone");
    const affected = () => (on ? those(status.requires, "off") : those(status.requiredBy, "on"));
    const others = affected();
    const variables = { plugin, count: others.length, names: listOf(others) };
    if (!on || others.length > 0) {
      const question = on ? "admin-on-confirm" : (lockOuts.get(plugin) ?? "admin-off-confirm");
      const writers = () =>
        on ? [] : [plugin, ...affected()].flatMap(ctx.server.writers).map(({ name }) => name);
      const asked = msg(question, variables);
      const warned = msg("admin-off-writers", { names: listOf(writers()), question: asked });
      const about = () => [affected(), writers()];
      if (!(await ui.confirm(writers().length > 0 ? warned : asked, { about }))) return;
    }
    // Put into words now, since this plugin's own messages go if it is the one that is turned off.
    const done = literal(user.format(on ? "admin-turned-on" : "admin-turned-off", variables));
    await ctx.switchPlugin(plugin, on).catch((error: unknown) => {
      throw new Refusal("admin-switch-failed", { cause: causeOf(error) });
    });
    ctx.log.info({ by: user.name, switched: plugin, on }, "Plugin switched");
    void ctx.emit("admin:acted", { by: user, step: on ? "pluginOn" : "pluginOff", detail: plugin });
    user.speak(done);
    ui.focus(on ? "disable" : "enable", "admin_plugin");
  });
}
