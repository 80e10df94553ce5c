import type { Source, Span } from "@confshift/core";
import { commentAt, lineEnd, nextLineStart, type Report } from "@confshift/core/format";
import { reportCarriageReturns, skipBlanks, trimBlanks } from "@confshift/core/internal";
import { type LineListener, NO_PARENTS, type Setting } from "@confshift/flat/internal";

type Value = Pick<Setting, "text" | "span" | "form" | "spelling" | "remark">;

const ASSIGNMENT = /(export[ \t]+)?([\w.-]+)(?:[ \t]*=|:(?=[ \t]))[ \t]*/y;
const END_OF_VALUE = /[ \t]*(?:#|\r?\n|$)/y;

/** What sh and dotenv-expand replace outside single quotes. */
export const REFERENCE: RegExp = /\$[\w{(@*#?!$-]/;

export function isShellName(name: string): boolean {
  return /^[A-Za-z_]\w*$/.test(name);
}

function endsValue(text: string, at: number): boolean {
  END_OF_VALUE.lastIndex = at;
  return END_OF_VALUE.test(text);
}

/**
 * The offset after the quote that closes the one at `open`. As to dotenv, a quote behind a backslash may be passed
 * over, and the last one that ends its line counts.
 */
export function closeOfQuote(text: string, open: number): number | undefined {
  const quote = text.charAt(open);
  let close: number | undefined;
  for (let at = text.indexOf(quote, open + 1); at >= 0; at = text.indexOf(quote, at + 1)) {
    if (endsValue(text, at + 1)) close = at + 1;
    if (text[at - 1] !== "\\") break;
  }
  return close;
}

function warnOfShell(message: string, span: Span, report: Report): void {
  report.warn("reads-differently", message, span, { suggestion: "in single quotes, both read a value as it stands" });
}

/** Gives the value that `span` holds, as dotenv reads it. */
function readWritten(span: Span, report: Report): Value {
  const written = span.source.text.slice(span.start, span.end).replaceAll("\r\n", "\n");
  const quote = /^["'`]/.exec(written)?.[0];
  const isQuoted = written.length > 1 && written.at(-1) === quote;
  const inner = isQuoted ? written.slice(1, -1) : written;
  const text = quote === '"' ? inner.replace(/\\[nr]/g, (pair) => (pair === "\\n" ? "\n" : "\r")) : inner;
  const hasEscape = quote === '"' && /\\["\\$`]/.test(inner);
  if (hasEscape) warnOfShell("this backslash is kept, as dotenv keeps it; sh drops it", span, report);
  if (quote && !written.includes(quote, 1))
    report.warn("doubtful-line", "this quote is not closed, so it is read as text", span);
  const isLive = (!isQuoted || quote === '"') && (REFERENCE.test(text) || hasEscape || /^~(?:\/|$)/.test(written));
  const needsItsForm = !isQuoted && (isLive ? /["'\\]|^~/.test(text) : text.includes("'") && /["`]/.test(text));
  const needsBackticks = isQuoted && quote === "`" && text.includes("'");
  const remark = needsItsForm || needsBackticks ? "verbatim" : isLive ? "expands" : undefined;
  // A quote that is left open could find its partner in whatever is written below it.
  const isClosed = closeOfQuote(written, 0) === written.length && !(quote === "'" && inner.includes(quote));
  const spelling = written && (!quote || isClosed) ? written : undefined;
  return { text, span, form: isQuoted ? "quoted" : "bare", spelling, remark };
}

function readValue(source: Source, start: number, report: Report): Value {
  const { text } = source;
  const close = /["'`]/.test(text.charAt(start)) ? closeOfQuote(text, start) : undefined;
  if (close !== undefined) return readWritten({ source, start, end: close }, report);
  const rest = text.slice(start, lineEnd(text, start));
  const hash = rest.indexOf("#");
  const value = readWritten(
    { source, start, end: start + (hash < 0 ? rest : rest.slice(0, hash)).trimEnd().length },
    report,
  );
  if (hash < 0 || /[ \t]/.test(text.charAt(start + hash - 1))) return value;
  // All that sh takes for the value goes when the value is replaced.
  const comment = rest.search(/[ \t]#/);
  const whole = rest.slice(0, comment < 0 ? undefined : comment).trimEnd();
  const cut = { source, start: start + hash, end: start + whole.length };
  const suggestion = "put the value in quotes, or a space before the comment";
  report.changed("doubtful-line", 'the value ends at this "#", as dotenv reads it; sh reads on', cut, { suggestion });
  return { ...value, span: { ...cut, start }, spelling: whole };
}

/** Gives an offset in the last line of the setting. */
function scanLine(line: Span, listener: LineListener, report: Report): number {
  const { source, start } = line;
  ASSIGNMENT.lastIndex = start;
  const [head, prefix = "", name] = ASSIGNMENT.exec(source.text) ?? [];
  if (head === undefined || name === undefined) {
    report.changed("doubtful-line", "this line is no NAME=value, so dotenv skips it; it is read as a comment", line);
    listener.comment({ text: ` ${source.text.slice(start, line.end)}`, span: line }, false);
    return line.end;
  }
  const keySpan = { source, start: start + prefix.length, end: start + prefix.length + name.length };
  const value = readValue(source, start + head.length, report);
  // The remark keeps a name that sh cannot have from being respelled on its way back.
  const remark = value.remark ?? (isShellName(name) ? undefined : "literal");
  listener.setting({ parents: NO_PARENTS, name, keySpan, prefix, ...value, remark });
  const comment = { source, start: skipBlanks(source.text, value.span.end), end: lineEnd(source.text, value.span.end) };
  if (source.text[comment.start] === "#") listener.comment(commentAt(comment), true);
  return comment.end;
}

export function scan(source: Source, listener: LineListener, report: Report): void {
  const { text } = source;
  reportCarriageReturns(source, report);
  const stray = text.search(/\0|\r(?!\n)/);
  if (stray >= 0) {
    const found = text[stray] === "\0" ? "a NUL character" : "a lone carriage return (CR) among other line ends";
    report.error("syntax", `.env cannot hold ${found}`, { source, start: stray, end: stray + 1 });
    return;
  }
  for (let at = 0; at < text.length; at = nextLineStart(text, at)) {
    const start = skipBlanks(text, at);
    const line = { source, start, end: trimBlanks(text, start, lineEnd(text, start)) };
    if (line.end === start) listener.blank();
    else if (text[start] === "#") listener.comment(commentAt(line), false);
    else at = scanLine(line, listener, report);
  }
}
