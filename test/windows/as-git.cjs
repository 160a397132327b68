// Makes a copy of node.exe that is named git.exe hand its work to `git-relay.js`.
const { once } = require("node:events");
const { readFileSync, writeSync } = require("node:fs");
const { request } = require("node:http");
const path = require("node:path");
const { json } = require("node:stream/consumers");

if (path.basename(process.execPath) === "git.exe") {
  require("node:module").runMain = async () => {
    // Node has taken the first argument for a script.
    const args = [path.basename(process.argv[1]), ...process.argv.slice(2)];
    const input = args.includes("--batch") || args.includes("--stdin") ? readFileSync(0, "utf8") : "";
    const body = JSON.stringify({ cwd: process.cwd(), args, input });
    // Wine refuses the socket options of `fetch`, and of the usual agent.
    const sent = request(process.env.RELAY_URL, { method: "POST", agent: false }).end(body);
    const reply = await json((await once(sent, "response"))[0]);
    writeSync(1, Buffer.from(reply.stdout ?? "", "base64"));
    writeSync(2, reply.stderr ?? "");
    process.exitCode = reply.status ?? 1;
  };
}
