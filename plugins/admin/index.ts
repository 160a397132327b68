import { definePlugin } from "menuhall";
import { setUpAccounts } from "./accounts.ts";
import { setUpAnnouncements } from "./announcements.ts";
import { setUpPasswords } from "./passwords.ts";
import { setUpPlugins } from "./plugins.ts";
import { trackStaff } from "./staff.ts";

export default definePlugin({
  setup(ctx) {
    const onlineStaff = trackStaff(ctx);
    setUpAccounts(ctx, onlineStaff);
    setUpPasswords(ctx);
    setUpAnnouncements(ctx, onlineStaff);
    setUpPlugins(ctx);
  },
});
