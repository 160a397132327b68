import type { Background } from "menuhall";
import type { Documents } from "menuhall/plugins/documents";
import type { LibraryLocation } from "../model/library-location.ts";
import type * as tasks from "../model/worker.ts";
import type { Jobs } from "./jobs.ts";
import type { PendingCounter } from "./pending-counter.ts";

/** What the actions work with. */
export interface Dependencies {
  documents: Documents;
  location: LibraryLocation;
  worker: Background<typeof tasks>;
  counter: PendingCounter;
  jobs: Jobs;
}
