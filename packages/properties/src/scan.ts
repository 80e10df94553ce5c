import type { Source, Span } from "@confshift/core";
import { commentAt, type Report } from "@confshift/core/format";
import { type LineListener, NO_PARENTS, skip } from "@confshift/flat/internal";

export const BEYOND_ASCII: RegExp = /[^\0-\x7f]/;

const CONTROLS: Readonly<Record<string, string>> = { t: "\t", n: "\n", f: "\f", r: "\r" };

/** White space, and the backslashes that join lines. */
const GAP = /(?:[ \t\f]+|\\(?:\r\n?|\n|$))*/y;
const BLANKS = /[ \t\f]*/y;
const LINE_BREAK = /\r\n?|\n/y;
const REST_OF_LINE = /[^\r\n]*/y;
const KEY_TEXT = /[^\\\r\n \t\f=:]*/y;
const VALUE_TEXT = /[^\\\r\n]*/y;

/** Where a key or value ends: after the last `literal` text or escape. An escaped line break takes the next indent with it. */
function endOf(literal: RegExp, text: string, start: number): number {
  let at = skip(literal, text, start);
  while (text[at] === "\\") {
    const nextLine = skip(LINE_BREAK, text, at + 1);
    at = skip(literal, text, nextLine > at + 1 ? skip(BLANKS, text, nextLine) : Math.min(at + 2, text.length));
  }
  return at;
}

function readText(span: Span, report: Report): string {
  const written = span.source.text.slice(span.start, span.end);
  if (!written.includes("\\")) return written;
  // Lines are joined first, as an escape may be split over two.
  const joined = written.replace(/\\(?:(\\)|(?:\r\n?|\n)[ \t\f]*|$)/g, "$1$1");
  return joined.replace(/\\(u[\da-fA-F]{4}|.)/gs, (whole, code: string) => {
    if (code === "u")
      report.error("syntax", "\\u needs four hexadecimal digits; a backslash itself is written \\\\", span);
    return whole.length > 2 ? String.fromCharCode(Number.parseInt(code.slice(1), 16)) : (CONTROLS[code] ?? code);
  });
}

/** Whether a value can be written again as it stands, in a file that is UTF-8. */
function keepsSpelling(written: string, keepsLetters: boolean): boolean {
  // A backslash before a blank line or the end of the file would take in whatever is written below it.
  return !/(?:\\|\n[ \t\f]*)$/.test(written) && (keepsLetters || !BEYOND_ASCII.test(written));
}

/** Gives the offset at which the setting ends. */
function scanSetting(
  source: Source,
  start: number,
  listener: LineListener,
  report: Report,
  keepsLetters: boolean,
): number {
  const { text } = source;
  const keySpan = { source, start, end: endOf(KEY_TEXT, text, start) };
  const afterKey = skip(GAP, text, keySpan.end);
  const hasSeparator = text[afterKey] === "=" || text[afterKey] === ":";
  const valueStart = hasSeparator ? skip(BLANKS, text, afterKey + 1) : afterKey;
  const span = { source, start: valueStart, end: endOf(VALUE_TEXT, text, valueStart) };
  const name = readText(keySpan, report);
  if (!hasSeparator && span.start === span.end) {
    listener.setting({
      parents: NO_PARENTS,
      name,
      keySpan,
      text: "",
      span: { ...span, start: keySpan.end },
      form: "absent",
    });
    return span.end;
  }
  const textStart = skip(GAP, text, valueStart);
  const value = readText({ ...span, start: Math.min(textStart, span.end) }, report);
  const written = text.slice(span.start, span.end).replace(/\r\n?/g, "\n");
  const isOpen = span.end === text.length && /(?:\\|\n[ \t\f]*)$/.test(written.replaceAll("\\\\", ""));
  const spelling = /[^\x20-\x5b\x5d-\x7e]/.test(written) && keepsSpelling(written, keepsLetters) ? written : undefined;
  listener.setting({ parents: NO_PARENTS, name, keySpan, text: value, span, form: "bare", spelling, isOpen });
  return span.end;
}

/** Follows `java.util.Properties.load`, which ends a line at LF, CR or both. */
export function scanPart(
  { source, start: from, end }: Span,
  listener: LineListener,
  report: Report,
  keepsLetters = false,
): void {
  const { text } = source;
  for (let at = from; at < end; at = skip(LINE_BREAK, text, at)) {
    const start = skip(GAP, text, at);
    at = skip(REST_OF_LINE, text, start);
    if (at === start) listener.blank();
    else if (text[start] === "#" || text[start] === "!") listener.comment(commentAt({ source, start, end: at }), false);
    else at = scanSetting(source, start, listener, report, keepsLetters);
  }
}

export function isUtf8({ encoding = "utf-8" }: Source): boolean {
  return encoding === "utf-8";
}

export function wholeOf(source: Source): Span {
  return { source, start: 0, end: source.text.length };
}

/** Letters beyond ASCII stay as they are only where they stay the same bytes. Elsewhere they become escapes. */
export function scan(source: Source, listener: LineListener, report: Report): void {
  scanPart(wholeOf(source), listener, report, isUtf8(source));
}
