import { readdirSync } from "node:fs";
import path from "node:path";
import { stringify } from "yaml";
import { packageRoot, version } from "../files/folders.ts";
import { readText } from "../files/text.ts";

/** The files of a folder in `templates/`, filled in and by relative path. `name` has passed the rule for names. */
export function scaffold(template: string, name: string): [file: string, text: string][] {
  const title = name[0]!.toUpperCase() + name.slice(1).replace(/[-_]/g, " ");
  // YAML would read a few names, such as "true" and "null", as something else.
  const blanks: Record<string, string> = { name, title, version, yamlName: stringify(name).trim() };
  const folder = path.join(packageRoot, "templates", template);
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".txt"))
    .map((file) => [
      file.slice(0, -".txt".length).replace("NAME", name),
      readText(path.join(folder, file)).text.replace(/\{\{(\w+)\}\}/g, (_, blank: string) => blanks[blank]!),
    ]);
}
