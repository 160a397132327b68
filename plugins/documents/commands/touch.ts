import { Fault, type CommandCall, type Context } from "menuhall";
import { statSync } from "node:fs";
import path from "node:path";
import { patchDocument } from "../model/document-metadata.ts";
import { METADATA_FILE } from "../model/json.ts";
import type { StoredDocument, StoredTranslation } from "../model/records.ts";
import { timeOfSource } from "../model/translations.ts";
import type { Writer } from "../model/writer.ts";
import { reloadOnServer } from "./reload.ts";

/** A clone or a copy writes a folder's files one after another, and that is no edit. */
const SLACK_MILLISECONDS = 250;

export function setUpTouch(ctx: Context, writer: Writer): void {
  const { library } = writer;
  ctx.command({
    usage: "documents touch [names...]",
    description: "date the texts that were edited by hand, or those named: SLUG, SLUG/LANGUAGE or a file",
    options: { "--dry-run": "say what would be dated, and change nothing" },
    async run(call) {
      const documents = library.all().filter(({ scope }) => scope !== "shipped");
      const names = call.args.flat();
      const unknown = names.find(
        (name) => !documents.some((each) => each.translations.some(isNamed(each, [name]))),
      );
      if (unknown) throw new Fault("document-unknown", `The library has no text called "${unknown}".`);
      let count = 0;
      for (const document of documents) {
        const edited = document.translations.filter(
          names.length ? isNamed(document, names) : isEdited(document),
        );
        if (edited.length > 0) await touch(writer, document, edited, call);
        count += edited.length;
      }
      if (count === 0) call.print("No text is newer than its metadata. To date one anyway, name it.");
      else if (!call.options.dryRun) await reloadOnServer(call);
    },
  });
}

/** Texts that are dated together get one time, so by their dates a translation edited along with its source stays current. */
async function touch(
  writer: Writer,
  document: StoredDocument,
  edited: StoredTranslation[],
  { options, print }: CommandCall,
) {
  const time = timeOfSource(document);
  if (!options.dryRun) {
    await writer.library.exclusively((library) => library.rescan(document.slug));
    await patchDocument(document, (metadata) => {
      for (const { code, locale } of edited) {
        metadata.setModified(code, time);
        writer.dating(document, metadata, { locale, reason: "edit" });
      }
    });
  }
  for (const { file } of edited)
    print(`${options.dryRun ? "Would date" : "Dated"} ${document.slug}/${path.basename(file)}`);
}

function isNamed({ slug, folder }: StoredDocument, names: readonly string[]) {
  return ({ locale, file }: StoredTranslation) =>
    names.some(
      (name) =>
        [slug, `${slug}/${locale}`, `${slug}/${path.basename(file)}`].includes(name) ||
        [folder, file].includes(path.resolve(name)),
    );
}

/** Git keeps no file times, so a text is compared with its metadata file, which arrived with it. */
function isEdited({ folder }: StoredDocument) {
  const written = statSync(path.join(folder, METADATA_FILE), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return ({ file, modified }: StoredTranslation) =>
    modified === undefined || statSync(file).mtimeMs > written + SLACK_MILLISECONDS;
}
