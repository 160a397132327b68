import * as ws from "ws";

/** ws exports this, though its types do not say so. */
const { Sender } = ws as unknown as { Sender: { frame(data: Buffer, options: object): Buffer[] } };
const WHOLE_TEXT = { fin: true, opcode: 1, mask: false, readOnly: true, rsv1: false };

/** A packet as it goes on the wire. Many players can be sent one frame, each with a single write. */
export function frameOf(packet: object): Buffer {
  return Buffer.concat(Sender.frame(Buffer.from(JSON.stringify(packet)), WHOLE_TEXT));
}
