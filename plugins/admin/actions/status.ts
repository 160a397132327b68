import { duration, msg, timeAgo, type Context } from "menuhall";

const MINUTE_MILLISECONDS = 60_000;

/** How the server is doing. Other plugins add their own lines to `admin_status`. */
export function setUpStatus(ctx: Context): void {
  const { server } = ctx;
  ctx.vars("version", () => ({ version: server.version }));
  ctx.vars("uptime", () => ({
    time: duration(Math.ceil((ctx.now() - server.startedAt) / MINUTE_MILLISECONDS) * MINUTE_MILLISECONDS),
  }));
  ctx.vars("players", () => ({ count: ctx.users().filter(({ connected }) => connected).length }));
  ctx.vars("faultCount", () => ({ count: server.faults().length }));
  ctx.list("faults", () =>
    server.faults().map(({ time, message }, index) => ({
      id: `fault_${index}`,
      text: msg("item-with-value", { text: timeAgo(Date.now() - time), value: message }),
    })),
  );
}
