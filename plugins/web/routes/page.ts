import type { Context, Locales, Route } from "menuhall";
import type { Boot, Words } from "../model/boot.ts";

const PREFIX = "web-";
const MAX_LANGUAGES = 10;
/** Fluent runs here, where the owner's overrides are. The client only fills these two blanks. */
const BLANKS = { name: "{name}", text: "{text}" };

/** Nothing inline, nothing from another host, and no way for a string to become markup. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self'",
  "connect-src 'self'",
  "manifest-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
  "require-trusted-types-for 'script'",
  "trusted-types 'none'",
].join("; ");

/** The one page, in the browser's language. */
export function servePage({ settings, registration, locales }: Context<{ name: string }>): Route {
  return (request, response) => {
    const words = wordsFor(locales, acceptedLanguages(request.headers["accept-language"]));
    response
      .writeHead(200, {
        "content-type": "text/html; charset=utf-8",
        "content-security-policy": POLICY,
        "referrer-policy": "no-referrer",
        "cache-control": "no-cache",
        vary: "accept-language",
      })
      .end(html({ name: settings.name, registration, words }));
  };
}

/** The client's text in another language, for when the account's is not the browser's. */
export function serveWords(locales: Locales): Route {
  return (_request, response, url) =>
    response
      .writeHead(200, { "content-type": "application/json", "cache-control": "no-cache" })
      .end(JSON.stringify(wordsFor(locales, [url.searchParams.get("locale") ?? ""])));
}

function wordsFor(locales: Locales, wanted: string[]): Words {
  const locale = locales.pick(...wanted);
  const ids = [...locales.ids()].filter((id) => id.startsWith(PREFIX));
  const named = (valueOf: (id: string) => string) =>
    ids.map((id) => [id.slice(PREFIX.length), valueOf(id)] as const);
  const languages = named((id) => locales.languageOf(locale, id));
  const count = (wanted: string) => languages.filter(([, each]) => each === wanted).length;
  const [lang = locale] = [...new Set(languages.map(([, each]) => each))].sort((a, b) => count(b) - count(a));
  return {
    locale,
    lang,
    languages: Object.fromEntries(languages.filter(([, each]) => each !== lang)),
    messages: Object.fromEntries(named((id) => locales.format(locale, id, BLANKS))),
  };
}

/** Browsers list languages best first, so their weights add nothing. */
function acceptedLanguages(header = ""): string[] {
  return header.split(",", MAX_LANGUAGES).map((entry) => entry.split(";")[0]!.trim());
}

/** Its links are relative, so that it also works beneath a path of a proxy. */
function html(boot: Boot): string {
  const { lang, messages } = boot.words;
  return `<!doctype html>
<html lang="${escapeHtml(lang)}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1, interactive-widget=resizes-content">
<meta name="color-scheme" content="light dark">
<title>${escapeHtml(boot.name)}</title>
<link rel="icon" href="web/icon.svg">
<link rel="apple-touch-icon" href="web/icon-192.png">
<link rel="manifest" href="web/manifest.json">
<link rel="stylesheet" href="web/main.css">
<script type="application/json" id="boot">${JSON.stringify(boot).replaceAll("<", "\\u003c")}</script>
<script type="module" src="web/main.js"></script>
</head>
<body><noscript>${escapeHtml(messages["needs-script"] ?? "")}</noscript><div id="app"></div></body>
</html>
`;
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
