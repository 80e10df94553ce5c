import { percentDecoded } from "@confshift/core/internal";

/** The text whose UTF-8 bytes these are, if they are valid. */
export function fromBytes(bytes: readonly number[]): string | undefined {
  const encoded = bytes.map((byte) => `%${(byte & 255).toString(16).padStart(2, "0")}`).join("");
  const text = percentDecoded(encoded);
  return text === encoded ? undefined : text;
}
