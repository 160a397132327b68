import { randomUUID } from "node:crypto";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const IMAGE_PATH = "/help/images/";

export const IMAGE_TYPES: ReadonlyMap<string, string> = new Map([
  [".png", "image/png"],
  [".jpg", "image/jpeg"],
  [".jpeg", "image/jpeg"],
  [".gif", "image/gif"],
  [".webp", "image/webp"],
  [".avif", "image/avif"],
  [".svg", "image/svg+xml"],
]);

export const pathOf = (file: string | URL): string => (typeof file === "string" ? file : fileURLToPath(file));

/** One category's pictures. Their addresses are random, so those of a hidden entry cannot be guessed. */
export class Images {
  private readonly addresses = new Map<string, string>();
  private readonly files = new Map<string, string>();

  addressOf(image: string | URL): string {
    const file = pathOf(image);
    let address = this.addresses.get(file);
    if (!address) {
      address = IMAGE_PATH + randomUUID();
      this.addresses.set(file, address);
      this.files.set(address, file);
    }
    return address;
  }

  /** Only a picture is ever given, whatever an entry names. */
  find(address: string): { file: string; type: string } | undefined {
    const file = this.files.get(address);
    const type = file && IMAGE_TYPES.get(path.extname(file).toLowerCase());
    return type ? { file, type } : undefined;
  }
}
