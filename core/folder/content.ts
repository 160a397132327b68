import path from "node:path";
import { isInside } from "../files/paths.ts";
import type { Fault } from "../kernel/fault.ts";
import { readMessageFiles, type MessageFile } from "../locale/message-files.ts";
import { readMenuFiles, type MenuFile } from "../menus/files.ts";

/** The menus and messages in one folder: a plugin's, the shell's or the owner's. */
export interface Content {
  menus: MenuFile[];
  messages: MessageFile[];
  /** Files of menus that could not be read at all. */
  menuFaults: Fault[];
  messageFaults: Fault[];
}

export function readContent(plugin: string, folder: string): Content {
  const menuFaults: Fault[] = [];
  const messageFaults: Fault[] = [];
  return {
    menus: readMenuFiles(plugin, folder, (fault) => menuFaults.push(fault)),
    messages: readMessageFiles(folder, (fault) => messageFaults.push(fault)),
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

export function isInOwnMenus(serverDir: string, { place }: Fault): boolean {
  return isInside(path.join(serverDir, "menus"), place.file);
}
