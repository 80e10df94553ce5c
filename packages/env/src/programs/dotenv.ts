import { endOfMatch } from "@confshift/flat/internal";
import { addPiece, BEFORE_COMMENT, bareValue, joinPieces, type Program, type Reading } from "../program.js";

// The npm package dotenv. It undoes no escape but \n and \r in double quotes, and replaces nothing.

/**
 * The offset after the quote that closes the one at `open`. A quote behind a backslash may be passed over, and the
 * last one that ends its line counts.
 */
export function closeOfQuote(text: string, open: number): number | undefined {
  const quote = text.charAt(open);
  let close: number | undefined;
  for (let at = text.indexOf(quote, open + 1); at >= 0; at = text.indexOf(quote, at + 1)) {
    if (endOfMatch(BEFORE_COMMENT, text, at + 1) !== undefined) close = at + 1;
    if (text[at - 1] !== "\\") break;
  }
  return close;
}

function read(text: string, start: number): Reading {
  const quote = /["'`]/.test(text.charAt(start)) ? text[start] : undefined;
  const end = (quote ? closeOfQuote(text, start) : undefined) ?? start + bareValue(text, start, /#/).length;
  const written = text.slice(start, end).replaceAll("\r\n", "\n");
  const isQuoted = written.length > 1 && written.at(-1) === quote;
  const inner = isQuoted ? written.slice(1, -1) : written;
  const value = quote === '"' ? inner.replace(/\\[nr]/g, (pair) => (pair === "\\n" ? "\n" : "\r")) : inner;
  return { pieces: addPiece([], value), end, isQuoted };
}

export const dotenv: Program = {
  name: "dotenv",
  title: "dotenv",
  names: /^[\w.-]+$/,
  assignment: /(export[ \t]+)?([\w.-]+)(?:[ \t]*=|:(?=[ \t]))[^\S\r\n]*/y,
  afterValue: /[^\S\r\n]*(?=#|\r?\n|$)/y,
  otherLines: "skips",
  read,
  spellReference: () => undefined,
  escape(pieces) {
    const text = joinPieces(pieces);
    return [`\`${text}\``, `"${text.replaceAll("\r", "\\r").replaceAll("\n", "\\n")}"`, `'${text}'`];
  },
};
