// Messages as a translator writes them: what follows the equals sign, without its indent.
import {
  FluentSerializer,
  Identifier,
  parse,
  Variant,
  Visitor,
  type FunctionReference,
  type Message,
  type MessageReference,
  type SelectExpression,
  type TermReference,
  type VariableReference,
} from "@fluent/syntax";
import { listOf, msg, type Phrase } from "menuhall";

const CATEGORIES = ["zero", "one", "two", "few", "many", "other"];
const NO_DEFAULT_VARIANT = "E0010";
/** An entry runs on through indented lines, and through a closing brace that has none. */
const entryOf = (id: string) => new RegExp(`^(${id}) *=(.*(?:\\n+(?: +\\S|[}[*]).*)*)`, "gm");

/** Every message of a file, by its id. */
export function patternsIn(text: string): Map<string, string> {
  return new Map(
    Array.from(text.matchAll(entryOf("[a-zA-Z][\\w-]*")), ([, id, rest]) => [id!, dedented(rest!)]),
  );
}

function dedented(rest: string): string {
  const [first = "", ...lines] = rest.split("\n");
  const indent = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return [first.trim(), ...lines.map((line) => line.slice(indent))].join("\n").trim();
}

/** Every line is indented, so no text can start an entry of its own. */
function written(id: string, pattern: string): string {
  return pattern.includes("\n") ? `${id} =\n${pattern.replace(/^(?=.)/gm, "    ")}` : `${id} = ${pattern}`;
}

/** A file with one message replaced or added, and all else as it was. */
export function withMessage(text: string, id: string, pattern: string): string {
  if (entryOf(id).test(text)) return text.replace(entryOf(id), () => written(id, pattern));
  // The blank line keeps a comment at the end of the file from becoming this message's own.
  return `${text.trimEnd()}${!text.trim() ? "" : /(^|\n)#.*$/.test(text.trimEnd()) ? "\n\n" : "\n"}${written(id, pattern)}\n`;
}

class Parts extends Visitor {
  readonly variables = new Set<string>();
  readonly references = new Set<string>();
  readonly selects: SelectExpression[] = [];

  override visitVariableReference({ id }: VariableReference): void {
    this.variables.add(`$${id.name}`);
  }

  override visitMessageReference({ id }: MessageReference): void {
    this.references.add(id.name);
  }

  override visitTermReference({ id }: TermReference): void {
    this.references.add(`-${id.name}`);
  }

  override visitFunctionReference(node: FunctionReference): void {
    if (!["NUMBER", "DATETIME"].includes(node.id.name)) this.references.add(`${node.id.name}()`);
    this.genericVisit(node);
  }

  override visitSelectExpression(node: SelectExpression): void {
    this.selects.push(node);
    this.genericVisit(node);
  }
}

function read(pattern: string) {
  const resource = parse(`${written("message", pattern)}\n`, {});
  const junk = resource.body.find((entry) => entry.type === "Junk");
  const parts = new Parts();
  parts.visit(resource);
  const isWhole = !junk && !!(resource.body[0] as Message | undefined)?.value;
  return { resource, parts, isWhole, mistake: junk?.annotations[0] };
}

const keysOf = ({ variants }: SelectExpression) =>
  variants.map(({ key }) => (key.type === "Identifier" ? key.name : key.value));
const selectorOf = ({ selector }: SelectExpression) =>
  selector.type === "VariableReference" ? selector.id.name : selector.type;
const isPlural = (select: SelectExpression) =>
  keysOf(select).every((key) => CATEGORIES.includes(key) || /^\d/.test(key)) &&
  keysOf(select).some((key) => key !== "other" && CATEGORIES.includes(key));

/** The forms that counts in a game need. Spanish has one more, for millions. */
function pluralFormsOf(locale: string): string[] {
  const rules = new Intl.PluralRules(locale);
  const used = new Set([...Array.from({ length: 200 }, (_, count) => rules.select(count)), "other"]);
  return CATEGORIES.filter((category) => used.has(category));
}

/** What is wrong with a translation of `source`. An `error` keeps it from being saved, and `doubts` do not. */
export function examine(source: string, typed: string, locale: string): { error?: Phrase; doubts: Phrase[] } {
  if (typed.includes("\0")) return { error: msg("documents-text-null"), doubts: [] };
  const [original, own] = [read(source), read(typed)];
  const fail = (id: string, names: string[]) => ({
    error: msg(id, { names: listOf(names), forms: listOf(pluralFormsOf(locale)) }),
    doubts: [],
  });
  if (own.mistake?.code === NO_DEFAULT_VARIANT) return fail("translations-fluent-no-star", []);
  if (!own.isWhole)
    return { error: msg("translations-fluent-broken", { cause: own.mistake?.message ?? "" }), doubts: [] };
  const unknown = (["variables", "references"] as const).flatMap((kind) =>
    [...own.parts[kind]].filter((name) => !original.parts[kind].has(name)),
  );
  if (unknown.length > 0) return fail("translations-fluent-unknown", unknown);

  const doubts: Phrase[] = [];
  const valid: readonly string[] = new Intl.PluralRules(locale).resolvedOptions().pluralCategories;
  for (const select of own.parts.selects) {
    const models = original.parts.selects.filter((each) => selectorOf(each) === selectorOf(select));
    const named = models
      .filter((each) => !isPlural(each))
      .flatMap(keysOf)
      .filter((key) => key !== "other" && !/^\d/.test(key));
    const wrong = keysOf(select).filter(
      (key) => !valid.includes(key) && !named.includes(key) && !/^\d/.test(key),
    );
    if (wrong.length > 0)
      return named.length > 0
        ? fail("translations-fluent-labels", [...new Set(named)])
        : fail("translations-fluent-plural", wrong);
    const isCount = isPlural(select) || models.some(isPlural);
    // The form for zero is seldom needed, and a number can stand for a form.
    const exact = keysOf(select).flatMap((key) => ({ 1: "one", 2: "two" })[key] ?? []);
    const lacking = [
      ...(isCount ? pluralFormsOf(locale).filter((form) => form !== "zero") : []),
      ...named,
    ].filter((key) => ![...keysOf(select), ...exact].includes(key));
    const fallback = keysOf(select)[select.variants.findIndex((variant) => variant.default)];
    const missing = lacking.filter((key) => key !== "other" || !fallback);
    if (missing.length > 0)
      doubts.push(msg("translations-fluent-lacks", { names: listOf([...new Set(missing)]) }));
  }
  const flattened = original.parts.selects.filter(
    (select) => !own.parts.selects.some((each) => selectorOf(each) === selectorOf(select)),
  );
  if (flattened.some((select) => !isPlural(select) || pluralFormsOf(locale).length > 1))
    doubts.push(msg("translations-fluent-flat"));
  return { doubts };
}

/** For a message with choices: its source with the plural forms of `locale`, so that nobody has to type the brackets. */
export function scaffoldOf(source: string, locale: string): string | undefined {
  const { resource, parts, isWhole } = read(source);
  if (!isWhole || parts.selects.length === 0) return undefined;
  for (const select of parts.selects.filter(isPlural)) {
    const variantFor = (form: string) =>
      select.variants[keysOf(select).indexOf(form)] ?? select.variants.find((variant) => variant.default)!;
    const forms = pluralFormsOf(locale).map(
      (form) => new Variant(new Identifier(form), variantFor(form).value, form === "other"),
    );
    select.variants = [...select.variants.filter(({ key }) => key.type !== "Identifier"), ...forms];
  }
  return patternsIn(new FluentSerializer().serialize(resource)).get("message");
}
