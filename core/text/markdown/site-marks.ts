// The marks that site generators and note-takers add to Markdown. They are taken out first, and every line keeps its number.

const FENCE = /^[ \t>]*(`{3,}|~{3,})/;
/** MkDocs: `!!! warning "Careful"`, or a tab as `=== "Linux"`. What it holds is indented. */
const INDENTED_BOX = /^(?:(?:!!!|\?\?\?\+?) +([\w-]+)[\w -]*?|===\+?(?= +"))(?: +"(.*)")? *$/;
/** Docusaurus and VitePress: `:::tip Title`, and `:::` to end it. */
const FENCED_BOX = /^ {0,3}:{3,} *(?:([a-z][\w-]*) *\[?(.*?)\]?)? *$/i;
/** A line for the generator alone: an import, a component, a shortcode, a table of contents, or a list of attributes. */
const INSTRUCTION =
  /^ {0,3}(?:import .+ from ["'].+["'];?|<\/?[A-Z][a-z]\w*(?: [^<>]*=[^<>]*)>|<\/?Tab(?:s|Item)>|\{\{[<%].*[>%]\}\}|\{%.*%\}|\[TOC\]|\{:[^{}]*\}) *$/;
/** A comment of MDX or Obsidian, or a picture's attributes. Code comes first, so that it is passed by. */
const UNSEEN = /(`+)[^`]+\1|\{\/\*.*?\*\/\}|(?<!\S)%%.+?%%|(?<=\))\{:? ?(?:[.#]|\w+=)[^{}]*\}/g;

export function withoutSiteMarks(markdown: string): string {
  let fence: string | undefined;
  let [boxDepth, isComment] = [0, false];
  const heading = (kind = "", title = "") =>
    title || kind ? `**${title || kind[0]!.toUpperCase() + kind.slice(1)}**` : "";
  const lines = markdown.split("\n");
  return lines
    .map((whole, index) => {
      if (whole.trim() && !fence) boxDepth = Math.min(boxDepth, Math.floor(whole.search(/[^ ]/) / 4));
      const line = boxDepth > 0 ? whole.replace(new RegExp(`^ {0,${4 * boxDepth}}`), "") : whole;
      const marks = FENCE.exec(line)?.[1];
      if (!isComment && (fence || marks)) {
        fence = !fence ? marks : marks?.startsWith(fence) ? undefined : fence;
        return line;
      }
      const isCommentEdge = line.trim() === "%%" && (isComment || lines.includes("%%", index + 1));
      if (isCommentEdge) isComment = !isComment;
      if (isComment || isCommentEdge || INSTRUCTION.test(line)) return "";
      const indented = INDENTED_BOX.exec(line);
      if (indented) boxDepth++;
      const box = indented ?? FENCED_BOX.exec(line);
      // Two spaces keep the title apart from text that follows at once.
      if (box) return `${heading(box[1], box[2])}  `;
      return line.replace(UNSEEN, (found, code) => (code ? found : ""));
    })
    .join("\n");
}
