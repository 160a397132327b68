import path from "node:path";
import { listFiles } from "../files/folders.ts";
import type { Fault } from "../kernel/fault.ts";
import { readMessageFiles, type MessageFile } from "../locale/message-files.ts";
import { readMenuFiles, type MenuFile } from "../menus/files.ts";
import { misplacedIn } from "./misplaced.ts";

/** The menus, messages and sounds in one folder: a plugin's, the shell's or the owner's. */
export interface Content {
  menus: MenuFile[];
  messages: MessageFile[];
  /** Files of menus that could not be read at all. */
  menuFaults: Fault[];
  messageFaults: Fault[];
  /** The files in `sounds/`, by their paths inside it. */
  sounds: ReadonlyMap<string, string>;
}

/** What every browser can play, with its media type. */
export const SOUND_TYPES: Readonly<Record<string, string>> = {
  ".wav": "audio/wav",
  ".ogg": "audio/ogg",
  ".opus": "audio/ogg",
  ".mp3": "audio/mpeg",
  ".m4a": "audio/mp4",
  ".flac": "audio/flac",
  ".webm": "audio/webm",
};

export function readContent(plugin: string, folder: string): Content {
  const menuFaults = misplacedIn(folder);
  const messageFaults: Fault[] = [];
  return {
    menus: readMenuFiles(plugin, folder, (fault) => menuFaults.push(fault)),
    messages: readMessageFiles(folder, (fault) => messageFaults.push(fault)),
    sounds: soundsIn(path.join(folder, "sounds")),
    menuFaults,
    messageFaults,
  };
}

const unchanging = new Map<string, Content>();

/** For the package's own folders, which are read once however many servers a process boots. */
export function readBundledContent(plugin: string, folder: string): Content {
  const content = unchanging.get(folder) ?? readContent(plugin, folder);
  unchanging.set(folder, content);
  return content;
}

/** Slips that version 1.0.0 passed over. They are reported, and stop nothing that ran then. */
const HARMLESS = ["file-misplaced", "yaml-comment", "language-unknown", "menu-anchor", "sound-missing"];

/** Whether a fault may have cost the owner's menus a guard. Version 1.0.0 read only the files matched here. */
export function isInOwnMenus(serverDir: string, { code, place: { file = "" } }: Fault): boolean {
  return (
    path.dirname(file) === path.join(serverDir, "menus") && /\.ya?ml$/.test(file) && !HARMLESS.includes(code)
  );
}

function soundsIn(folder: string): Map<string, string> {
  const files = listFiles(folder).filter((file) =>
    Object.hasOwn(SOUND_TYPES, path.extname(file).toLowerCase()),
  );
  return new Map(files.map((file) => [path.relative(folder, file).replaceAll(path.sep, "/"), file]));
}
