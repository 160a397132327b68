import { z } from "menuhall";
import path from "node:path";
import type { HelpCategory } from "../api.ts";
import { IMAGE_TYPES, pathOf } from "./images.ts";

const callback = z.custom((value) => typeof value === "function", "Expected a function");
const text = z.union([z.string(), z.looseObject({ render: callback })], "Expected a message id or a phrase");
const imageFile = z
  .union(
    [z.string(), z.instanceof(URL).refine(({ protocol }) => protocol === "file:", { abort: true })],
    "Expected a path or a file URL",
  )
  .transform(pathOf)
  .refine(path.isAbsolute, "Expected an absolute path, such as path.join(ctx.dir, ...)")
  .refine(
    (file) => IMAGE_TYPES.has(path.extname(file).toLowerCase()),
    `Expected one of ${[...IMAGE_TYPES.keys()].join(" ")}`,
  );

const entries = z
  .array(
    z.strictObject({
      id: z.string().min(1),
      title: text,
      data: z.looseObject({}).optional(),
      aliases: z.array(text).optional(),
      images: z.array(z.strictObject({ file: imageFile, alt: text })).optional(),
      hidden: z.boolean().optional(),
    }),
  )
  .superRefine((list, { addIssue }) => {
    const seen = new Set<string>();
    for (const { id } of list) {
      if (seen.has(id)) addIssue(`Two entries have the id "${id}"`);
      seen.add(id);
    }
  });

const category = z.strictObject({
  id: z.string().regex(/^[\p{L}\p{N}_-]+$/u, "An id holds only letters, digits, _ and -"),
  name: text,
  description: text.optional(),
  order: z.number().optional(),
  entries,
  template: z.union([z.string(), callback], "Expected a message id or a function"),
  sort: z
    .union(
      [z.enum(["name", "registered"]), z.array(z.string()), callback],
      'Expected "name", "registered", a list of ids or a function',
    )
    .optional(),
  hidden: z.boolean().optional(),
});

/** What is wrong with a category, if anything. Plugins are compiled without a type check. */
export function mistakeIn(source: HelpCategory): string | undefined {
  // A function's entries may not be ready while its plugin is still setting up.
  const issue = category.safeParse(typeof source.entries === "function" ? { ...source, entries: [] } : source)
    .error?.issues[0];
  return issue && [issue.path.join("."), issue.message].filter(Boolean).join(": ");
}
