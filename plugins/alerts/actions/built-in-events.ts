import { baseLanguage, languageName, msg, type Context, type Entry, type Gates, type User } from "menuhall";
import type { Documents } from "menuhall/plugins/documents";
import type {} from "menuhall/plugins/tables";
import { nameOf, EventRegistry, type AnyOccasion } from "./event-registry.ts";
import { titleOf } from "./dependencies.ts";

const TABLE_GATES = ["tables:create", "tables:join"] as const;

/** The four events and two scenarios that every server has, added as any plugin would add its own. */
export function setUpBuiltInEvents(ctx: Context, documents: Documents): void {
  const games = {
    choices: () => ctx.transform("tables:list", []).map(({ id, name }) => ({ id, text: name })),
    of: ({ game }: Gates[(typeof TABLE_GATES)[number]]) => game,
  };
  const scenarios = new EventRegistry<AnyOccasion>(
    ctx,
    "alerts:scenarios",
    ({ id, trigger }, player, choices) =>
      ctx.gate("alerts:scenario", {
        ...player,
        scenarios: trigger ? choices.map((choice) => `${id}:${choice}`) : [id],
      }),
  );

  ctx.extend("alerts:events", { id: "user_login", label: "alerts-event-user-login", after: "user:login" });

  ctx.extend("alerts:events", {
    id: "beta_table",
    label: "alerts-event-beta-table",
    before: TABLE_GATES,
    raisedBy: "tables",
    trigger: { field: "triggered_tables", label: "alerts-triggered-tables", ...games },
  });

  ctx.extend("alerts:events", {
    id: "mature_content",
    label: "alerts-event-mature-content",
    before: "alerts:scenario",
    trigger: {
      field: "triggered_content",
      label: "alerts-triggered-content",
      choices: (admin) => scenarios.all().flatMap((scenario) => choicesOf(scenario, admin)),
      of: (payload) => payload.scenarios,
    },
  });

  ctx.extend("alerts:events", {
    id: "language_change",
    label: "alerts-event-language-change",
    before: "language:change",
    trigger: {
      field: "triggered_locales",
      label: "alerts-triggered-locales",
      choices: (admin) =>
        byLabel(
          admin,
          ctx.locales.languages.map((id) => ({ id, label: admin.format(languageName(id)) })),
        ),
      of: ({ locale }) => [locale, baseLanguage(locale)],
    },
  });

  ctx.extend("alerts:scenarios", {
    id: "table",
    label: "alerts-scenario-table",
    before: TABLE_GATES,
    raisedBy: "tables",
    trigger: games,
  });

  ctx.extend("alerts:scenarios", {
    id: "document",
    label: "alerts-scenario-document",
    before: "documents:open",
    trigger: {
      choices: (admin) =>
        byLabel(
          admin,
          documents.all().map(({ slug }) => ({ id: slug, label: titleOf(documents, admin, slug) })),
        ),
      of: ({ slug }) => slug,
    },
  });
}

function choicesOf({ id, label, trigger }: AnyOccasion, admin: User): Entry[] {
  if (!trigger) return [{ id, text: label }];
  const scenario = admin.format(label);
  return trigger.choices(admin).map((choice) => ({
    id: `${id}:${choice.id}`,
    text: msg("alerts-scenario-choice", { choice: nameOf(choice, admin), scenario }),
  }));
}

function byLabel<T extends { label: string }>(reader: User, entries: T[]): T[] {
  const collator = new Intl.Collator(reader.locale);
  return entries.sort((a, b) => collator.compare(a.label, b.label));
}
