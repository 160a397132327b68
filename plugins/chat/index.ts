import { definePlugin, z } from "menuhall";
import { Online, setUpOnline } from "./actions/online.ts";
import { ChatSender, setUpSending } from "./actions/sender.ts";
import { setUpSlashCommands } from "./actions/slash-commands.ts";

export default definePlugin({
  settings: z.strictObject({
    maxLength: z.int().positive().default(2000).describe("The most characters in one line."),
    linesPerMinute: z.int().positive().default(60).describe("For each player."),
  }),

  setup(ctx) {
    const chat = new ChatSender(ctx);
    const online = new Online(ctx, chat);
    setUpSlashCommands(ctx, chat, online);
    setUpSending(ctx, chat);
    setUpOnline(ctx, online);
  },
});
