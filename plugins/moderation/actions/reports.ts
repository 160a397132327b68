import { eq } from "drizzle-orm";
import { msg, Refusal, timeAgo, type Context, type Query, type User } from "menuhall";
import type {} from "menuhall/plugins/admin";
import { mayReadReport, MODERATOR, Rank, rankHeldBy } from "../model/ranks.ts";
import { oneLine, type RecentLines } from "../model/recent-lines.ts";
import type { Sanctions } from "../model/sanctions.ts";
import { reports } from "../model/tables.ts";
import { targetOf, type PlayerArgs } from "./players.ts";

const MAX_OPEN = 5;
const MAX_LENGTH = 1000;

type Report = typeof reports.$inferSelect;

/** A player's report of another, from making it to closing it. */
export function setUpReports(ctx: Context, sanctions: Sanctions, lines: RecentLines): void {
  const { db, accounts, roles } = ctx;
  const nameOf = (id: number | null) => accounts.get(id ?? 0)?.name ?? msg("moderation-someone-gone");

  function maySee(user: User, { aboutId }: Report): boolean {
    const about = accounts.get(aboutId);
    return mayReadReport(roles, user, about ? rankHeldBy(roles, sanctions, about) : Rank.owner);
  }
  const openFor = (user: User) =>
    (user.has(MODERATOR) ? db.select().from(reports).all() : []).filter((report) => maySee(user, report));
  const shown = ({ user, args }: Query<{ report: number }>) => {
    const report = db.select().from(reports).where(eq(reports.id, args.report)).get();
    return report && maySee(user, report) ? report : undefined;
  };
  const factsOf = ({ aboutId, reporterId, reason, at }: Report) => ({
    name: nameOf(aboutId),
    reporter: nameOf(reporterId),
    reason,
    when: timeAgo(ctx.now() - at),
  });
  // Deleting an account takes the reports about it from the database before this plugin hears of that.
  const readParties = () =>
    db.select({ aboutId: reports.aboutId, reporterId: reports.reporterId }).from(reports).all();
  let parties = readParties();
  function refresh(): void {
    parties = readParties();
    for (const menu of ["moderation_menu", "moderation_reports", "moderation_report"]) ctx.refresh(menu);
  }

  /** The names in a player's reports that were closed while they were away. */
  const untold = ctx.preference<string[]>("untoldReports", []);
  function tellReporter(id: number, name: string): void {
    const reporter = ctx.user(id);
    if (reporter?.connected) reporter.speak("moderation-report-dealt-with", { name }, "activity");
    else untold.set({ id }, [...untold.get({ id }), name]);
  }

  ctx.action<PlayerArgs>("report", async (call) => {
    const { user, ui, args } = call;
    const own = db.select().from(reports).where(eq(reports.reporterId, user.id)).all();
    if (own.some(({ aboutId }) => aboutId === args.account)) throw new Refusal("moderation-reported-already");
    if (own.length >= MAX_OPEN) throw new Refusal("moderation-too-many-reports");
    // Taken now, before more chat can push them out.
    const evidence = lines.forReport(args.account, user.id);
    const typed = await ui.input(msg("moderation-report-prompt", { name: targetOf(ctx, call).name }), {
      maxLength: MAX_LENGTH,
    });
    if (!typed) return;
    const values = {
      at: ctx.now(),
      reporterId: user.id,
      aboutId: args.account,
      reason: oneLine(typed),
      lines: evidence,
    };
    const report = db.insert(reports).values(values).returning().get();
    user.speak("moderation-report-sent");
    for (const other of ctx.users().filter((each) => each !== user && maySee(each, report))) {
      other.play("notify.ogg");
      other.speak("moderation-new-report", factsOf(report), "activity");
    }
    refresh();
  });

  ctx.vars("reportCount", ({ user }) => ({ count: openFor(user).length }));
  ctx.list("reports", ({ user }) =>
    openFor(user).map((report) => ({
      id: `report_${report.id}`,
      text: msg("moderation-report-line", factsOf(report)),
      args: { report: report.id, account: report.aboutId },
    })),
  );
  ctx.condition<{ report: number }>("reportIsOpen", (query) => shown(query) !== undefined);
  ctx.list<{ report: number }>("reportFacts", (query) => {
    const report = shown(query)!;
    const said = report.lines.map((message, index) => ({
      id: `line_${index + 1}`,
      text: msg("moderation-report-said", { name: nameOf(report.aboutId), message }),
    }));
    return [{ id: "reason", text: msg("moderation-report-reason", factsOf(report)) }, ...said];
  });

  ctx.action<PlayerArgs & { report: number }>("closeReport", (call) => {
    const { id, reporterId, reason } = shown(call)!;
    const target = targetOf(ctx, call);
    db.delete(reports).where(eq(reports.id, id)).run();
    void ctx.emit("admin:acted", { by: call.user, step: "closeReport", target, detail: reason });
    call.user.speak("moderation-report-closed");
    call.ui.close("moderation_report");
    if (reporterId !== null && reporterId !== call.user.id) tellReporter(reporterId, target.name);
    refresh();
  });

  ctx.on("account:changed", ({ before, after }) => {
    if (!before || after) return;
    const ended = parties.filter(({ aboutId }) => aboutId === before.id);
    for (const { reporterId } of ended)
      if (reporterId !== null && accounts.get(reporterId)) tellReporter(reporterId, before.name);
    if (ended.length > 0) refresh();
  });

  ctx.on("user:login", ({ user, resumed }) => {
    const count = resumed ? 0 : openFor(user).length;
    if (count > 0) user.speak("moderation-reports-waiting", { count }, "activity");
    const names = untold.get(user);
    for (const name of names) user.speak("moderation-report-dealt-with", { name }, "activity");
    if (names.length > 0) untold.set(user, []);
  });
}
