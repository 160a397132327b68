import {
  Composer,
  isScalar,
  Lexer,
  LineCounter,
  Parser,
  visit,
  type CST,
  type Document,
  type ErrorCode,
  type YAMLError,
} from "yaml";
import { causeOf, Fault, type Place } from "../kernel/fault.ts";

const MAX_CHARACTERS = 250_000;
const MAX_NESTING = 32;
const TOO_DEEP = `This file nests more than ${MAX_NESTING} levels deep`;

/** A YAML file as plain values, and the means to find each of them in the text. */
export interface ParsedYaml {
  text: string;
  value: unknown;
  document: Document;
  placeOf(offset: number): Place;
}

/** Parses within the limits, and takes as a fault everything that the library would pass over in silence. */
export function parseYaml(text: string, file: string): ParsedYaml {
  if (text.length > MAX_CHARACTERS)
    throw new Fault("yaml-limit", `A YAML file may hold ${MAX_CHARACTERS} characters at most.`, { file });
  const lines = new LineCounter();
  const placeOf = (offset: number): Place => {
    const { line, col } = lines.linePos(offset);
    return { file, line, column: col };
  };

  // The library's own check for repeated keys takes quadratic time.
  const composer = new Composer({ logLevel: "silent", uniqueKeys: false, merge: true });
  const [first, ...others] = composer.compose(tokensOf(text, lines, placeOf), true, text.length);
  const document = first!;
  const [offset, mistake] = firstMistake(text, document, others) ?? [];
  if (offset !== undefined) throw new Fault("yaml-syntax", `${mistake}.`, placeOf(offset));

  let value: unknown;
  try {
    value = document.toJS() ?? {};
  } catch (cause) {
    throw new Fault("yaml-limit", `Cannot expand this file's aliases: ${causeOf(cause)}.`, { file });
  }
  if (nestsDeeperThan(MAX_NESTING, value))
    throw new Fault("yaml-limit", `${TOO_DEEP}, or an alias contains itself.`, { file });
  return { text, value, document, placeOf };
}

/** Stops at the first stray token or too deep a level, before either can cost much time or memory. */
function* tokensOf(text: string, lines: LineCounter, placeOf: ParsedYaml["placeOf"]): Generator<CST.Token> {
  const parser = new Parser(lines.addNewLine);
  lines.addNewLine(0);
  for (const lexeme of new Lexer().lex(text)) {
    for (const token of parser.next(lexeme)) {
      yield token;
      if (token.type === "error") return;
    }
    // The stack also holds the document, and the value being read.
    if (parser.stack.length > MAX_NESTING + 2)
      throw new Fault("yaml-limit", `${TOO_DEEP}.`, placeOf(parser.offset));
  }
  yield* parser.end();
}

type Mistake = [offset: number, message: string];

function firstMistake(text: string, document: Document, others: Document.Parsed[]): Mistake | undefined {
  const error = document.errors[0] ?? others.flatMap(({ errors }) => errors)[0];
  if (error) return inPlainWords(text, error);
  // `when: !admin` looks like a negation, but YAML reads it as an empty value with a tag.
  const tag = document.warnings.find(({ code }) => code === "TAG_RESOLVE_FAILED");
  if (tag) return [tag.pos[0], 'A value cannot start with "!". Put it in quotes or, in a guard, use "not:"'];
  const second = others.find(({ contents }) => !isScalar(contents) || contents.value !== null);
  if (second) return [second.range[0], 'A file holds one YAML document. Remove this "---" line'];

  let mistake: Mistake | undefined;
  const anchors = new Set<string | undefined>();
  visit(document, {
    Value: (_, { anchor }) => void anchors.add(anchor),
    Alias(_, { source, range }) {
      if (!anchors.has(source))
        mistake ??= [
          range![0],
          `No anchor of this name comes before this. Put text that starts with "*" in quotes`,
        ];
    },
    Map(_, { anchor, items }) {
      anchors.add(anchor);
      const names = new Set<string>();
      for (const key of items.map((pair) => pair.key).filter(isScalar)) {
        const name = String(key.value ?? "");
        if (names.has(name))
          mistake ??= [key.range![0], `Map keys must be unique, and "${name}" is repeated`];
        names.add(name);
      }
    },
  });
  return mistake;
}

const PLAIN_WORDS: Partial<Record<ErrorCode, string>> = {
  BLOCK_AS_IMPLICIT_KEY:
    "YAML takes a colon and a space for the start of another key. Put this text in quotes or, if it is a key, on a line of its own, in line with its neighbours",
  BLOCK_IN_FLOW: "YAML takes a colon and a space for the start of another key. Put this text in quotes",
  TAB_AS_INDENT: "This line is indented with a tab. Use spaces",
  BAD_INDENT: "This line is not indented like its neighbours, or a bracket above it is not closed",
  BAD_DQ_ESCAPE: "Between double quotes a backslash is special. Use single quotes",
  BAD_SCALAR_START: "Text cannot start with this mark. Put it in quotes",
  TAG_RESOLVE_FAILED: 'A value cannot start with "!". Put it in quotes',
  MULTILINE_IMPLICIT_KEY: "A key needs a colon and then a space",
};

function inPlainWords(text: string, { code, message, pos: [offset] }: YAMLError): Mistake {
  // It looks like a space, and comes with text that was pasted from a web page.
  const space = /^(?: *(?:- )?[\w-]+:| *-?)[\u00a0\u202f\u3000]/m.exec(
    text.slice(0, `${text}\n`.indexOf("\n", offset)),
  );
  if (space)
    return [
      space.index + space[0].length - 1,
      "This is a no-break or wide space, which YAML takes for a letter. Type an ordinary one",
    ];
  if (message.startsWith("Block scalar header"))
    return [offset, 'Text cannot start with "|" or ">". Put it in quotes, or on the lines below'];
  return [offset, PLAIN_WORDS[code] ?? withoutQuotation(message)];
}

/** The library ends some messages with the text at fault, which may be a secret. The place is enough. */
function withoutQuotation(message: string): string {
  return message.replace(/(?<=\S): .*/s, "");
}

/** Where unquoted text seems to go on into a comment, as in `Room #1 rules`. */
export function cutShort({ document, text }: ParsedYaml): { offset: number; kept: string }[] {
  const found: { offset: number; kept: string }[] = [];
  visit(document, {
    Scalar(_, { type, range, value }) {
      if (
        type === "PLAIN" &&
        typeof value === "string" &&
        /^ #[^\s#]/.test(text.slice(range![1], range![1] + 3))
      )
        found.push({ offset: range![1] + 1, kept: value });
    },
  });
  return found;
}

function nestsDeeperThan(levels: number, value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  return levels === 0 || Object.values(value).some((child) => nestsDeeperThan(levels - 1, child));
}
