import type { Source, Span } from "@confshift/core";
import { commentAt, lineEnd, nextLineStart, type Report, refuse } from "@confshift/core/format";
import { codePointName, reportCarriageReturns, skipBlanks, trimBlanks } from "@confshift/core/internal";
import { type LineListener, NO_PARENTS, skip } from "@confshift/flat/internal";
import { isName, keyFault } from "./keys.js";
import { readQuoted } from "./strings.js";

const CONTROL = /[\x00-\x08\x0b\x0c\x0e-\x1f]|\r(?!\n)/g;
/** A key without dots, which most are; the others take the slower way. */
const SIMPLE_KEY = /[-\w/*\x80-\uffff]+/y;
const HASH = 0x23;
const OPEN_BRACKET = 0x5b;
const EQUALS = 0x3d;
const QUOTE = 0x22;
const BACKTICK = 0x60;

function checkCharacters(source: Source, report: Report): void {
  const { text } = source;
  if (/^\s*<[?!a-zA-Z]/.test(text)) {
    const start = text.indexOf("<");
    const message = "this is XML; POM here is pommicket's configuration language, not Maven's pom.xml";
    refuse("syntax", message, { source, start, end: lineEnd(text, start) });
  }
  reportCarriageReturns(source, report, "POM");
  if (text.search(CONTROL) < 0) return;
  for (const { 0: character, index } of text.matchAll(CONTROL)) {
    const name =
      character === "\r" ? "a lone carriage return (CR)" : `the control character ${codePointName(character)}`;
    report.error("syntax", `POM does not allow ${name}`, { source, start: index, end: index + 1 });
  }
}

function splitKey(span: Span, report: Report): string[] | undefined {
  const key = span.source.text.slice(span.start, span.end);
  if (isName(key)) return [key];
  const fault = keyFault(key);
  if (!fault) return key.split(".");
  report.error("syntax", fault.cause, { ...span, start: span.start + fault.at, end: span.start + fault.at + 1 });
  return undefined;
}

function scanHeader(span: Span, listener: LineListener, report: Report): void {
  const { source, start, end } = span;
  if (source.text[end - 1] !== "]") {
    const suggestion = source.text.slice(start, end).includes("#") ? "POM has no same-line comments" : undefined;
    report.error("syntax", 'a line that starts with "[" must end with "]"', span, { suggestion });
  }
  const inner = { source, start: start + 1, end: end - 1 };
  const names = source.text[end - 1] !== "]" ? undefined : inner.start === inner.end ? [] : splitKey(inner, report);
  // A bad header still starts a section, so that its keys are not taken for duplicates.
  listener.header({ names: names ?? [`\0${start}`], span });
}

/** Gives the offset of the next line. */
function scanSetting(source: Source, start: number, end: number, listener: LineListener, report: Report): number {
  const { text } = source;
  let keyEnd = skip(SIMPLE_KEY, text, start);
  let equals = skipBlanks(text, keyEnd);
  let parents = NO_PARENTS;
  let name: string | undefined = text.slice(start, keyEnd);
  if (keyEnd === start || text.charCodeAt(equals) !== EQUALS) {
    while (equals < end && text.charCodeAt(equals) !== EQUALS) equals++;
    if (equals >= end) {
      report.error("syntax", 'expected "key = value", a [section] or a # comment', { source, start, end });
      return nextLineStart(text, end);
    }
    keyEnd = trimBlanks(text, start, equals);
    const names = splitKey({ source, start, end: keyEnd }, report);
    name = names?.pop();
    parents = names ?? parents;
  }

  const keySpan = { source, start, end: keyEnd };
  const valueStart = skipBlanks(text, equals + 1);
  const first = text.charCodeAt(valueStart);
  if (first !== QUOTE && first !== BACKTICK) {
    const span = { source, start: valueStart, end: trimBlanks(text, valueStart, end) };
    if (name) listener.setting({ parents, name, keySpan, text: text.slice(span.start, span.end), span, form: "bare" });
    return nextLineStart(text, end);
  }

  const quoted = readQuoted(source, valueStart, report);
  if (!quoted) {
    report.error("syntax", `this string has no closing ${text[valueStart]}`, { source, start: valueStart, end });
    return nextLineStart(text, end);
  }
  const rest = {
    source,
    start: skipBlanks(text, quoted.end),
    end: quoted.end <= end ? end : lineEnd(text, quoted.end),
  };
  if (rest.start < rest.end) {
    const opened =
      quoted.end > end ? "the string runs over several lines; is a quote missing where it opens?" : undefined;
    const suggestion = text[rest.start] === "#" ? "POM has no same-line comments" : opened;
    report.error("syntax", "only space may follow a quoted value", rest, { suggestion });
  }
  const span = { source, start: valueStart, end: quoted.end };
  if (name) listener.setting({ parents, name, keySpan, text: quoted.text, span, form: "quoted" });
  return nextLineStart(text, rest.end);
}

export function scan(source: Source, listener: LineListener, report: Report): void {
  const { text } = source;
  checkCharacters(source, report);
  for (let at = 0; at < text.length; ) {
    const start = skipBlanks(text, at);
    const end = lineEnd(text, start);
    const first = text.charCodeAt(start);
    if (start < end && first !== HASH && first !== OPEN_BRACKET) {
      at = scanSetting(source, start, end, listener, report);
      continue;
    }
    if (start === end) listener.blank();
    else if (first === HASH) listener.comment(commentAt({ source, start, end }), false);
    else scanHeader({ source, start, end: trimBlanks(text, start, end) }, listener, report);
    at = nextLineStart(text, end);
  }
}
