// What other plugins may know of transcribers: `import type {} from "menuhall/plugins/transcribers"`.
import type { User } from "menuhall";

declare module "menuhall" {
  interface Transforms {
    /** Add to `count` the tasks that you have put in the menu `transcribers_pending`. */
    "transcribers:pending": { readonly user: User; readonly languages: readonly string[]; count: number };
  }
}
