import { percentDecoded } from "@confshift/core/internal";

/** The text of escapes that each give one byte of UTF-8, as `mark` and a number. Those that are not valid stay as they are. */
export function undoByteEscapes(written: string, mark: string, radix: number): string {
  const bytes = written
    .split(mark)
    .slice(1)
    .map((digits) => Number.parseInt(digits, radix) & 255);
  const encoded = bytes.map((byte) => `%${byte.toString(16).padStart(2, "0")}`).join("");
  const text = percentDecoded(encoded);
  return text === encoded ? written : text;
}
