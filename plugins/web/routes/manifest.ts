import type { Route } from "menuhall";

/** What lets a browser install the page as an app. Its addresses are relative, for a server beneath a proxy's path. */
export function serveManifest(name: string): Route {
  const manifest = JSON.stringify({
    name,
    start_url: "..",
    scope: "..",
    display: "standalone",
    background_color: "#f3f1ea",
    theme_color: "#0f6359",
    icons: [192, 512].map((size) => ({
      src: `icon-${size}.png`,
      sizes: `${size}x${size}`,
      type: "image/png",
    })),
  });
  return (_request, response) =>
    response
      .writeHead(200, { "content-type": "application/manifest+json", "cache-control": "no-cache" })
      .end(manifest);
}
