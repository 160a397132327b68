import type { Account, Context } from "menuhall";
import path from "node:path";
import type { Rights } from "../api.ts";
import { Catalogue } from "./catalogue.ts";
import { Categories } from "./categories.ts";
import type * as differences from "./differences.ts";
import { Drafts } from "./drafts.ts";
import { Folders } from "./folders.ts";
import { Library } from "./library.ts";
import { EditLocks } from "./locks.ts";
import { Pages } from "./pages.ts";
import { COMMAND_LINE, Permit } from "./permit.ts";
import { Translations } from "./translations.ts";
import { Writer } from "./writer.ts";

export type Model = ReturnType<typeof createModel>;

/** The plugin's data and rules, which know no menus. `changed` is called whenever what players see may differ. */
export function createModel(ctx: Context<{ dir: string; lockMinutes: number }>, changed: () => void) {
  const decide = (rights: Rights) => ctx.transform("documents:rights", rights);
  const permit = (account: Account) => new Permit(account, decide);
  const library = new Library(path.resolve(ctx.serverDir, ctx.settings.dir), {
    languages: ctx.locales.languages,
    overlays: path.join(ctx.serverDir, "translations"),
    scanned: (documents) => ctx.emit("documents:scanned", { documents }),
    report: ctx.report,
    reloaded: (locked) => ctx.emit("documents:reloaded", { library: locked }),
    changed,
  });
  const writer = new Writer(library, {
    permitOf(id) {
      if (id === COMMAND_LINE.id && !ctx.serving) return new Permit(COMMAND_LINE, (rights) => rights);
      const account = ctx.accounts.get(id);
      return account && permit(account);
    },
    written: (change) => ctx.emit("documents:written", change),
    dating: (dating) => void ctx.transform("documents:dating", dating),
    failed: (err) => ctx.log.warn({ err }, "A change to the library was refused"),
  });
  return {
    writer,
    permit,
    library,
    catalogue: new Catalogue(library),
    translations: new Translations(writer),
    folders: new Folders(writer),
    categories: new Categories(writer),
    pages: new Pages(ctx.readMarkdown),
    differences: ctx.worker<typeof differences>("model/differences", { seconds: 5, megabytes: 256 }),
    locks: new EditLocks(ctx.settings.lockMinutes * 60_000, ctx.now),
    drafts: new Drafts(ctx.db),
  };
}
