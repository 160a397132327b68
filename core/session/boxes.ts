// The dialogs that are no menus: a line of text, a page to read, and the editor.
import type { KeptText } from "../accounts/kept-texts.ts";
import type { EditOptions, InputOptions, Page } from "../api/ui.ts";
import { withLf } from "../files/text.ts";
import type { Text } from "../locale/text.ts";
import type { FormattedArticle } from "../text/markdown/article.ts";
import type { ScreenInput } from "./client.ts";
import type { SessionContext } from "./context.ts";
import type { Question } from "./dialogs.ts";
import { expectLateText, keepLateText, keepText, keyOfBox, newBoxId, noteAnswer } from "./late-text.ts";
import { textOfPage } from "./page-text.ts";
import type { Session } from "./session.ts";

/** An answer that is too long is handed back to be shortened, up to this many times the limit. */
const HANDED_BACK = 10;

let lastPage = 0;

export function inputBox(
  prompt: Text,
  { value = "", multiline = false, secret = false, maxLength, lang, source }: InputOptions,
): Question<string> {
  const max = maxLength ?? (multiline ? 10_000 : 200);
  return ({ session, plugin, flow, answer }) => {
    const { user, context } = session;
    const key = secret ? "" : keyOfBox(user.format(prompt), flow);
    const id = newBoxId(session, "input", key);
    const kept = key ? context.keptTexts.newest(user.id, key) : undefined;
    if (kept) user.speak("shell-text-back");
    value = kept?.text ?? value;
    return {
      isBox: true,
      writingFor: multiline ? plugin : undefined,
      view: () => ({
        kind: "input",
        id,
        prompt: user.format(prompt),
        value,
        multiline,
        secret,
        maxLength: max,
        lang,
        source: source && { ...source, label: user.format(source.label) },
      }),
      interrupted: () => expectLateText(session, id, plugin),
      receive(input) {
        if (!answersBox(input, id, session)) return;
        // Tidying megabytes would stall everybody, and they cannot come within the limit.
        const isHuge = input.text.length > max * HANDED_BACK + 1000;
        const text = isHuge || secret ? input.text : tidy(input.text, multiline);
        if (text.length > max) {
          user.speak("input-too-long", { length: text.length, max });
          value = secret ? "" : text.slice(0, max * HANDED_BACK);
          return session.touch();
        }
        if (kept) context.keptTexts.remove(kept);
        if (key) noteAnswer(session, id, input.text);
        if (!answer(text || undefined) && text && key) keepText(session, key, text);
      },
    };
  };
}

function tidy(typed: string, multiline: boolean): string {
  return (multiline ? withLf(typed) : typed.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, " ")).trim();
}

/** Whether a player wants documents in their client's viewer, where it has one. */
export function viewerPreference({ preferences }: SessionContext) {
  return preferences.define("shell.viewer", true);
}

export function pageBox(
  title: Text,
  page: Page,
  article: FormattedArticle | undefined,
): Question<{ link?: string }> {
  const { text, start, formatted } = textOfPage(page, article);
  const id = `page_${++lastPage}`;
  return ({ session, answer }) => ({
    isBox: true,
    view() {
      const { user, client, context } = session;
      const isPlain = client?.dialect.abilities.hasViewer && !viewerPreference(context).get(user);
      return {
        ...page,
        kind: "page",
        id,
        text: text.trim() ? text : user.format("page-empty"),
        start,
        title: user.format(title),
        formatted: isPlain || !text.trim() ? undefined : formatted,
      };
    },
    receive(input) {
      if (answersBox(input, id, session))
        answer(page.links?.some(({ target }) => target === input.link) ? { link: input.link } : {}, "read");
    },
  });
}

/** `key` is what its text is kept under if it ends unsaved, and `kept` is such a text to start from. */
export function editorBox(
  prompt: Text,
  options: EditOptions,
  key: string,
  kept?: KeptText,
): Question<string> {
  const { source, lang } = options;
  let text = kept?.text ?? options.text;
  return ({ session, plugin, answer }) => {
    const { user, context } = session;
    const id = options.id ?? newBoxId(session, "editor", key);
    // A plugin that takes the text as it is typed has its own drafts.
    const keepUnsaved = () => void (!options.onText && text !== options.text && keepText(session, key, text));
    return {
      isBox: true,
      writingFor: plugin,
      view() {
        const beside = source && { ...source, label: user.format(source.label) };
        const words = { prompt: user.format(prompt), label: user.format(options.label) };
        return { kind: "editor", id, ...words, text, original: options.text, lang, source: beside };
      },
      interrupted() {
        expectLateText(session, id, plugin);
        keepUnsaved();
      },
      receive(input) {
        // The v11 web client sends the menu's Escape while the editor is open. A redraw would lose the text.
        if (input.kind !== "editor" && input.kind !== "answer") return;
        if (input.kind === "answer" || input.id !== id) return keepLateText(session, input);
        text = withLf(input.text);
        try {
          if (input.action === "cancel") options.onCancel?.();
          else options.onText?.(text);
        } catch (error) {
          context.blame(plugin ?? "menuhall", "editor's callback", error, user);
        }
        if (input.action === "draft") return;
        if (kept) context.keptTexts.remove(kept);
        if (input.action === "cancel") answer(undefined);
        else if (!answer(text)) keepUnsaved();
      },
    };
  };
}

function answersBox(
  input: ScreenInput,
  id: string,
  session: Session,
): input is ScreenInput & { kind: "answer" } {
  if (input.kind === "answer" && (input.id ?? id) === id) return true;
  if (input.kind === "editor" || input.kind === "answer") keepLateText(session, input);
  // A client that chooses or answers something else has lost the box.
  if (input.kind === "select" || input.kind === "answer") session.touch();
  return false;
}
