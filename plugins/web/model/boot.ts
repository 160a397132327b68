// What the page tells the client before there is a socket. Both sides import these types.

/** The client's own text, in one language. */
export interface Words {
  /** The server's language that best suits the reader. */
  locale: string;
  /** The language that most of the messages are really in. */
  lang: string;
  /** The language of each message that is in another. */
  languages: Record<string, string>;
  /** By message id, less its `web-`. Where a message has `{ $name }` or `{ $text }`, it holds `{name}` or `{text}`. */
  messages: Record<string, string>;
}

export interface Boot {
  name: string;
  registration: "open" | "approval" | "closed";
  words: Words;
}
