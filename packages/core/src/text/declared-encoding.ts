import { encodingNamed } from "./encodings.js";

/** Read here like a byte-order mark, since bytes become text before any format is chosen. */
const DECLARATION = /^<\?\w+\s[^>]*?\sencoding\s*=\s*["']([^"'>]+)["']/;
const LONGEST_DECLARATION = 200;

/** Browsers take these names for Windows-1252. The programs that read a declaration take them at their word. */
const EXACT_NAMES: readonly (readonly [RegExp, string])[] = [
  [/^(?:iso[-_]?8859[-_]1|latin-?1)$/i, "iso-8859-1"],
  [/^(?:us-)?ascii$/i, "us-ascii"],
];

export interface DeclaredEncoding {
  readonly label: string;
  /** Undefined for an unknown one. */
  readonly encoding: string | undefined;
}

/** The encoding that an opening `<?… encoding="NAME"?>` gives to bytes that are not wide. */
export function declaredEncodingOf(bytes: Uint8Array): DeclaredEncoding | undefined {
  if (bytes[0] !== 0x3c) return undefined;
  const label = DECLARATION.exec(String.fromCharCode(...bytes.subarray(0, LONGEST_DECLARATION)))?.[1];
  // A program that writes text to a string often declares UTF-16, and the string is then saved in something else.
  if (label === undefined || /^(?:utf-?(?:16|32)|ucs|unicode|iso-10646)/i.test(label)) return undefined;
  return { label, encoding: EXACT_NAMES.find(([pattern]) => pattern.test(label))?.[1] ?? encodingNamed(label) };
}
