import type { Providers } from "../api/providers.ts";
import { Registry } from "../kernel/registry.ts";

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
