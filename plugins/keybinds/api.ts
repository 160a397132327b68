// What other plugins may know of keybinds: `import type { Situation } from "menuhall/plugins/keybinds"`.
import type { User } from "menuhall";

/** What a keybind's scope and state are tested against. */
export interface Situation {
  readonly user: User;
  /** Whether an activity, such as a game, is in progress. It decides the states `idle` and `active`. */
  active: boolean;
  /** Set while the player is at a table. `plugin` is the one that its game comes from. */
  table?: { plugin: string; spectator: boolean };
}

declare module "menuhall" {
  interface Transforms {
    /** Say what a player is in the middle of, as `tables` does. It runs at redraws, so keep it cheap. */
    "keybinds:situation": Situation;
    /** The plugins that provide games. Their table keys work at their own tables only, so two games can share a key. */
    "keybinds:gamePlugins": Set<string>;
  }
}
