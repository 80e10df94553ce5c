import type { Source, Span } from "@confshift/core";
import {
  commentAt,
  type LineListener,
  lineEnd,
  NO_PARENTS,
  nextLineStart,
  type Report,
  reportCarriageReturns,
  skipBlanks,
  textOf,
} from "@confshift/core/internal";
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

function scanSetting(line: Span, listener: LineListener, report: Report): void {
  const { source, start } = line;
  const text = textOf(line);
  const firstEquals = text.indexOf("=");
  const beforeEquals = (firstEquals < 0 ? text : text.slice(0, firstEquals)).trimEnd();
  const keyLength = firstEquals >= 0 && !/\s[;#]/.test(beforeEquals) ? beforeEquals.length : valueLength(beforeEquals);
  const keySpan = { source, start, end: start + keyLength };
  const listed = keyLength > 2 && text.startsWith("[]", keyLength - 2);
  const name = readText(text.slice(0, listed ? keyLength - 2 : keyLength)).text;
  if (keyLength === 0) {
    report.error("syntax", 'there is no key before the "="', line);
  } else if (firstEquals < 0 || keyLength < beforeEquals.length) {
    if (/[\s:]/.test(name)) {
      report.changed(
        "doubtful-line",
        'this line has no "=", so all of it is read as a key whose value is true',
        keySpan,
      );
    }
    listener.setting({
      parents: NO_PARENTS,
      name,
      keySpan,
      text: "true",
      span: { ...keySpan, start: keySpan.end },
      form: "absent",
      listed,
    });
    scanComment(line, keySpan.end, listener);
  } else {
    const valueStart = Math.min(line.end, skipBlanks(source.text, start + firstEquals + 1));
    const rest = source.text.slice(valueStart, line.end);
    const written = rest.slice(0, valueLength(rest));
    const span = { source, start: valueStart, end: valueStart + written.length };
    const value = readText(written);
    const isCut = !value.quoted && /^(?:#\S|;\S)/.test(written ? `${rest[written.length]}x` : rest);
    if (isCut) {
      const message = `the value ends at this "${rest[written.length]}", as npm reads it; other programs read on`;
      report.changed(
        "doubtful-line",
        message,
        { ...line, start: span.end },
        { suggestion: "put the whole value in quotes" },
      );
    }
    // INI readers differ on quotes and backslashes, so an INI file that is written again keeps them as they were.
    const spelling = isCut ? rest : /["'\\]/.test(written) ? written : undefined;
    listener.setting({
      parents: NO_PARENTS,
      name,
      keySpan,
      text: value.text,
      span,
      form: value.quoted ? "quoted" : "bare",
      listed,
      spelling,
    });
    scanComment(line, span.end, listener);
  }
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
    else scanSetting(line, listener, report);
  }
}
