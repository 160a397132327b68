import type { Variable, Variables } from "../locale/text.ts";
import type { Args, Entry } from "./entries.ts";
import type { Ui } from "./ui.ts";
import type { User } from "./user.ts";

/** What conditions, lists, values and variables are given: who is looking, and the item's args. */
export interface Query<A = Args> {
  user: User;
  args: A;
}

/** What an action is given. */
export interface Call<A = Args> extends Query<A> {
  ui: Ui;
}

/** The kinds of code that YAML can name. All but actions answer at once, since they run at every redraw. */
export interface Providers<A = Args> {
  action: (call: Call<A>) => unknown;
  condition: (query: Query<A>) => boolean;
  list: (query: Query<A>) => readonly Entry[];
  value: (query: Query<A>) => Variable | undefined;
  vars: (query: Query<A>) => Variables;
}
