// Wine comes with no git, and Node there cannot start Linux's. So this runs it for `as-git.cjs`, over loopback.
import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { randomUUID } from "node:crypto";
import { json } from "node:stream/consumers";

export async function serveGit(winePrefix) {
  const onLinux = (text) =>
    text.replace(
      /^([cz]):[\\/](.*)/is,
      (_, drive, rest) => `${/z/i.test(drive) ? "" : `${winePrefix}/drive_c`}/${rest.replaceAll("\\", "/")}`,
    );
  const secret = `/${randomUUID()}`;
  const server = createServer(async (request, response) => {
    if (request.url !== secret) return response.writeHead(404).end();
    const { cwd, args, input } = await json(request);
    const { status, stdout, stderr } = spawnSync("git", args.map(onLinux), { cwd: onLinux(cwd), input });
    response.end(JSON.stringify({ status, stdout: stdout?.toString("base64"), stderr: stderr?.toString() }));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { url: `http://127.0.0.1:${server.address().port}${secret}`, close: () => server.close() };
}
