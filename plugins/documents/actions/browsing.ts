// The Documents menu, its lists, and opening what is in them.
import { literal, msg, Refusal, type Context, type Entry, type ExtensionPoint, type User } from "menuhall";
import path from "node:path";
import type { Shelf } from "../api.ts";
import { languageOfName, nameOf, type Listed, type Section } from "../model/catalogue.ts";
import type { Model } from "../model/index.ts";
import { COMMAND_LINE, Permit } from "../model/permit.ts";
import { chooseTranslation, type DocumentArgs } from "./choosing.ts";
import type { Reader } from "./reading.ts";

/** The args of a search's result: the line of the match, and the language of that text. */
interface Found {
  foundAt?: number;
  foundIn?: string;
}

const PRIVATE = msg("documents-private");
const ORIGIN_CHANGED = msg("documents-origin-changed");
const entryLists = new WeakMap<readonly object[], Entry[]>();

export function entryOf({ document, translation }: Listed, forStaff: boolean): Entry {
  return {
    id: document.slug,
    label: translation.title,
    lang: translation.locale,
    args: { document: document.slug },
    value: forStaff && document.basedOn?.stale ? ORIGIN_CHANGED : translation.public ? undefined : PRIVATE,
  };
}

export function documentEntries({ permit, catalogue }: Model, user: User, section: Section): Entry[] {
  const reader = permit(user);
  const list = catalogue.list(reader, section);
  if (!entryLists.has(list))
    entryLists.set(
      list,
      list.map((listed) => entryOf(listed, reader.staff)),
    );
  return entryLists.get(list)!;
}

export function setUpBrowsing(
  ctx: Context,
  model: Model,
  shelves: ExtensionPoint<Shelf>,
  reader: Reader,
): void {
  const { library, catalogue, permit } = model;

  // The first sort is the slow one, so it is done before anybody is waiting.
  const anybody = { ...COMMAND_LINE, role: "player" } as const;
  if (ctx.serving)
    ctx.after(0, () => catalogue.list(new Permit(anybody, (rights) => rights), { view: "all" }));

  ctx.condition("staff", ({ user }) => permit(user).staff);
  ctx.condition<Section>(
    "sectionExists",
    ({ args }) => !!args.view || library.categories.has(args.category!),
  );
  ctx.condition<Section>("isCategory", ({ args }) => !args.view);
  ctx.condition<Section>("hasDocuments", ({ user, args }) => catalogue.list(permit(user), args).length > 0);

  ctx.list("categories", ({ user }) => {
    const categories = catalogue.categories(user.locale);
    if (!entryLists.has(categories))
      entryLists.set(
        categories,
        categories.map((category) => ({ ...category, args: { category: category.id } })),
      );
    return entryLists.get(categories)!;
  });
  ctx.list<Section>("documents", ({ user, args }) => documentEntries(model, user, args));
  ctx.vars<Section>("section", ({ user, args }) => {
    const category = args.view ? undefined : library.categories.get(args.category!);
    if (!category) return { name: msg(`documents-${args.view ?? "all"}`) };
    const lang = languageOfName(category, user.locale) ?? user.locale;
    return { name: literal({ [lang]: nameOf(category, user.locale) }) };
  });

  ctx.list<{ beforeCategories: boolean }>("shelves", ({ user, args }) =>
    shelves
      .all()
      .filter((shelf) => (shelf.order ?? 0) < 0 === args.beforeCategories && shelf.entries(user))
      .sort((a, b) => (a.order ?? 0) - (b.order ?? 0))
      .map(({ id, name, description }) => ({
        id,
        text: name,
        value: description && user.format(description),
        args: { shelf: id },
      })),
  );
  ctx.condition<{ shelf: string }>(
    "shelfExists",
    ({ user, args }) => !!shelves.get(args.shelf)?.entries(user),
  );
  ctx.vars<{ shelf: string }>("shelf", ({ user, args }) => ({
    name: user.format(shelves.get(args.shelf)!.name),
  }));
  ctx.list<{ shelf: string }>("entries", ({ user, args }) =>
    (shelves.get(args.shelf)?.entries(user) ?? []).map(({ id, title }) => ({
      id,
      label: title,
      args: { entry: id },
    })),
  );
  ctx.action<Found & { shelf: string; entry: string }>("showEntry", (call) =>
    reader.showEntry(call, call.args.shelf, call.args.entry, call.args.foundAt),
  );

  ctx.action<DocumentArgs & Found & { heading?: string }>("show", async ({ user, ui, args }) => {
    const stop = { slug: String(args.document), heading: args.heading ?? args.foundAt };
    if (!library.get(stop.slug))
      ctx.log.warn(`A menu item shows the document "${stop.slug}", which the library lacks.`);
    if (!reader.find(user, stop)) throw new Refusal("documents-missing");
    await reader.show({ user, ui }, stop);
  });

  ctx.action<DocumentArgs & Found>("view", async ({ user, ui, args }) => {
    const { document: slug, foundAt, foundIn } = args;
    if (library.get(slug)?.translations.length === 1)
      return reader.show({ user, ui }, { slug, heading: foundAt });
    const translation = await chooseTranslation(model, { user, ui, args }, () => true);
    const locale = translation?.locale;
    return (
      locale && reader.show({ user, ui }, { slug, locale, heading: locale === foundIn ? foundAt : undefined })
    );
  });

  ctx.action<Section>("showAtHeading", async ({ user, ui, args }) => {
    const chosen = await ui.choose("documents-choose-document", documentEntries(model, user, args));
    if (chosen) await reader.showAtHeading({ user, ui }, chosen.id);
  });

  ctx.action("reload", async ({ user }) => {
    permit(user).requireAdmin();
    await library.exclusively((locked) => locked.reload());
    user.speak("documents-reloaded", { count: library.all().length });
    for (const fault of library.faults.slice(0, 5))
      user.speak("documents-reload-fault", { fault: String(fault).replaceAll(library.dir + path.sep, "") });
    if (library.faults.length > 5) user.speak("documents-reload-more", { count: library.faults.length - 5 });
  });
}
