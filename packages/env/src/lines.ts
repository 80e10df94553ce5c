import type { Source, Span } from "@confshift/core";
import { commentAt, lineEnd, nextLineStart, type Report } from "@confshift/core/format";
import { reportCarriageReturns, skipBlanks, trimBlanks } from "@confshift/core/internal";
import { type LineListener, NO_PARENTS, type Setting } from "@confshift/flat/internal";
import { isShellName, type Program } from "./program.js";

export type Value = Pick<Setting, "text" | "span" | "form" | "spelling" | "remark" | "caveat" | "isOpen">;

/** What stands before a value. */
export interface Head extends Pick<Setting, "name" | "keySpan" | "prefix"> {
  readonly end: number;
}

export function headOf({ source, start }: Span, { assignment }: Program): Head | undefined {
  assignment.lastIndex = start;
  const [head, prefix = "", name] = assignment.exec(source.text) ?? [];
  if (head === undefined || name === undefined) return undefined;
  const keySpan = { source, start: start + prefix.length, end: start + prefix.length + name.length };
  return { name, keySpan, prefix, end: start + head.length };
}

/** Reports a setting and any comment from `rest` on. Gives the end of its last line. */
export function emitSetting(
  { name, keySpan, prefix }: Head,
  value: Value,
  rest: number,
  listener: LineListener,
): number {
  const { source } = keySpan;
  // The remark keeps a name that sh cannot have from being respelled on its way back.
  const remark = value.remark ?? (isShellName(name) ? undefined : "literal");
  listener.setting({ parents: NO_PARENTS, name, keySpan, prefix, ...value, remark });
  const comment = { source, start: skipBlanks(source.text, rest), end: lineEnd(source.text, rest) };
  if (source.text[comment.start] === "#") listener.comment(commentAt(comment), true);
  return comment.end;
}

function trimmedLine(source: Source, at: number): Span {
  const start = skipBlanks(source.text, at);
  return { source, start, end: trimBlanks(source.text, start, lineEnd(source.text, start)) };
}

/** Keeps lines that set nothing as comments. Gives their end. */
export function emitAsComments({ source, start, end }: Span, listener: LineListener): number {
  for (let at = start; at < end; at = nextLineStart(source.text, at)) {
    const line = trimmedLine(source, at);
    if (line.end > line.start)
      listener.comment({ text: ` ${source.text.slice(line.start, line.end)}`, span: line }, false);
  }
  return end;
}

/** `scanLine` gets each line that is neither blank nor a comment, and gives an offset in the last line that it took. */
export function scanLines(
  source: Source,
  listener: LineListener,
  report: Report,
  scanLine: (line: Span) => number,
): void {
  const { text } = source;
  reportCarriageReturns(source, report);
  const stray = text.search(/\0|\r(?!\n)/);
  if (stray >= 0) {
    const found = text[stray] === "\0" ? "a NUL character" : "a lone carriage return (CR) among other line ends";
    report.error("syntax", `.env cannot hold ${found}`, { source, start: stray, end: stray + 1 });
    return;
  }
  for (let at = 0; at < text.length; at = nextLineStart(text, at)) {
    const line = trimmedLine(source, at);
    if (line.end === line.start) listener.blank();
    else if (text[line.start] === "#") listener.comment(commentAt(line), false);
    else at = scanLine(line);
  }
}
