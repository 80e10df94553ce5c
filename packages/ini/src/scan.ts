import type { Source, Span } from "@confshift/core";
import {
  commentAt,
  type LineListener,
  lineEnd,
  NO_PARENTS,
  nextLineStart,
  type Report,
  reportCarriageReturns,
  type Setting,
  skipBlanks,
  textOf,
} from "@confshift/core/internal";
import { type Continuation, findContinuation } from "./continuation.js";
import { readText, valueLength } from "./values.js";

function scanComment(line: Span, from: number, listener: LineListener): void {
  const start = skipBlanks(line.source.text, from);
  if (start < line.end) listener.comment(commentAt({ ...line, start }), true);
}

/** The name runs to the last bracket, so `[*.[ch]]` and `[*.{js,ts}]` are each one section. */
function scanHeader(line: Span, listener: LineListener, report: Report): void {
  const text = textOf(line);
  const close = text.search(/\](?=\s*(?:[;#]|$))/);
  if (close < 0) {
    report.error(
      "syntax",
      text.includes("]") ? 'only a comment may follow the "]" of a header' : 'this header has no closing "]"',
      line,
    );
    return;
  }
  const end = line.start + close + 1;
  listener.header({ names: [readText(text.slice(1, close).trim()).text], span: { ...line, end } });
  scanComment(line, end, listener);
}

type Key = Pick<Setting, "parents" | "name" | "keySpan" | "listed">;

function scanLoneKey(key: Key, line: Span, listener: LineListener, report: Report): void {
  const { name, keySpan } = key;
  if (/[\s:]/.test(name)) {
    report.changed("doubtful-line", 'this line has no "=", so all of it is read as a key whose value is true', keySpan);
  }
  listener.setting({ ...key, text: "true", span: { ...keySpan, start: keySpan.end }, form: "absent" });
  scanComment(line, keySpan.end, listener);
}

/** `rest` is what follows the equals sign on its line. */
function scanValue({ parents, name, keySpan, listed }: Key, rest: Span, listener: LineListener, report: Report): void {
  const whole = textOf(rest);
  const written = whole.slice(0, valueLength(whole));
  const span = { source: rest.source, start: rest.start, end: rest.start + written.length };
  const { text, quoted } = readText(written);
  const isCut = !quoted && /^(?:#\S|;\S)/.test(written ? `${whole[written.length]}x` : whole);
  if (isCut) {
    const message = `the value ends at this "${whole[written.length]}", as npm reads it; other programs read on`;
    report.changed(
      "doubtful-line",
      message,
      { ...rest, start: span.end },
      { suggestion: "put the whole value in quotes" },
    );
  }
  // INI readers differ on quotes and backslashes, so an INI file that is written again keeps them as they were.
  const spelling = isCut ? whole : /["'\\]/.test(written) ? written : undefined;
  listener.setting({ parents, name, keySpan, listed, text, span, form: quoted ? "quoted" : "bare", spelling });
  scanComment(rest, span.end, listener);
}

function scanContinuedValue(
  key: Key,
  rest: Span,
  continuation: Continuation,
  listener: LineListener,
  report: Report,
): void {
  const lines = [textOf(rest), ...continuation.lines];
  const span = { ...rest, end: continuation.end };
  report.note(
    "doubtful-line",
    "the indented lines below go on with this value, as Python reads them; npm does not",
    key.keySpan,
  );
  const text = lines.map((line) => line.trim()).join("\n");
  listener.setting({ ...key, text, span, form: "bare", spelling: lines.join("\n") });
  for (const comment of continuation.comments) listener.comment(comment, false);
}

/** Gives the offset at which the setting ends. */
function scanSetting(line: Span, listener: LineListener, report: Report): number {
  const { source, start, end } = line;
  const text = textOf(line);
  const firstEquals = text.indexOf("=");
  const beforeEquals = (firstEquals < 0 ? text : text.slice(0, firstEquals)).trimEnd();
  const keyLength = firstEquals >= 0 && !/\s[;#]/.test(beforeEquals) ? beforeEquals.length : valueLength(beforeEquals);
  const listed = keyLength > 2 && text.startsWith("[]", keyLength - 2);
  const name = readText(text.slice(0, listed ? keyLength - 2 : keyLength)).text;
  const key = { parents: NO_PARENTS, name, keySpan: { source, start, end: start + keyLength }, listed };
  if (keyLength === 0) report.error("syntax", 'there is no key before the "="', line);
  else if (firstEquals < 0 || keyLength < beforeEquals.length) scanLoneKey(key, line, listener, report);
  else {
    const rest = { source, start: end - text.slice(firstEquals + 1).trimStart().length, end };
    const continuation = findContinuation(line);
    if (continuation) scanContinuedValue(key, rest, continuation, listener, report);
    else scanValue(key, rest, listener, report);
    return continuation?.end ?? end;
  }
  return end;
}

export function scan(source: Source, listener: LineListener, report: Report): void {
  const { text } = source;
  reportCarriageReturns(source, report);
  const stray = text.search(/\0|\r(?!\r*(?:\n|$))/);
  if (stray >= 0) {
    const found = text[stray] === "\0" ? "a NUL character" : "a lone carriage return (CR) among other line ends";
    report.error("syntax", `INI cannot hold ${found}`, { source, start: stray, end: stray + 1 });
  }
  for (let at = 0; at < text.length; at = nextLineStart(text, at)) {
    const start = skipBlanks(text, at);
    const line = { source, start, end: start + text.slice(start, lineEnd(text, start)).trimEnd().length };
    if (line.end === start) listener.blank();
    else if (text[start] === ";" || text[start] === "#") listener.comment(commentAt(line), false);
    else if (text[start] === "[") scanHeader(line, listener, report);
    else at = scanSetting(line, listener, report);
  }
}
