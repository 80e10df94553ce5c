import { lineEnd } from "@confshift/core/format";
import {
  addPiece,
  bareValue,
  joinPieces,
  type Piece,
  type Program,
  type Reading,
  referencesIn,
  unclosedQuote,
} from "../program.js";

// python-dotenv. It undoes escapes in both kinds of quotes, and then replaces ${NAME} whatever the quotes were.

const CONTROLS: Readonly<Record<string, string>> = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };
const VARIABLE = /\$\{([^}:]*)(?::-([^}]*))?\}/g;
const USUAL_VARIABLE = /^\$\{[A-Za-z_][\w.]*(?::-[^$}"'`\\]*)?\}$/;

/** No variable has an empty name, so `${:-text}` is that text. It is the only way to keep a `${` from being replaced. */
function piecesOf(text: string): Piece[] {
  const pieces: Piece[] = [];
  let at = 0;
  for (const { 0: reference, 1: name, 2: fallback = "", index } of text
    .slice(0, text.lastIndexOf("}") + 1)
    .matchAll(VARIABLE)) {
    addPiece(addPiece(pieces, text.slice(at, index)), name ? { reference } : fallback);
    at = index + reference.length;
  }
  return addPiece(pieces, text.slice(at));
}

/** python-dotenv takes nearly anything in braces for a name, which no other program would. */
function readingOf(value: string, end: number, isQuoted: boolean): Reading {
  const pieces = piecesOf(value);
  return {
    pieces,
    end,
    isQuoted,
    isVerbatim: !referencesIn(pieces).every((reference) => USUAL_VARIABLE.test(reference)),
  };
}

/** A quote behind any backslash is passed over, even behind an escaped one, unless no other follows. */
function closingQuote(text: string, open: number): number {
  const quote = text.charAt(open);
  let close = -1;
  for (let at = text.indexOf(quote, open + 1); at >= 0; at = text.indexOf(quote, at + 1)) {
    close = at;
    if (text[at - 1] !== "\\") break;
  }
  return close;
}

function read(text: string, start: number): Reading {
  const quote = text[start];
  if (quote !== '"' && quote !== "'") {
    const value = bareValue(text, start, /\s#/);
    return readingOf(value, start + value.length, false);
  }
  const close = closingQuote(text, start);
  if (close < 0) return unclosedQuote(lineEnd(text, start));
  const value = text
    .slice(start + 1, close)
    .replaceAll("\r\n", "\n")
    .replace(quote === '"' ? /\\([\\'"abfnrtv])/g : /\\([\\'])/g, (_, code: string) => CONTROLS[code] ?? code);
  return readingOf(value, close + 1, true);
}

/** python-dotenv replaces `${NAME}` in any quotes, so a `${` that is text is written `${:-$}{`. */
function escapeText(text: string): string {
  return text
    .replace(/[\\"]/g, "\\$&")
    .replaceAll("\r", "\\r")
    .replace(/\$\{/g, () => `\${:-$}{`);
}

export const python: Program = {
  name: "python",
  title: "python-dotenv",
  names: /^[^=#\s'][^=#\s]*$/,
  assignment: /(export[ \t]+)?([^=#\s'][^=#\s]*)[ \t]*=[^\S\r\n]*/y,
  afterValue: /[^\S\r\n]*(?=#|\r?\n|$)/y,
  takesNameAlone: true,
  otherLines: "skips",
  read,
  spellReference(reference) {
    if (/^\$[A-Za-z_]/.test(reference)) return `\${${reference.slice(1)}}`;
    return USUAL_VARIABLE.test(reference) ? reference : undefined;
  },
  escape(pieces) {
    const escaped = joinPieces(pieces, escapeText);
    return [escaped.endsWith("\\") ? `"${escaped}\${:-}"` : `"${escaped}"`];
  },
};
