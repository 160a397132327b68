// Takes the place of Speech Dispatcher, to which Orca sends all that it says, and writes it down.
// The protocol is SSIP: a command on each line, and a reply that starts with a three-digit code.
import { once } from "node:events";
import { createServer } from "node:net";
import { createInterface } from "node:readline";

const ENTITIES = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };

const REPLIES = [
  [/^HISTORY GET CLIENT_ID/i, "245-1\r\n245 OK CLIENT ID SENT"],
  [/^LIST OUTPUT_MODULES/i, "250-transcript\r\n250 OK MODULE LIST SENT"],
  [/^LIST /i, "249 OK VOICE LIST SENT"],
  [/^GET /i, "251-0\r\n251 OK GET RETURNED"],
  [/^/, "200 OK"],
];

/** Listens on a Unix socket. `said` gains `{ text, lang, time }` for each utterance. */
export async function recordSpeech(socketPath) {
  const said = [];
  const server = createServer((socket) => {
    let lang;
    let message;
    const reply = (line) => socket.write(`${line}\r\n`);
    const record = (text) => {
      if (text.trim()) said.push({ text: text.replace(/\s+/g, " ").trim(), lang, time: performance.now() });
      reply(`225-${said.length}\r\n225 OK MESSAGE QUEUED`);
    };
    const lines = createInterface({ input: socket, crlfDelay: Infinity });
    lines.on("error", () => socket.destroy());
    lines.on("line", (line) => {
      if (message && line === ".") {
        record(withoutMarkup(message.join(" ")));
        message = undefined;
      } else if (message) message.push(line);
      else if (/^SPEAK$/i.test(line)) {
        message = [];
        reply("230 OK RECEIVING DATA");
      } else if (/^(CHAR|KEY) /i.test(line)) record(line.replace(/^\S+ /, ""));
      else {
        lang = /^SET \S+ LANGUAGE (\S+)/i.exec(line)?.[1] ?? lang;
        reply(REPLIES.find(([pattern]) => pattern.test(line))[1]);
      }
    });
  });
  await once(server.listen(socketPath), "listening");
  return { said, close: () => server.close() };
}

function withoutMarkup(ssml) {
  return ssml.replace(/<[^>]*>/g, "").replace(/&(\w+);/g, (entity, name) => ENTITIES[name] ?? entity);
}
