import { causeOf, listOf, literal, msg, Refusal, type Context } from "menuhall";

interface Whose {
  /** With none, the server's own. */
  plugin?: string;
}

/** The owner's forms for `menuhall.yaml`, and Reload for what was edited by hand. */
export function setUpSettings(ctx: Context): void {
  const { server } = ctx;
  const failure = (error: unknown) => new Refusal("admin-switch-failed", { cause: causeOf(error) });

  ctx.condition<Whose>(
    "hasSettings",
    ({ args }) => ctx.plugins().find(({ name }) => name === args.plugin)?.hasSettings !== false,
  );

  ctx.action<Whose>("settings", async ({ user, ui, args: { plugin } }) => {
    const {
      schema,
      values: before,
      fileOnly,
      isEmpty,
    } = await server.settings(plugin).catch((error: unknown) => {
      throw failure(error);
    });
    if (fileOnly.length > 0) user.speak("admin-file-only", { names: listOf(fileOnly) });
    if (isEmpty) return void (fileOnly.length === 0 && user.speak("admin-no-settings"));
    const title = plugin ? msg("admin-plugin-settings-title", { plugin }) : "admin-settings";
    // A change that is undone comes back in the form, to be mended.
    for (
      let values: typeof before | undefined = before;
      (values = await ui.form(`${plugin ?? "admin"}-settings`, schema, { title, values }));
    ) {
      const writers = plugin
        ? [plugin, ...ctx.plugins().find(({ name }) => name === plugin)!.requiredBy].flatMap(
            ctx.server.writers,
          )
        : [];
      const question = msg("admin-off-writers", {
        names: listOf(writers.map(({ name }) => name)),
        question: msg("admin-settings-confirm"),
      });
      if (writers.length > 0 && !(await ui.confirm(question))) continue;
      try {
        const changed = await server.changeSettings(plugin, before, values);
        const detail = changed.map((name) => (plugin ? `${plugin}.${name}` : name)).join(", ");
        if (detail) ctx.log.info({ by: user.name, settings: detail }, "Settings changed");
        if (detail) void ctx.emit("admin:acted", { by: user, step: "settings", detail });
        return user.speak(detail ? "admin-settings-saved" : "admin-settings-same");
      } catch (error) {
        user.speak(failure(error).text);
      }
    }
  });

  ctx.action("reload", async ({ user }) => {
    // Put into words now, since the edit may be to turn this plugin off.
    const done = literal(user.format("admin-reloaded"));
    const before = ctx.plugins();
    const needRestart = await server.reload().catch((error: unknown) => {
      throw failure(error);
    });
    void ctx.emit("admin:acted", { by: user, step: "reload" });
    user.speak(done);
    const now = ctx.plugins();
    if (now.find(({ name }) => name === ctx.name)?.state !== "on") return;
    for (const { name, state, cause } of now) {
      if (state === "failed") user.speak("admin-plugin-failed", { plugin: name, cause });
      else if (before.find((each) => each.name === name)?.state !== state)
        user.speak("item-with-value", { text: name, value: msg(`admin-state-${state}`) });
    }
    if (needRestart.length > 0) user.speak("admin-needs-restart", { names: listOf(needRestart) });
  });
}
