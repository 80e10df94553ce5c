import type { Source } from "@confshift/core";
import { excerpt, lineEnd, type Report } from "@confshift/core/format";
import { skip } from "@confshift/flat/internal";

const ESCAPES: ReadonlyMap<string, string> = new Map(
  Object.entries({ n: "\n", t: "\t", b: "\b", "\\": "\\", '"': '"' }),
);
const SPELLED: ReadonlyMap<string, string> = new Map(
  [...ESCAPES].map(([letter, character]) => [character, `\\${letter}`]),
);
/** A run of characters that stand for themselves, in quotes and out. */
const LITERAL = /[^\\"#;\t\r\n]*/y;
const NEEDS_QUOTES = /^\s|\s$|[#;\r]/;

export interface ScannedValue {
  readonly text: string;
  /** The end of the value as written, without the space or comment that follows. */
  readonly end: number;
  /** Where scanning goes on: at a comment or a line's end. */
  readonly next: number;
  readonly quoted: boolean;
}

/** git's own notion of white space, less the line feed. */
export function isSpace(code: number): boolean {
  return code === 0x20 || code === 0x09 || code === 0x0d;
}

function scanComplexValue(source: Source, start: number, report: Report): ScannedValue {
  const { text } = source;
  let value = "";
  let spaces = 0;
  let openQuote = -1;
  let quoted = false;
  let end = start;
  let at = start;
  for (; at < text.length && text[at] !== "\n" && !text.startsWith("\r\n", at); at++) {
    const character = text.charAt(at);
    if (openQuote < 0 && (character === "#" || character === ";")) break;
    if (openQuote < 0 && isSpace(text.charCodeAt(at))) {
      // Up to 2.44, git reads each unquoted tab inside a value as a space.
      if (value !== "") spaces++;
      continue;
    }
    value += " ".repeat(spaces);
    spaces = 0;
    if (character === '"') {
      openQuote = openQuote < 0 ? at : -1;
      quoted = true;
    } else if (character !== "\\") {
      let runEnd = skip(LITERAL, text, at + 1);
      while (runEnd > at + 1 && text[runEnd - 1] === " " && openQuote < 0) runEnd--;
      value += text.slice(at, runEnd);
      at = runEnd - 1;
    } else if (text.startsWith("\r\n", at + 1)) {
      at += 2;
    } else if (at + 1 < text.length && text[++at] !== "\n") {
      const escaped = ESCAPES.get(text.charAt(at));
      value += escaped ?? "";
      if (escaped === undefined) {
        const span = { source, start: at - 1, end: at + 1 };
        const suggestion = 'git knows \\n, \\t, \\b, \\" and \\\\; double a backslash that is meant as one';
        report.error("syntax", `unknown escape ${excerpt(text.slice(at - 1, at + 1))}`, span, { suggestion });
      }
    }
    end = at + 1;
  }
  if (openQuote >= 0)
    report.error("syntax", "this quote is not closed on its line", {
      source,
      start: openQuote,
      end: lineEnd(text, openQuote),
    });
  return { text: value, end, next: at, quoted };
}

/** Reads the value that starts at `start`, after the equals sign and its spaces. */
export function scanValue(source: Source, start: number, report: Report): ScannedValue {
  const { text } = source;
  const next = skip(LITERAL, text, start);
  const stop = text.charCodeAt(next);
  const goesOn =
    stop === 0x5c || stop === 0x22 || stop === 0x09 || (stop === 0x0d && text.charCodeAt(next + 1) !== 0x0a);
  if (goesOn) return scanComplexValue(source, start, report);
  let end = next;
  while (end > start && text.charCodeAt(end - 1) === 0x20) end--;
  return { text: text.slice(start, end), end, next, quoted: false };
}

export function spellValue(text: string, mustQuote: boolean, like?: string): string {
  const escaped = text.replace(/[\n\t\x08\\"]/g, (character) => SPELLED.get(character) ?? character);
  const wasQuoted = like?.startsWith('"') && like.endsWith('"');
  return mustQuote || wasQuoted || NEEDS_QUOTES.test(text) ? `"${escaped}"` : escaped;
}
