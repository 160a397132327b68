import { z } from "zod";

/** Clients send null as readily as they leave a field out. */
const optional = <T>(schema: z.ZodType<T>) => schema.nullish();
const name = z.string().max(1000);
/** Only whether it is there matters. */
const platform = z.unknown().optional();
const row = optional(z.int());

const incoming = {
  authorize: z.object({
    username: optional(name),
    password: optional(name),
    session_token: optional(name),
    client_type: optional(name),
    platform,
    locale: optional(name),
  }),
  register: z.object({ username: name, password: name, locale: optional(name), owner_code: optional(name) }),
  refresh_session: z.object({ refresh_token: name, client_type: optional(name), platform }),
  ping: z.object({}),
  menu: z.object({ menu_id: optional(name), selection: row, selection_id: optional(name) }),
  escape: z.object({ menu_id: optional(name), menu_item_id: optional(name) }),
  focus: z.object({ menu_id: name, selection_id: name }),
  keybind: z.object({
    key: z.string().max(32),
    control: optional(z.boolean()),
    alt: optional(z.boolean()),
    shift: optional(z.boolean()),
    menu_id: optional(name),
    menu_index: row,
    menu_item_id: optional(name),
  }),
  editbox: z.object({ input_id: optional(name), text: optional(z.string()), link: optional(name) }),
  document_editor: z.object({
    dialog_id: name,
    action: z.enum(["save", "cancel", "draft"]),
    content: optional(z.string()),
    base: optional(z.string()),
  }),
  chat: z.object({ convo: optional(z.enum(["local", "global"])), message: z.string() }),
  slash_command: z.object({ command: z.string().max(100), args: optional(z.string()) }),
  list_online: z.object({}),
  list_online_with_games: z.object({}),
};

/** The desktop client's own packets for `/admins`, `/broadcast` and the table commands. */
const namedCommand = z.object({ message: optional(z.string()), password: optional(name) });

type Incoming = typeof incoming;

export type Packet = { [Type in keyof Incoming]: { type: Type } & z.infer<Incoming[Type]> }[keyof Incoming];
export type PacketOf<Type extends Packet["type"]> = Extract<Packet, { type: Type }>;

/** Compiled, since every key press goes through one. */
const compiled = new Map<string, z.ZodType>(
  Object.entries(incoming).map(([type, { shape }]) => [
    type,
    z.compile(z.object({ type: z.string(), ...shape })),
  ]),
);

const LONGEST_KNOWN = 200;
const KEPT = 2000;
/** Players choose the same few items, so most requests have been checked before. */
const known = new Map<string, Packet>();

/** Gives a packet; "ignored" for a type that we have no use for; or what is wrong with it. */
export function parsePacket(json: string): Packet | "ignored" | { type: "malformed"; cause: string } {
  const seen = json.length <= LONGEST_KNOWN ? known.get(json) : undefined;
  if (seen) return seen;
  let raw: { type?: unknown } | null;
  try {
    raw = JSON.parse(json) as { type?: unknown } | null;
  } catch {
    return { type: "malformed", cause: "JSON" }; // The parser's message would quote the text, which may hold a password.
  }
  const type = raw?.type;
  if (typeof type !== "string") return { type: "malformed", cause: "type" };
  const schema = compiled.get(type);
  if (!schema && !/^\w{1,50}_cmd$/.test(type)) return "ignored";
  const result = (schema ?? namedCommand).safeParse(raw);
  if (!result.success)
    return { type: "malformed", cause: `${type}.${result.error.issues[0]?.path.join(".")}` };
  if ((type === "menu" || type === "escape") && json.length <= LONGEST_KNOWN) {
    if (known.size >= KEPT) known.clear();
    known.set(json, result.data as Packet);
  }
  if (schema) return result.data as Packet;
  const { message, password } = result.data as z.infer<typeof namedCommand>;
  return { type: "slash_command", command: type.slice(0, -"_cmd".length), args: message ?? password };
}
