// How a command that has changed the library's files has a running server read them.
import type { CommandCall, Context } from "menuhall";
import type { Library } from "../model/library.ts";

const NEWS = "documents:changed";

export async function reloadOnServer({ tellServer, print }: CommandCall): Promise<void> {
  if (await tellServer(NEWS)) print("The running server has read the library again.");
}

export function setUpReload(ctx: Context, library: Library): void {
  ctx.on("cli:news", ({ news }) =>
    news === NEWS ? library.exclusively((locked) => locked.reload()) : undefined,
  );
}
