import type { Background } from "menuhall";
import type { Documents } from "menuhall/plugins/documents";
import type { Site } from "../model/site.ts";
import type * as tasks from "../worker.ts";
import type { Jobs } from "./jobs.ts";
import type { Tally } from "./tally.ts";

/** What the actions work with. */
export interface Sharing {
  documents: Documents;
  site: Site;
  worker: Background<typeof tasks>;
  tally: Tally;
  jobs: Jobs;
}
