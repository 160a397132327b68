import { languageName, msg, type Call, type Context } from "menuhall";
import { nameOf } from "../model/catalogue.ts";
import { categoryName } from "../model/change-log.ts";
import type { Model } from "../model/index.ts";
import { SORT_ORDERS } from "../model/records.ts";
import { askTitle, settleSlug } from "./choosing.ts";

interface CategoryArgs {
  category: string;
}

const sortName = (order: string) => `documents-sort-${order.replace("_", "-")}`;

export function setUpCategories(ctx: Context, { library, catalogue, categories, permit }: Model): void {
  const askName = ({ user, ui }: Omit<Call, "args">, value?: string, about?: () => unknown) =>
    askTitle(ui, msg("documents-ask-category-name", { language: languageName(user.locale) }), value, about);

  ctx.action("createCategory", async (call) => {
    const slug = await settleSlug(call, undefined, (wanted) => categories.checkSlug(wanted));
    const name = slug && (await askName(call));
    if (!name) return;
    await categories.create(call.user, slug, call.user.locale, name);
    call.user.speak("documents-category-created", { name });
  });

  ctx.value<Partial<CategoryArgs>>("categoryIdentity", ({ args }) =>
    library.changes.identityOf(categoryName(args.category ?? "")),
  );
  ctx.condition("writesOwnLanguage", ({ user }) => permit(user).writes(user.locale));
  ctx.action<CategoryArgs>("renameCategory", async (call) => {
    const { user, args } = call;
    const current = () => nameOf(library.categories.get(args.category)!, user.locale);
    const name = await askName(call, current(), current);
    if (!name) return;
    await categories.rename(user, args.category, user.locale, name);
    user.speak("documents-category-renamed", { name });
  });

  // Each switch says whether the document is in the category, in the list for adding and the one for removing.
  ctx.action<CategoryArgs & { members: boolean }>("chooseMembers", async ({ user, ui, args }) => {
    const { category, members } = args;
    const entries = catalogue
      .list(permit(user), { view: "all" })
      .filter(
        ({ document }) => document.scope !== "shipped" && document.categories.includes(category) === members,
      )
      .map(({ document, translation }) => ({
        id: document.slug,
        label: translation.title,
        lang: translation.locale,
        checked: members,
      }));
    await ui.toggles(members ? "documents-ask-remove" : "documents-ask-add", entries, {
      onToggle: (slug, on) => categories.include(user, category, slug, on),
    });
  });

  ctx.value<CategoryArgs>("sortOrder", ({ args }) =>
    msg(sortName(library.categories.get(args.category)?.sort ?? SORT_ORDERS[0])),
  );
  ctx.action<CategoryArgs>("chooseSort", async ({ user, ui, args }) => {
    const entries = SORT_ORDERS.map((id) => ({ id, text: sortName(id) }));
    const chosen = await ui.choose("documents-sort", entries, {
      focus: library.categories.get(args.category)?.sort,
    });
    if (chosen) await categories.setSort(user, args.category, chosen.id);
  });

  ctx.action<CategoryArgs>("deleteCategory", async ({ user, ui, args }) => {
    await categories.delete(user, args.category);
    ui.close("documents_category");
    user.speak("documents-category-deleted");
  });
}
