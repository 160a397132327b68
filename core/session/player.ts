import type { Account, Role } from "../accounts/account.ts";
import type { ChatLine, KeyPress, OpenMenu, SoundOptions, SpeechBuffer, User } from "../api/user.ts";
import type { Text, Variables } from "../locale/text.ts";
import type { Client, LoopKind } from "./client.ts";
import type { SessionContext } from "./context.ts";
import { Loops, withinRanges } from "./sounds.ts";

/** How much speech waits for a player whose connection has dropped. */
const MISSED_LINES = 20;

const KEPT_VALUES = 1000;
const values = new Map<string, unknown>();

/** The database gives each player a copy of what thousands have in common. This gives them one between them. */
function shared<T>(value: T): T {
  const key = JSON.stringify(value);
  if (!values.has(key) && values.size < KEPT_VALUES) values.set(key, value);
  return (values.get(key) as T | undefined) ?? value;
}

/** What a player's voice needs of their session. */
export interface Presence {
  readonly context: SessionContext;
  readonly client: Client | undefined;
  readonly screens: readonly OpenMenu[];
  readonly gone: boolean;
  logOut(why: Text): void;
}

/** The `User` that plugins are given. */
export class Player implements User {
  readonly id: number;
  readonly uuid: string;
  name: string;
  role: Role;
  approved: boolean;
  locale: string;
  fluentLanguages: readonly string[];
  readonly #presence: Presence;
  #loops: Loops | undefined;
  #missed: ((client: Client) => void)[] | undefined;

  constructor(account: Account, presence: Presence) {
    this.id = account.id;
    this.uuid = account.uuid;
    this.name = account.name;
    this.role = shared(account.role);
    this.approved = account.approved;
    this.locale = shared(account.locale);
    this.fluentLanguages = shared(account.fluentLanguages);
    this.#presence = presence;
  }

  static presenceOf(user: User): Presence {
    return (user as Player).#presence;
  }

  get connected(): boolean {
    return this.#presence.client !== undefined;
  }

  get address(): string | undefined {
    return this.#presence.client?.network;
  }

  get screens(): readonly OpenMenu[] {
    return this.#presence.screens;
  }

  canSend(press: KeyPress): boolean {
    return this.#presence.client?.dialect.abilities.canSend(press) ?? true;
  }

  format(text: Text, variables?: Variables): string {
    return this.#presence.context.running.catalog.translator(this.locale).format(text, variables);
  }

  speak(text: Text, variables?: Variables, buffer?: SpeechBuffer): void {
    if (this.#presence.gone) return;
    const words = this.format(text, variables);
    this.#tell((client) => client.dialect.speak(words, buffer));
  }

  chat(line: ChatLine): void {
    if (!this.#presence.gone) this.#tell((client) => client.dialect.chat(line));
  }

  download(file: string): boolean {
    const { client, context } = this.#presence;
    const { role } = this;
    client?.dialect.download?.(
      context.downloads.offer(file, () => this.#presence.client === client && this.role === role),
    );
    return client?.dialect.download !== undefined;
  }

  logOut(why: Text): void {
    this.#presence.logOut(why);
  }

  play(sound: string, options?: SoundOptions): void {
    const { client, context } = this.#presence;
    client?.dialect.play(context.sounds.find(sound), options && withinRanges(options));
  }

  music(sound: string | undefined): void {
    this.#loop("music", sound);
  }

  ambience(sound: string | undefined): void {
    this.#loop("ambience", sound);
  }

  fallSilent(): void {
    this.#loops?.stopAll();
  }

  has(role: string): boolean {
    return this.#presence.context.roles.has(this, role);
  }

  /** Tells a returning player what was said while they were away. */
  catchUp(client: Client): void {
    for (const tell of this.#missed ?? []) tell(client);
    this.#missed = undefined;
    this.#loops?.resume(client);
  }

  #loop(kind: LoopKind, sound: string | undefined): void {
    const presence = this.#presence;
    if (!presence.gone)
      (this.#loops ??= new Loops(presence.context.sounds, () => presence.client)).set(
        kind,
        sound ?? undefined,
      );
  }

  #tell(tell: (client: Client) => void): void {
    const { client } = this.#presence;
    if (client) tell(client);
    else this.#missed = [...(this.#missed ?? []), tell].slice(-MISSED_LINES);
  }
}
