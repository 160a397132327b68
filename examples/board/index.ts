import { eq, gt } from "drizzle-orm";
import { integer, sqliteTable, text } from "drizzle-orm/sqlite-core";
import { definePlugin, literal, msg, z } from "menuhall";

const DAY = 24 * 60 * 60 * 1000;

const notices = sqliteTable("board_notices", {
  id: integer().primaryKey(),
  userId: integer("user_id").notNull(),
  title: text().notNull(),
  body: text().notNull(),
  kind: text().notNull(),
  anonymous: integer({ mode: "boolean" }).notNull(),
  until: integer().notNull(),
});

type Args = { notice: typeof notices.$inferSelect };

export default definePlugin({
  settings: z.strictObject({
    maxDays: z.int().min(1).default(30).describe("The longest that a notice may stay up."),
  }),

  setup(ctx) {
    const form = z.object({
      title: z.string().min(1).max(80),
      body: z.string().max(2000).default(""),
      days: z.int().min(1).max(ctx.settings.maxDays).default(1),
      kind: z.enum(["sale", "event"]).default("sale"),
      anonymous: z.boolean().default(false),
    });
    const current = () => ctx.db.select().from(notices).where(gt(notices.until, ctx.now())).all();

    ctx.list("notices", () =>
      current().map((notice) => ({
        id: String(notice.id),
        label: notice.title,
        value: msg(`board-post-kind-${notice.kind}`),
        args: { notice, title: notice.title },
      })),
    );
    ctx.condition<Args>("isUp", ({ args }) => current().some(({ id }) => id === args.notice.id));
    ctx.condition<Args>("isMine", ({ user, args }) => args.notice.userId === user.id);

    ctx.action("post", async ({ user, ui }) => {
      const answers = await ui.form("board-post", form);
      if (!answers) return;
      const notice = { ...answers, userId: user.id, until: ctx.now() + answers.days * DAY };
      ctx.db.insert(notices).values(notice).run();
      user.play("board/pin.wav");
      user.speak("board-posted");
      ctx.refresh("board_menu");
    });

    ctx.action<Args>("read", ({ user, ui, args: { notice } }) => {
      const name = notice.anonymous ? msg("board-somebody") : ctx.accounts.get(notice.userId)?.name;
      return ui.view(literal(notice.title), user.format("board-notice", { body: notice.body, name }));
    });

    ctx.action<Args>("remove", ({ user, ui, args }) => {
      ctx.db.delete(notices).where(eq(notices.id, args.notice.id)).run();
      ui.close();
      user.speak("board-removed");
      ctx.refresh();
    });
  },
});
