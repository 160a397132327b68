/** What filling in a form needs of a scripted player. */
interface Hands {
  readonly screen: { kind: string; text: string };
  readonly menu: string | undefined;
  readonly ids: string[];
  readonly texts: string[];
  choose(...items: string[]): Promise<void>;
  answer(text: string): Promise<void>;
  back(): Promise<void>;
}

type Values = Readonly<Record<string, unknown>>;

/** Walks through the menus and boxes of `ui.form`, as a player would. */
export class FormFiller {
  constructor(
    private readonly player: Hands,
    private readonly switchedOn: () => string[],
    /** The error for a screen that does not have what was wanted. */
    private readonly lost: (wanted: string) => Error,
  ) {}

  async fill(values: Values): Promise<void> {
    for (const [name, value] of Object.entries(values)) {
      if (this.player.menu !== "form") throw this.lost("a form");
      await this.fillField(this.idOf(name), value);
    }
  }

  async submit(): Promise<void> {
    const { player } = this;
    const before = JSON.stringify(player.texts);
    await player.choose("submit");
    if (player.menu === "form" && JSON.stringify(player.texts) === before)
      throw this.lost("the form to be taken");
  }

  private async fillField(id: string, value: unknown): Promise<void> {
    const { player } = this;
    if (typeof value === "boolean")
      return this.switchedOn().includes(id) === value ? undefined : player.choose(id);
    await player.choose(id);
    const isBlank = value === undefined || value === null || value === "";
    if (player.screen.kind === "input")
      return isBlank && !player.screen.text ? player.back() : this.answer(isBlank ? "-" : value);
    if (player.menu === "choose") return player.choose(this.idOf(isBlank ? "none" : String(value)));
    if (isBlank && player.menu === "form") return player.choose("entry:clear");
    const entries = isBlank ? [] : (value as unknown[]);
    if (player.menu === "form") await this.fill(value as Values);
    else if (player.menu === "toggles") await this.switchOnOnly(entries);
    else await this.replaceList(entries);
    await player.back();
  }

  private async switchOnOnly(choices: readonly unknown[]): Promise<void> {
    const wanted = choices.map((each) => this.idOf(String(each)));
    for (const id of new Set([...wanted, ...this.switchedOn()]))
      await this.fillField(id, wanted.includes(id));
  }

  private async replaceList(entries: readonly unknown[]): Promise<void> {
    while (this.player.ids.includes("remove")) await this.player.choose("remove", "item_1");
    for (const entry of entries) await this.fillField("add", entry);
  }

  private async answer(value: unknown): Promise<void> {
    // With three decimals, some languages would read the point as a mark of thousands.
    await this.player.answer(
      typeof value === "number" && /\.\d{3}$/.test(String(value)) ? `${value}0` : String(value),
    );
    if (this.player.screen.kind === "input")
      throw this.lost(`the answer ${JSON.stringify(value)} to be taken`);
  }

  /** An id that the core uses itself has a prefix. */
  private idOf(name: string): string {
    return this.player.ids.includes(`entry:${name}`) ? `entry:${name}` : name;
  }
}
