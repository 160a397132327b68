import { z } from "zod";
import { toLocale } from "../locale/languages.ts";

/** A condition's name, a list that must all pass, `{ any: [...] }` or `{ not: ... }`. */
export type Guard = string | Guard[] | { any: Guard[] } | { not: Guard };

const guardSchema: z.ZodType<Guard> = z
  .lazy(() =>
    z.union(
      [
        z.string(),
        z.array(guardSchema).min(1),
        z.strictObject({ any: z.array(guardSchema).min(1) }),
        z.strictObject({ not: guardSchema }),
      ],
      "Expected a condition's name, a list of them, { any: [...] } or { not: ... }",
    ),
  )
  .meta({ id: "guard", description: "Conditions that must hold for the player." });

export const idSchema = z.string().regex(/^[\p{L}\p{N}_-]+$/u, "An id holds only letters, digits, _ and -");
const message = z.string().describe("The id of a Fluent message.");
const languageCode = z.string().refine(toLocale, "Expected a language code such as en or pt-BR");
export const labelSchema = z
  .union(
    [z.string().min(1), z.record(languageCode, z.string().min(1))],
    "Expected text, or text for each language code",
  )
  .describe("Plain text, or text for each language, in place of a message.");
const messageOrLabel = z.union(
  [message, z.strictObject({ label: labelSchema })],
  "Expected a message id, or { label: ... }",
);
const anchor = z
  .union([z.string(), z.array(z.string())], "Expected an item's id, or a list of them")
  .describe("The id of another item. Of a list, the first that is there counts.");

const about = z
  .string()
  .optional()
  .describe(
    "A value, as plugin.name, that says which thing this is about. An answer counts only while it stays the same.",
  );

const behaviour = {
  when: guardSchema.optional(),
  run: z.string().optional().describe("The action to run, as plugin.name."),
  open: z.string().optional().describe("The id of the menu to open."),
  args: z.record(z.string(), z.unknown()).optional().describe("Data for the action or the opened menu."),
  confirm: messageOrLabel.optional().describe("A question to ask first."),
  about,
};

export const itemSchema = z.strictObject({
  id: idSchema.optional(),
  text: message.optional(),
  label: labelSchema.optional(),
  ...behaviour,
  each: z.string().optional().describe("A list, as plugin.name, that makes one item for each entry."),
  empty: messageOrLabel.optional().describe("Shown when the list has no entries."),
  filtered: z
    .boolean()
    .optional()
    .describe(
      "The list holds only entries whose menu the player may open, so those on other pages are not checked.",
    ),
  toggle: guardSchema.optional().describe("Makes a switch that is on while this passes."),
  value: z.string().optional().describe("A value, as plugin.name, read after the text."),
  vars: z.string().optional().describe("Variables, as plugin.name, for the item's messages."),
  disabled: z.strictObject({ when: guardSchema.optional(), reason: messageOrLabel }).optional(),
  sound: z.string().optional().describe("A sound that plays when the item gets focus."),
  before: anchor.optional(),
  after: anchor.optional(),
});

export const menuSchema = z.strictObject({
  title: message.optional(),
  label: labelSchema.optional(),
  when: guardSchema.optional(),
  vars: z.string().optional().describe("Variables, as plugin.name, for the title."),
  about,
  typeahead: z.boolean().default(true).describe("Off, plain letters reach the server as keys."),
  escape: z
    .strictObject({ text: message.optional(), label: labelSchema.optional(), ...behaviour })
    .optional()
    .describe("What Back and Escape do, in place of closing the menu."),
  items: z.array(z.unknown()).default([]),
});

export const changeSchema = itemSchema
  .pick({ text: true, label: true, when: true, confirm: true, sound: true, before: true, after: true })
  .extend({ hide: z.boolean().optional() });

/** The outline of a file. Menus, items and changes are checked one by one, so that a mistake costs only itself. */
export const fileSchema = z.strictObject({
  menus: z.record(idSchema, z.unknown()).nullish(),
  extend: z.record(z.string(), z.array(z.unknown())).nullish(),
  change: z.record(z.string(), z.record(z.string(), z.unknown())).nullish(),
});

export type ItemSource = z.infer<typeof itemSchema>;
export type Label = z.infer<typeof labelSchema>;
