// What other plugins may know of chat: `import type { ChatCommand } from "menuhall/plugins/chat"`.
import type { Text, User, WithPlayer } from "menuhall";

/** An entry of `chat:commands`. Only approved players can use commands. */
export interface ChatCommand {
  /** What follows the slash, in lower case. */
  id: string;
  /** What `/help` says of it. */
  description: Text;
  /** Who may use it. For anybody else, it is as if there were no such command. */
  when?(user: User): boolean;
  /**
   * `text` is the rest of the line. What it returns is spoken, and so is a `Refusal` that it throws.
   * It may take its time: the player's menus work meanwhile.
   */
  run(call: WithPlayer & { text: string }): Text | void | Promise<Text | void>;
}

/** Where a player is. With no `room`, they are listed as not at a table, and share a local chat with all others who have none. */
export interface Whereabouts {
  readonly user: User;
  room?: {
    /** Read after the player's name in the online list, as in "playing Chess". */
    activity: Text;
    /** Who hears the player's local chat. */
    listeners(): readonly User[];
  };
}

declare module "menuhall" {
  interface Extensions {
    "chat:commands": ChatCommand;
  }
  interface Gates {
    /** Before a line of chat is sent on. */
    "chat:send": WithPlayer & { convo: "local" | "global"; message: string };
  }
  interface Questions {
    /** A player has been chosen from Who is online. Answer true if you have shown something for them. */
    "chat:chosen": { ask: WithPlayer & { accountId: number }; answer: true };
  }
  interface Transforms {
    /** Add the account ids of those who must not hear from a player. Raise it before you pass on anything that they send. */
    "chat:audience": { readonly from: User; readonly without: Set<number> };
    /** Set `room` for a player who is somewhere with a local chat of its own, as `tables` does. */
    "chat:whereabouts": Whereabouts;
  }
}
