import { definePlugin, z } from "menuhall";
import { setUpCommands } from "./commands.ts";
import { Online, ONLINE_MENU } from "./online.ts";
import { Talk } from "./talk.ts";

export default definePlugin({
  settings: z.strictObject({
    maxLength: z.int().positive().default(2000).describe("The most characters in one line."),
    linesPerMinute: z.int().positive().default(60).describe("For each player."),
  }),

  setup(ctx) {
    const talk = new Talk(ctx);
    const online = new Online(ctx, talk);
    setUpCommands(ctx, talk, online);

    ctx.on("client:chat", async (line) => {
      await talk.send(line, line.convo, line.message);
      return true as const;
    });
    ctx.on("client:online", ({ user, ui, detailed }) => {
      if (!user.approved) user.speak("chat-not-approved");
      else if (detailed) ui.open(ONLINE_MENU);
      else user.speak(online.summary());
      return true as const;
    });

    ctx.list("online", () => online.entries());
    ctx.condition("hearsGlobal", ({ user }) => talk.hearsGlobal.get(user));
    ctx.action("toggleGlobal", ({ user }) => talk.hearsGlobal.set(user, !talk.hearsGlobal.get(user)));
  },
});
