import { lineEnd } from "@confshift/core/format";
import { endOfMatch } from "@confshift/flat/internal";
import { addPiece, bareValue, joinPieces, type Piece, type Program, type Reading, unclosedQuote } from "../program.js";

// Docker Compose, by the packages dotenv and template of compose-go. Single quotes keep all but \' as it stands.

/** `\$` becomes `$$`, which the next step takes for one dollar sign. */
const ESCAPES: Readonly<Record<string, string>> = {
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
  $: "$$",
};
const NAMED = /\$[A-Za-z_]\w*/y;
const BRACED = /^\$\{[A-Za-z_]\w*(?::?[-+?][^\n]*)?\}$/;

function endOfBraces(text: string, start: number): number | undefined {
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    if (text[at] === "{") depth++;
    else if (text[at] === "}" && --depth === 0) return at + 1;
  }
  return undefined;
}

function interpolated(text: string, end: number, isQuoted: boolean): Reading {
  const pieces: Piece[] = [];
  let from = 0;
  for (let at = text.indexOf("$"); at >= 0; at = text.indexOf("$", from)) {
    const isBraced = text[at + 1] === "{";
    const close = isBraced ? endOfBraces(text, at) : endOfMatch(NAMED, text, at);
    const reference = text.slice(at, close ?? at);
    if (isBraced && !BRACED.test(reference))
      return { pieces, end, isQuoted, fault: "this ${ starts no valid reference" };
    addPiece(addPiece(pieces, text.slice(from, at)), reference ? { reference } : "$");
    from = close ?? at + (text[at + 1] === "$" ? 2 : 1);
  }
  return { pieces: addPiece(pieces, text.slice(from)), end, isQuoted };
}

/** Where the digits after `\0` are no byte in octal, only the 0 is dropped. */
function undoEscape(_whole: string, code: string): string {
  if (code[0] !== "0") return ESCAPES[code] ?? code;
  return /^0[0-3][0-7]{2}$/.test(code) ? String.fromCharCode(Number.parseInt(code, 8)) : `\\${code.slice(1)}`;
}

function read(text: string, start: number): Reading {
  const quote = text[start];
  if (quote !== '"' && quote !== "'") {
    const value = bareValue(text, start, / #/);
    return interpolated(value, start + value.length, false);
  }
  let close = start + 1;
  while (close < text.length && text[close] !== quote) close += text[close] === "\\" ? 2 : 1;
  if (close >= text.length) return unclosedQuote(lineEnd(text, start));
  const inner = text.slice(start + 1, close).replaceAll("\r\n", "\n");
  if (quote === '"') return interpolated(inner.replace(/\\([abfnrtv$"\\]|0\d{0,3})/g, undoEscape), close + 1, true);
  return { pieces: addPiece([], inner.replaceAll("\\'", "'")), end: close + 1, isQuoted: true };
}

export const compose: Program = {
  name: "compose",
  title: "Compose",
  names: /^[\p{L}\p{N}_.[\]-]+$/u,
  assignment: /(export[ \t]+)?([\p{L}\p{N}_.[\]-]+)[ \t]*[=:][ \t\v\f\x85\xa0]*/uy,
  afterValue: /[^\S\r\n]*(?=#|\r?\n|$)/y,
  takesNameAlone: true,
  otherLines: "rejects",
  read,
  spellReference: (reference) => (/^\$[A-Za-z_]/.test(reference) || BRACED.test(reference) ? reference : undefined),
  escape: (pieces) => [`"${joinPieces(pieces, (text) => text.replace(/[\\"$]/g, "\\$&").replaceAll("\r", "\\r"))}"`],
};
