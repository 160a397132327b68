import assert from "node:assert/strict";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { buildWebClient } from "../../scripts/build-web.js";
import { boot } from "../support/server.js";

const plugin = new URL("../../plugins/web/", import.meta.url);

describe("web plugin: serving", () => {
  it("serves the page under a strict policy, in the first of the browser's languages that the server has", async () => {
    const server = await boot({ plugins: ["web"], settings: { languages: ["en", "es"] } });
    const response = await fetch(server.url, {
      headers: { "accept-language": "de-CH, *, es-AR;q=0.8, en;q=0.5" },
    });
    const policy = response.headers.get("content-security-policy");
    assert.match(policy, /^default-src 'none'; script-src 'self';/);
    assert.doesNotMatch(policy, /unsafe|\*|data:|https?:/);
    assert.match(await response.text(), /<html lang="es">.*"login":"Iniciar sesión"/s);
  });

  it("needs under 60 KB of gzipped script for the first screen, and sends it once", async () => {
    const server = await boot({ plugins: ["web"] });
    const sizeOf = async (name) => {
      const response = await fetch(`${server.url}/web/${name}`);
      assert.equal(response.headers.get("content-encoding"), "gzip");
      const again = await fetch(response.url, { headers: { "if-none-match": response.headers.get("etag") } });
      assert.equal(again.status, 304);
      const imports = [...(await response.text()).matchAll(/(?:from|import)\s*"\.\/([^"]+)"/g)];
      const sizes = await Promise.all(imports.map(([, imported]) => sizeOf(imported)));
      return sizes.reduce((sum, size) => sum + size, Number(response.headers.get("content-length")));
    };
    const size = await sizeOf("main.js");
    assert.ok(size > 10_000 && size < 60_000, `${size} bytes`);
  });

  it("serves what the build writes, and no other file", async () => {
    const server = await boot({ plugins: ["web"] });
    const folder = mkdtempSync(path.join(tmpdir(), "menuhall-web-"));
    try {
      await buildWebClient(folder);
      assert.ok(readdirSync(folder).includes("main.css"));
      for (const name of readdirSync(folder)) {
        const served = await fetch(`${server.url}/web/${name}`);
        assert.equal(await served.text(), readFileSync(path.join(folder, name), "utf8"));
      }
    } finally {
      rmSync(folder, { recursive: true });
    }
    for (const name of ["", "plugin.yaml", "..%2Fplugin.yaml", "main.tsx"])
      assert.equal((await fetch(`${server.url}/web/${name}`)).status, 404, name);
  });

  it("lets the owner reword the client", async () => {
    const files = { "locales/en.ftl": "web-login-intro = Step into { $name }!" };
    const server = await boot({ plugins: ["web"], files });
    const { messages } = await (await fetch(`${server.url}/web/words.json?locale=en`)).json();
    assert.equal(messages["login-intro"], "Step into {name}!");
  });

  it("has every message that the client names, in each of its languages", () => {
    const read = (file) => readFileSync(new URL(file, plugin), "utf8");
    const idsIn = (locale) => read(`locales/${locale}.ftl`).match(/(?<=^web-)[\w-]+/gm);
    assert.deepEqual(idsIn("es"), idsIn("en"));
    assert.deepEqual(idsIn("ar"), idsIn("en"));
    const named = readdirSync(new URL("client", plugin), { recursive: true })
      .filter((file) => /\.tsx?$/.test(file))
      .flatMap((file) => read(`client/${file}`).match(/(?<=\b(?:t|word|named)\(")[\w-]+/g) ?? []);
    assert.ok(named.length > 40);
    assert.deepEqual(
      named.filter((id) => !idsIn("en").includes(id)),
      [],
    );
  });
});
