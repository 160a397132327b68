const FORBIDDEN = /[<>:"/\\|?*\p{Cc}]|[. ]$|^(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³])\s*(\.|$)/iu;

/** Whether a file or folder may have this name on Windows too. `what?`, `con.md` and `notes.` may not. */
export function isPortableName(name: string): boolean {
  return name !== "" && !FORBIDDEN.test(name);
}

/** Why these paths, with forward slashes, cannot all be made on this machine's usual disks; undefined if they can. */
export function clashAmong(paths: readonly string[], platform = process.platform): string | undefined {
  const spellings = new Map<string, string>();
  for (const names of paths.map((each) => each.split("/").filter((name) => name && name !== "."))) {
    if (platform === "win32" && !names.every(isPortableName))
      return `Windows forbids the name ${names.join("/")}`;
    if (platform !== "win32" && platform !== "darwin") continue;
    for (const step of names.map((_, index) => names.slice(0, index + 1).join("/"))) {
      const other = spellings.get(step.toLowerCase()) ?? step;
      if (other !== step) return `${other} and ${step} differ only in case, so this disk cannot hold both`;
      spellings.set(step.toLowerCase(), step);
    }
  }
  return undefined;
}
