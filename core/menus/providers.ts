import { Registry } from "../kernel/registry.ts";
import type { Variable, Variables } from "../locale/text.ts";
import type { Ui } from "../session/ui.ts";
import type { User } from "../session/user.ts";
import type { Args, Entry } from "./entry.ts";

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

export type ProviderKind = keyof Providers;

/** Each kind's providers by full name, such as `mail.write`. */
export type ProviderTable = { [Kind in ProviderKind]: Registry<Providers[Kind]> };

export function emptyProviderTable(): ProviderTable {
  return {
    action: new Registry("action"),
    condition: new Registry("condition"),
    list: new Registry("list"),
    value: new Registry("value"),
    vars: new Registry("vars"),
  };
}
