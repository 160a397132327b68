import type { KeptTexts } from "../accounts/kept-texts.ts";
import type { Preferences } from "../accounts/preferences.ts";
import type { Roles } from "../accounts/roles.ts";
import type { Context } from "../api/context.ts";
import type { User } from "../api/user.ts";
import type { Config } from "../folder/config.ts";
import type { Hooks } from "../kernel/hooks.ts";
import type { Catalog } from "../locale/catalog.ts";
import type { MenuTree } from "../menus/menu.ts";
import type { Clock } from "../runtime/clock.ts";
import type { Download } from "./client.ts";
import type { SoundSource } from "./sounds.ts";
import type { FormattedArticle } from "../text/markdown/article.ts";

/** What sessions need of the rest of the server. */
export interface SessionContext {
  /** Read at each use, since a reload replaces its parts. */
  readonly running: {
    readonly config: Config;
    readonly menus: MenuTree;
    /** The menus of every known plugin, running or not. */
    readonly declaredMenus: ReadonlyMap<string, unknown>;
    /** The plugins that a change under way has stopped. Every session is refreshed when it ends. */
    readonly stopped: ReadonlySet<string>;
    readonly catalog: Catalog;
    settled(): Promise<void>;
  };
  readonly hooks: Pick<Context, "emit" | "gate" | "ask" | "transform"> & Pick<Hooks, "isHeard">;
  readonly preferences: Preferences;
  readonly roles: Roles;
  readonly sounds: SoundSource;
  readonly downloads: { offer(file: string, isAllowed: () => boolean): Download };
  readonly clock: Clock;
  readonly keptTexts: KeptTexts;
  readonly markdown: {
    read(text: string): FormattedArticle | undefined | Promise<FormattedArticle | undefined>;
  };
  /** Speaks a refusal, or logs any other error under its plugin and apologises. */
  blame(plugin: string, what: string, error: unknown, user?: User): void;
}
