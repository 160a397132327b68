// What other plugins may know of admin: `import type { AdminAct } from "menuhall/plugins/admin"`.
import type { Account } from "menuhall";

/** Something that a member of staff has done. */
export interface AdminAct {
  by: Account;
  /** Such as `ban`, `rename` or `settings`. */
  step: string;
  /** Whom it was done to, as they were before. */
  target?: Account;
  /** Such as a new name, a role, or the names of settings. It never holds a secret. */
  detail?: string;
  /** How long it is for. */
  milliseconds?: number;
}

declare module "menuhall" {
  interface Events {
    /** Raise it for your own plugin's staff actions too, and `moderation` will log them. */
    "admin:acted": AdminAct;
  }
  interface Transforms {
    /** Set `ownerOnly` to keep admins from acting on an account, as `moderation` does for one that an owner banned. */
    "admin:protection": { readonly account: Account; ownerOnly: boolean };
  }
}
