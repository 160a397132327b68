import { directionOfText, languageOf, pageLanguage, runsOf, textOf } from "../languages.ts";
import type { Run } from "../net/protocol.ts";
import { t } from "../words.ts";

type Props = ({ text: string; lang?: string } | { runs: readonly Run[] }) & { class?: string };

/** A line of text with its languages marked, kept apart from the direction of whatever is around it. */
export function Phrase(props: Props) {
  const runs = "runs" in props ? props.runs : runsOf(props.text, props.lang);
  const lang = languageOf(runs);
  const usual = lang ?? pageLanguage.state.lang;
  return (
    <bdi class={props.class} lang={usual} dir={directionOfText(textOf(runs), lang)}>
      {runs.map((run) => (run.lang === usual ? run.text : <span lang={run.lang}>{run.text}</span>))}
    </bdi>
  );
}

/** One of the client's own messages, marked if it is not in the page's language. */
export function word(...message: Parameters<typeof t>) {
  const text = t(...message);
  return languageOf(runsOf(text)) ? <Phrase text={text} /> : text;
}

/** An option that one of the client's own messages names. */
export function option(value: string, id: string) {
  return (
    <option value={value} lang={languageOf(runsOf(t(id)))}>
      {t(id)}
    </option>
  );
}
