import assert from "node:assert/strict";
import { alert, bootAlerts } from "../support/alerts.js";
import { menuhall } from "../support/git.js";

describe("menuhall check, on alerts", () => {
  it("gives the line of a mistyped alert and of one whose document is missing", async () => {
    const server = await bootAlerts({
      shared: { user_login: [alert("s"), alert("lost"), alert("t", { enabled: "no" })] },
    });
    server.takeErrors();
    const { code, stdout, stderr } = await menuhall(["check", "--dir", server.dir]);
    assert.equal(code, 1);
    assert.match(stdout + stderr, /_metadata\.json:8:24: .*no document "lost"\. \[alert-document-missing]/);
    assert.match(stdout + stderr, /_metadata\.json:12:20: Alert 3 of user_login is skipped\. enabled: /);
  });
});
