import type { WithPlayer } from "menuhall";

declare module "menuhall" {
  interface Gates {
    /** Before a player picks up what they have found. */
    "backpack:take": WithPlayer & { item: string };
  }
}
