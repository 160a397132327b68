import { FluentResource } from "@fluent/bundle";
import { columnOffset, lineOffset, parse } from "@fluent/syntax";
import path from "node:path";
import { listFiles } from "../files/folders.ts";
import { readText } from "../files/text.ts";
import { Fault, reporting, type Place, type Report } from "../kernel/fault.ts";
import { languageMistake, toLocale } from "./languages.ts";

/** One `.ftl` file, less any entries that are malformed. */
export interface MessageFile {
  file: string;
  /** The folder of its plugin, or of the server. */
  folder: string;
  text: string;
  locale: string;
  resource: FluentResource;
  /** Where each message is defined. */
  places: Map<string, Place>;
}

/** Reads `folder/locales/CODE.ftl`, and every `.ftl` file in `folder/locales/CODE/`. */
export function readMessageFiles(folder: string, report: Report): MessageFile[] {
  return listFiles(path.join(folder, "locales"), /\.ftl$/i).flatMap(
    (file) => reporting(report, () => readMessageFile(folder, file, report)) ?? [],
  );
}

function readMessageFile(folder: string, file: string, report: Report): MessageFile {
  const [name = ""] = path.relative(path.join(folder, "locales"), file).split(path.sep);
  const locale = toLocale(name.replace(/\.ftl$/i, ""));
  if (!locale)
    throw new Fault(
      "message-file",
      "Name this file, or its folder, after its language, as in es.ftl or pt-BR/main.ftl.",
      {
        file,
      },
    );
  const mistake = languageMistake(locale);
  if (mistake) report(new Fault("language-unknown", mistake, { file }));
  const { text } = readText(file);
  const placeOf = (offset = 0) => ({
    file,
    line: lineOffset(text, offset) + 1,
    column: columnOffset(text, offset) + 1,
  });
  const places = new Map<string, Place>();
  const sound: string[] = [];
  let [line, counted] = [1, 0];
  // The runtime parser drops a malformed entry in silence, or keeps half of it. This one says where it is.
  for (const entry of parse(text, {}).body) {
    const { start = 0, end = 0 } = entry.span ?? {};
    for (; counted < start; counted++) if (text[counted] === "\n") line++;
    if (entry.type === "Junk") {
      const [annotation] = entry.annotations;
      report(
        new Fault(
          "message-syntax",
          `Malformed message: ${annotation?.message}.`,
          placeOf(annotation?.span?.start),
        ),
      );
      continue;
    }
    sound.push(text.slice(start, end));
    if (entry.type !== "Message") continue;
    const place = { file, line: line + (entry.comment?.content.split("\n").length ?? 0), column: 1 };
    if (places.has(entry.id.name))
      report(new Fault("message-clash", `"${entry.id.name}" is defined twice.`, place));
    places.set(entry.id.name, place);
  }
  return { file, folder, text, locale, resource: new FluentResource(sound.join("\n")), places };
}
