import { runsOf } from "./languages.ts";
import { tell } from "./speech/messages.ts";
import { t } from "./words.ts";

/** A browser that is asking where to save has yet to read the file. */
const KEEP_MILLISECONDS = 600_000;

/** Fetches a file with the key that came for it, which a plain link could not send, and has the browser save it. */
export async function download({
  url,
  key,
  name,
}: {
  url: string;
  key: string;
  name: string;
}): Promise<void> {
  const say = (text: string) => tell({ buffer: "misc", runs: runsOf(text) });
  say(t("downloading", { name }));
  try {
    const response = await fetch(url, { headers: { authorization: `Bearer ${key}` } });
    if (!response.ok) return say(t("download-failed"));
    const href = URL.createObjectURL(await response.blob());
    Object.assign(document.createElement("a"), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), KEEP_MILLISECONDS);
    say(t("downloaded", { name }));
  } catch {
    say(t("download-failed"));
  }
}
