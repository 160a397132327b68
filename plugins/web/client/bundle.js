import { build } from "esbuild";
import path from "node:path";

/** Bundles the client in memory, and gives back a name and the bytes of each file. */
export async function bundle() {
  const { outputFiles } = await build({
    absWorkingDir: import.meta.dirname,
    entryPoints: [
      "main.tsx",
      { in: "styles/main.css", out: "main" },
      "icon.svg",
      "icon-192.png",
      "icon-512.png",
    ],
    loader: { ".svg": "copy", ".png": "copy" },
    outdir: "public",
    write: false,
    bundle: true,
    minify: true,
    format: "esm",
    charset: "utf8",
    target: ["chrome123", "firefox120", "safari17.5"],
  });
  return outputFiles.map((file) => [path.basename(file.path), file.contents]);
}
