import { forged, malformed, valid } from "./hostile-input.js";
import { Hangup, PASSWORD, RawClient } from "./raw-client.js";
import { tally } from "./script.js";

/** In the title and the text of each private translation, which only staff may see. No monkey types it. */
export const PRIVATE = "CLASSIFIED";
/** In the draft of a witness, which nobody else may see. */
export const DRAFT = "UNSENT";
const PACKETS_PER_STROLL = 300;

/** A player who sends whatever the dice say. `traits` are its role's. */
export class Monkey {
  /** Screens that have been and gone. */
  past = [{ type: "menu", menu_id: "main_menu", items: [] }];
  /** The last packets each way, to show how a failure came about. */
  trail = [];

  constructor(site, role, traits, name, client, dice, seen) {
    Object.assign(this, { site, role, name, client, dice, seen }, traits);
  }

  onPacket = (packet, data) => {
    const { seen, role } = this;
    this.note(`< ${data.subarray(0, 300)}`);
    if (packet.type === "menu") seen.menus.add(packet.menu_id.split("~")[0]);
    const isPrivate = data.includes(PRIVATE) || packet.items?.some(({ id }) => id === "vault");
    if (isPrivate && this.writes) tally(seen.counts, "private texts shown to staff");
    if (packet.type === "download") seen.links.push(packet.url);
    const mayDownload = role === "owner" || (role === "admin" && packet.name?.startsWith("document_changes"));
    if (packet.type === "download" && !mayDownload) seen.leaks.push(`${role}: ${data}`);
    const isLetIn =
      this.isShutOut && !["speak", "disconnect", "pong", "refresh_session_failure"].includes(packet.type);
    if ((isPrivate && !this.writes && !seen.isPublished) || data.includes(DRAFT) || isLetIn)
      seen.leaks.push(`${role}: ${data}`);
  };

  note(line) {
    if (this.trail.push(line) > 20) this.trail.shift();
  }

  async connect() {
    const { site, name, client, onPacket } = this;
    if (!this.isShutOut) return (this.wire = await RawClient.logIn(site.url, name, { ...client, onPacket }));
    this.wire = await RawClient.open(site.url, { ...client, onPacket });
    this.wire.send({
      type: "authorize",
      username: name,
      password: this.dice.below(20) ? undefined : PASSWORD,
    });
    if (this.dice.below(10) === 0) return;
    await this.wire.closed;
    this.wire = await RawClient.open(site.url, { ...client, onPacket });
  }

  async run(packets) {
    await this.connect();
    for (let sent = 1; sent <= packets; sent++) {
      try {
        await this.sendOne();
        if (!this.isShutOut && (sent % PACKETS_PER_STROLL === 0 || sent === packets))
          await this.findWayHome();
      } catch (error) {
        if (!(error instanceof Hangup))
          throw new Error(`${this.name} is stuck after:\n${this.trail.join("\n")}`, { cause: error });
        await this.connect();
      }
      if (this.dice.below(1000) === 0) await this.wire.close().then(() => this.connect());
    }
    await this.wire.close();
  }

  async sendOne() {
    const { dice, wire, past } = this;
    const screen = wire.screen ?? past[0];
    const kind = dice.pick([...Array(7).fill("valid"), "stale", "forged", "malformed"]);
    const make = { valid, stale: valid, forged, malformed }[kind];
    const packet = make(dice, kind === "stale" ? dice.pick(past) : screen);
    past[dice.below(Math.min(past.length + 1, 50))] = screen;
    tally(this.seen.counts, `${kind} packets`);
    this.note(`> ${JSON.stringify(packet).slice(0, 300)}`);
    wire.send(packet);
    // Now and then the next packet follows at once, as from a player who types ahead.
    if (dice.below(10) > 0) await wire.sync();
    // An action that waits on the disk gets a moment, or the monkey would seldom see what comes of it.
    const isPending = kind === "valid" && wire.screen === screen && /menu|edit/.test(packet.type);
    if (isPending && dice.below(4) > 0) await new Promise((resolve) => setTimeout(resolve, 2));
  }

  /** Backs out of everything, leaving any table, until Options opens from the main menu. */
  async findWayHome() {
    const { wire } = this;
    let last;
    for (let steps = 0; steps < 200; steps++) {
      await wire.sync();
      const menu = wire.screen.menu_id?.split("~")[0];
      if (menu === "options_menu" && last === "options") return tally(this.seen.counts, "ways home found");
      const wanted =
        menu === "main_menu" ? "options" : last === "leave" && wire.item("yes") ? "yes" : "leave";
      // Back does not leave a new alert that has a document but no event.
      last = wire.item(menu === "alerts_alert" ? "discard" : wanted)?.id;
      await (last ? wire.choose(last) : wire.back());
    }
    throw new Error("There is no way back to the main menu.");
  }
}
