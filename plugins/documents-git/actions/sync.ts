import { languageName, literal, msg, type Context, type Phrase, type User } from "menuhall";
import type { Documents } from "menuhall/plugins/documents";
import type { Warning } from "../model/sync.ts";
import { isUnfinished, recover } from "../model/transaction.ts";
import type { Dependencies } from "./dependencies.ts";
import { listSome, nameOf, titleOf } from "./naming.ts";
import { SyncReport } from "./sync-report.ts";

/** Nobody else can sync or export while the question is open. */
const QUESTION_MILLISECONDS = 5 * 60_000;

export function setUpSync(ctx: Context, { documents, location, worker, counter, jobs }: Dependencies): void {
  const sharedEditors = () =>
    documents.editors().filter(({ slug }) => documents.get(slug)?.scope === "shared");

  function question(user: User, { pending, overwritten }: Warning): Phrase {
    const editors = sharedEditors();
    const editing = ({ name, slug, locale }: (typeof editors)[number]) =>
      msg("documents-git-editor", {
        name,
        title: titleOf(documents, user, slug),
        language: languageName(locale),
      });
    const sentences = [
      pending > 0 && msg("documents-git-warn-pending", { count: pending }),
      overwritten.length > 0
        ? msg("documents-git-warn-overwrite", {
            list: listSome(overwritten, (unit) => nameOf(documents, user, unit)),
          })
        : pending > 0 && msg("documents-git-warn-kept"),
      editors.length > 0 && msg("documents-git-warn-editors", { list: listSome(editors, editing) }),
      msg("documents-git-sync-confirm"),
    ];
    return literal(sentences.flatMap((sentence) => (sentence ? user.format(sentence) : [])).join(" "));
  }

  /** Gives a report, or else a warning that has to be accepted first. */
  const attempt = (user: User, commit: string, agreed: Warning | undefined) =>
    documents.exclusively(async (library) => {
      const outcome = await worker.call("sync", location, commit, {
        agreed,
        hasEditors: sharedEditors().length > 0,
      });
      if ("warning" in outcome) return outcome.warning;
      // Until the reload, the documents that have gone still have their titles.
      const report = new SyncReport(documents, user, outcome.synced);
      await library.reload();
      return report;
    });

  ctx.action("sync", ({ user, ui }) =>
    jobs.run(user, async () => {
      const commit = await jobs.step(user, "documents-git-fetching", () =>
        worker.call("fetchUpstream", location),
      );
      let outcome = await jobs.step(user, "documents-git-comparing", () => attempt(user, commit, undefined));
      // Someone may save while the question is open, and then the admin is asked again.
      while (!(outcome instanceof SyncReport)) {
        const agreed = outcome;
        if (!(await ui.confirm(question(user, agreed), { timeout: QUESTION_MILLISECONDS })))
          return user.speak("documents-git-sync-cancelled");
        outcome = await jobs.step(user, "documents-git-applying", () => attempt(user, commit, agreed));
      }
      ctx.log.info({ admin: user.name, commit }, "Shared documents were synced.");
      for (const sentence of outcome.sentences()) user.speak(sentence);
      await counter.recount();
    }),
  );
}

export async function undoUnfinishedSync({ log }: Context, documents: Documents): Promise<void> {
  if (!isUnfinished(documents.dir)) return;
  await documents.exclusively(async (library) => {
    if (!(await recover(documents.dir))) return;
    log.warn("A sync was cut short, and has been undone.");
    await library.reload();
  });
}
