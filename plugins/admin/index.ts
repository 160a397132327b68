import { definePlugin } from "menuhall";
import { setUpAccounts } from "./actions/accounts.ts";
import { setUpAnnouncements } from "./actions/announcements.ts";
import { setUpPasswords } from "./actions/passwords.ts";
import { setUpPlugins } from "./actions/plugins.ts";
import { setUpRoles } from "./actions/roles.ts";
import { setUpRestart } from "./actions/restart.ts";
import { setUpSettings } from "./actions/settings.ts";
import { setUpStatus } from "./actions/status.ts";
import { setUpOnlineStaff } from "./actions/online-staff.ts";

export default definePlugin({
  setup(ctx) {
    const onlineStaff = setUpOnlineStaff(ctx);
    setUpAccounts(ctx, onlineStaff);
    setUpRoles(ctx);
    setUpPasswords(ctx);
    setUpAnnouncements(ctx, onlineStaff);
    setUpPlugins(ctx);
    setUpSettings(ctx);
    setUpStatus(ctx);
    setUpRestart(ctx);
  },
});
