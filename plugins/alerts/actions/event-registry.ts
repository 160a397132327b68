import { causeOf, Fault, z, type Context, type Entry, type Undo, type User, type WithPlayer } from "menuhall";
import type { Occasion, Trigger, TriggerField } from "../api.ts";
import { fieldsSchema } from "../model/alert.ts";

/** An event or a scenario with its payload's type put aside: we only hand that back to its own functions. */
export interface AnyOccasion<T = Trigger<unknown>> extends Occasion<unknown> {
  before?: string | readonly string[];
  after?: string | readonly string[];
  trigger?: T;
}

export type AnyEvent = AnyOccasion<TriggerField<unknown>>;

/** Told each time that an occasion comes about, with the ids of the choices that it is about. False closes a gate. */
type Listener<O> = (occasion: O, player: WithPlayer, choices: readonly string[]) => Promise<boolean>;

const callback = z.custom((value) => typeof value === "function", "Expected a function");
export const nameSchema = z
  .string()
  .regex(/^[a-z][\w-]*$/i, "Expected a letter, then letters, digits, _ or -");
const label = z.union([z.string(), z.looseObject({ render: callback })], "Expected a message id or a phrase");
const hooks = z.union([z.string(), z.array(z.string()).min(1)], "Expected a hook's name, or a list of them");
const trigger = z.strictObject({ choices: callback, of: callback });
const scenario = z.strictObject({
  id: nameSchema,
  label,
  before: hooks,
  raisedBy: z.string().optional(),
  when: callback.optional(),
  trigger: trigger.optional(),
});
const field = nameSchema.refine(
  (key) => !Object.hasOwn(fieldsSchema.shape, key),
  "Every alert already has this field",
);

/** Plugins are compiled without a type check, so what they add is checked here. */
const SCHEMAS = {
  "alerts:scenarios": scenario,
  "alerts:events": scenario
    .extend({
      before: hooks.optional(),
      after: hooks.optional(),
      trigger: trigger.extend({ field, label: label.optional() }).optional(),
    })
    .refine(({ before, after }) => !before !== !after, "Name its hook as either before or after"),
};

/** An occasion, with the ways to stop listening to its hooks while it is listened for. */
interface Offer<O> {
  occasion: O;
  plugin: string;
  stops?: Undo[];
}

/** One of our two extension points. It listens to each entry's hook for as long as the entry is there. */
export class EventRegistry<O extends AnyOccasion> {
  /** Several may have one id. An extension's comes first, and is the one that counts. */
  private offers: Offer<O>[] = [];

  /** `isWanted` says whether an occasion is worth listening for. Call `relisten` when its answer may have changed. */
  constructor(
    private readonly ctx: Context,
    point: keyof typeof SCHEMAS,
    private readonly listener: Listener<O>,
    private readonly isWanted: (occasion: O) => boolean = () => true,
  ) {
    ctx.extensionPoint(point, (entry, plugin) => {
      const issue = SCHEMAS[point].safeParse(entry).error?.issues[0];
      if (!issue) return this.add(entry as unknown as O, plugin, { givesWay: false });
      const cause = [issue.path.join("."), issue.message].filter(Boolean).join(": ");
      ctx.report(
        new Fault("alert-event-invalid", `${plugin} cannot add "${entry.id}" to ${point}. ${cause}.`),
      );
    });
  }

  /** Undefined unless it is offered now. */
  get(id: string): O | undefined {
    const occasion = this.offerOf(id)?.occasion;
    return occasion && this.isOffered(occasion) ? occasion : undefined;
  }

  /** The plugin that an id is taken by. */
  ownerOf(id: string): string | undefined {
    return this.offerOf(id)?.plugin;
  }

  /** The built-in ones come first, whichever plugin started first. */
  all(): O[] {
    const isForeign = (plugin: string) => Number(plugin !== this.ctx.name);
    return this.offers
      .filter((offer) => offer === this.offerOf(offer.occasion.id))
      .sort((a, b) => isForeign(a.plugin) - isForeign(b.plugin))
      .map(({ occasion }) => occasion)
      .filter((occasion) => this.isOffered(occasion));
  }

  /** One that `givesWay` counts only while no other has its id. */
  add(occasion: O, plugin: string, { givesWay = true } = {}): Undo {
    const offer: Offer<O> = { occasion, plugin };
    const rival = givesWay ? -1 : this.offers.findIndex((other) => other.occasion.id === occasion.id);
    this.offers.splice(rival < 0 ? this.offers.length : rival, 0, offer);
    this.relisten();
    return () => {
      offer.stops?.forEach((stop) => stop());
      this.offers = this.offers.filter((other) => other !== offer);
      this.relisten();
    };
  }

  relisten(): void {
    for (const offer of this.offers) {
      if (offer === this.offerOf(offer.occasion.id) && this.isWanted(offer.occasion))
        offer.stops ??= this.listen(offer);
      else {
        offer.stops?.forEach((stop) => stop());
        offer.stops = undefined;
      }
    }
  }

  private offerOf(id: string): Offer<O> | undefined {
    return this.offers.find(({ occasion }) => occasion.id === id);
  }

  private isOffered({ raisedBy }: O): boolean {
    return !raisedBy || this.ctx.plugins().some(({ name, state }) => name === raisedBy && state === "on");
  }

  private listen({ occasion, plugin }: Offer<O>): Undo[] {
    const { ctx } = this;
    const listen = (payload: { user: User } & Partial<WithPlayer>) => {
      const choices = this.examine(occasion, plugin, payload);
      return (
        !choices ||
        this.listener(occasion, { user: payload.user, ui: payload.ui ?? ctx.ui(payload.user) }, choices)
      );
    };
    // Every hook about a player is heard the same way, so any one of them serves as the type.
    return [occasion.before ?? occasion.after].flat().map((hook) => ctx.on(hook as "user:login", listen));
  }

  /** Undefined if this occurrence is to go by. A mistake in the entry must not close the gate on a player. */
  private examine(occasion: O, plugin: string, payload: { user: User }): string[] | undefined {
    try {
      if (!payload?.user) throw new Error("its hook's payload has no user");
      return occasion.when?.(payload) === false ? undefined : [occasion.trigger?.of(payload) ?? []].flat();
    } catch (error) {
      this.ctx.report(
        new Fault("alert-event-failed", `"${occasion.id}" of ${plugin} shows no alerts: ${causeOf(error)}.`),
      );
      return undefined;
    }
  }
}

/** A choice's name for one reader. */
export function nameOf({ id, label, text }: Pick<Entry, "id" | "label" | "text">, reader: User): string {
  return label ?? (text ? reader.format(text) : id);
}
