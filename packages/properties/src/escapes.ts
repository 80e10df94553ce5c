import { unicodeEscape } from "@confshift/core/internal";
import { BEYOND_ASCII } from "./scan.js";

const LETTERS: Readonly<Record<string, string>> = { "\t": "t", "\n": "n", "\f": "f", "\r": "r" };

// Java reads a file as Latin-1 or as UTF-8, depending on the program. Escapes mean the same in both.

function escapeCharacter(character: string): string {
  return /[ -~\t\n\f\r]/.test(character) ? `\\${LETTERS[character] ?? character}` : unicodeEscape(character);
}

export function spellKey(name: string): string {
  return name.replace(/^[#!]|[\\=:]|[^!-~]/g, escapeCharacter);
}

/** Where the old value has letters beyond ASCII as they are, the new one has too. */
export function spellValue(text: string, _mustQuote: boolean, like = ""): string {
  const keepsLetters = BEYOND_ASCII.test(like);
  return text.replace(/^[ =:]|\\|[^ -~]/g, (character) =>
    keepsLetters && /[\p{L}\p{M}\p{P}\p{S}]/u.test(character) && character > "\x7f"
      ? character
      : escapeCharacter(character),
  );
}
