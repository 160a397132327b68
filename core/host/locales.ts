import type { Locales } from "../api/context.ts";
import type { Config } from "../folder/config.ts";
import type { Content } from "../folder/content.ts";
import type { Catalog } from "../locale/catalog.ts";
import { matchLanguages } from "../locale/languages.ts";
import { describeForm } from "../session/forms/rows.ts";

/** Read at each use, since a reload replaces its parts. */
interface Running {
  readonly config: Config;
  readonly catalog: Catalog;
  contents(): [plugin: string, content: Content][];
  reloadMessages(): Promise<void>;
}

/** `ctx.locales`. */
export function localesOf(running: Running): Locales {
  return {
    get languages() {
      return running.config.languages;
    },
    pick(...wanted) {
      const { languages } = running.config;
      return [...wanted, "en"].flatMap((code) => matchLanguages(code, languages))[0] ?? languages[0]!;
    },
    format: (locale, text, variables) => running.catalog.translator(locale).format(text, variables),
    verify: (locale, text) => running.catalog.strictTranslator(locale).format(text),
    describeForm: (id, schema, values) => describeForm(id, schema, values, running.catalog.ids),
    languageOf: (locale, id) => running.catalog.translator(locale).languageOf(id),
    ids: () => running.catalog.ids,
    reload: () => running.reloadMessages(),
    files: () =>
      running.contents().flatMap(([plugin, { messages }]) =>
        messages.map(({ locale, file, text, places }) => ({
          plugin,
          locale,
          file,
          text,
          ids: [...places.keys()],
        })),
      ),
  };
}
