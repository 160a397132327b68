import { existsSync, statSync } from "node:fs";
import path from "node:path";
import { findModule, listFiles, listFolder } from "../files/folders.ts";
import { Fault } from "../kernel/fault.ts";

/** Names in a plugin's folder, or the server's, that look meant for Menuhall, each with what to do about it. */
const NEAR_MISSES: [RegExp, string][] = [
  [/^(?!menus$)menus?$/i, "Rename it to menus."],
  [/^menus?\.ya?ml$/i, "Move it into a folder named menus."],
  [/^(?!locales$)(locales?|l10n|i18n|translations|lang)$/i, "Rename it to locales."],
  [/\.ftl$/i, "Move it into a folder named locales."],
  [/^(?!sounds$)(sounds?|audio|sfx)$/i, "Rename it to sounds."],
  [/^(?!migrations$)migrations?$/i, "Rename it to migrations."],
  [/^(?!menuhall\.yaml$)menuhall\.(ya?ml|json)(\.txt)?$/i, "The settings must be in menuhall.yaml."],
];
/** A folder of one of those names is meant for us only if it holds our kind of file. */
const OURS = /\.(ya?ml|ftl|sql|wav|ogg|mp3)$/i;
/** What an editor, or a system that hides extensions, makes of a name. */
const WRONG_EXTENSION = /\.(ya?ml|ftl)\.(txt|rtf|docx?)$|\.(json|toml|ymal|yam|po|flt)$/i;

/** The files in a folder that would otherwise be passed over in silence. */
export function misplacedIn(folder: string): Fault[] {
  const fault = (file: string, cure: string) =>
    new Fault("file-misplaced", `This is not read. ${cure}`, { file });
  const nearMisses = listFolder(folder).flatMap((file) => {
    const cure = NEAR_MISSES.find(([name]) => name.test(path.basename(file)))?.[1];
    const isOurs = () =>
      !statSync(file, { throwIfNoEntry: false })?.isDirectory() || listFiles(file, OURS).length > 0;
    // On a disk that ignores case, Menus/ is read as menus/.
    return cure && !isReadAnyway(file) && isOurs() ? fault(file, cure) : [];
  });
  const misnamed = Object.entries({ menus: ".yaml", locales: ".ftl" }).flatMap(([name, extension]) =>
    listFiles(path.join(folder, name), WRONG_EXTENSION).map((file) =>
      fault(file, `The files in ${name} must end in ${extension}.`),
    ),
  );
  const hasNoIndex = existsSync(path.join(folder, "plugin.yaml")) && !findModule(path.join(folder, "index"));
  const code = hasNoIndex ? listFolder(folder, /^(main|plugin|index)\.[cm]?[jt]sx?$/i) : [];
  return [
    ...nearMisses,
    ...misnamed,
    ...code.map((file) => fault(file, "A plugin's code starts in index.ts or index.js.")),
  ];
}

function isReadAnyway(file: string): boolean {
  const name = path.basename(file).toLowerCase();
  const isOurName = ["menus", "locales", "migrations", "sounds", "menuhall.yaml"].includes(name);
  return (
    isOurName && statSync(path.join(file, "..", name), { throwIfNoEntry: false })?.ino === statSync(file).ino
  );
}
