import { listOf, msg, Refusal, type Context, type Entry, type User } from "menuhall";
import path from "node:path";
import { slugOf, unitOf } from "../model/paths.ts";
import type { PendingFile } from "../model/pending.ts";
import { explain } from "./jobs.ts";
import { nameOf } from "./naming.ts";
import type { Dependencies } from "./dependencies.ts";

interface Chosen {
  file: string;
}

export function setUpPending(
  ctx: Context,
  { documents, location, worker, counter, jobs }: Dependencies,
): void {
  const entryOf = (user: User, { file, kind, editors }: PendingFile): Entry => ({
    id: file,
    args: { file },
    text: msg(editors.length > 0 ? "documents-git-pending-by" : "documents-git-pending-outside", {
      what: nameOf(documents, user, file),
      kind,
      names: listOf(editors),
    }),
  });

  ctx.vars("count", () => ({ count: counter.latest()?.count ?? msg("documents-git-counting") }));
  ctx.vars("unlisted", () => ({ count: unlisted() }));
  ctx.condition("hasUnlisted", () => unlisted() > 0);
  ctx.list("pending", ({ user }) => counter.latest()?.listed.map((each) => entryOf(user, each)) ?? []);
  ctx.vars<Chosen>("chosen", ({ user, args }) => ({
    what: nameOf(documents, user, args.file),
    whole: nameOf(documents, user, unitOf(args.file)),
  }));

  // Work that is saved while the admin is being asked must not be discarded with the rest.
  const writes = new Map<string | undefined, number>();
  ctx.on("documents:written", ({ slug }) => void writes.set(slug, (writes.get(slug) ?? 0) + 1));
  ctx.value<Chosen>("writes", ({ args }) => writes.get(slugOf(args.file)) ?? 0);

  function unlisted(): number {
    const { count = 0, listed = [] } = counter.latest() ?? {};
    return count - listed.length;
  }

  ctx.action("review", async ({ ui }) => {
    const { error } = await counter.recount();
    if (error) throw explain(error);
    ui.open("documents_git_pending");
  });

  ctx.action<Chosen>("compare", async ({ user, ui, args: { file } }) => {
    const parts = await worker.call("compare", location, file).catch((error: unknown) => {
      throw explain(error);
    });
    if (!parts) throw new Refusal("documents-git-not-text");
    const text = parts
      .map(
        ({ added, text }) =>
          `${user.format(added ? "documents-git-lines-added" : "documents-git-lines-removed")}\n${text}`,
      )
      .join("\n\n");
    await ui.view(nameOf(documents, user, file), text);
  });

  ctx.action<Chosen>("discard", ({ user, ui, args: { file } }) =>
    jobs.run(user, async () => {
      const saved = await documents.exclusively(async (library) => {
        const zip = await worker.call("discard", location, unitOf(file));
        await library.reload();
        return zip;
      });
      await counter.recount();
      if (saved) user.speak("documents-git-discarded", { file: path.join(location.dir, saved) });
      else user.speak("documents-git-nothing-pending");
      ui.close("documents_git_change");
    }),
  );
}
