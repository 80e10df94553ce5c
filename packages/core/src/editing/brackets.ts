import { indentationAt, lineEnd, lineStart, nextLineStart, skipBlanks, startsLine } from "../text/lines.js";
import type { Span } from "../text/source.js";
import { insertAt, insertLines, replaceSpan, type Splice } from "./splice.js";

export interface BracketMember {
  readonly start: number;
  readonly end: number;
  readonly removed: boolean;
}

export interface BracketEdit {
  /** From the opening bracket to the closing one. */
  readonly span: Span;
  readonly members: readonly BracketMember[];
  /** New last members. `indent` is given when each is to stand on lines of its own, which it then starts. */
  added(indent: string | undefined): string[];
  /** Matches one comment, from the start of a sticky search. */
  readonly comment: RegExp;
  /** Between the brackets and the first member of a one-line container that was empty. */
  readonly padding?: string;
  /** Given where an empty container is to be opened over several lines. */
  readonly indentUnit?: string;
}

function commaAfter(text: string, from: number, comment: RegExp): number | undefined {
  for (let at = from; at < text.length; ) {
    if (text[at] === ",") return at;
    comment.lastIndex = at;
    if (comment.test(text)) at = comment.lastIndex;
    else if (/\s/.test(text.charAt(at))) at++;
    else break;
  }
  return undefined;
}

/** Whether nothing but a comment follows on the line. */
function endsLine(text: string, from: number, comment: RegExp): boolean {
  const at = skipBlanks(text, from);
  comment.lastIndex = at;
  return skipBlanks(text, comment.test(text) ? comment.lastIndex : at) === lineEnd(text, at);
}

function removeMember(text: string, { start, end }: BracketMember, comment: RegExp): Splice[] {
  const comma = commaAfter(text, end, comment);
  const adjacent = comma === skipBlanks(text, end);
  const after = adjacent ? comma + 1 : end;
  const splices = comma === undefined || adjacent ? [] : [replaceSpan({ start: comma, end: comma + 1 }, "")];
  const ownsLines = startsLine(text, start) && endsLine(text, after, comment);
  const range = ownsLines
    ? { start: lineStart(text, start), end: nextLineStart(text, after) }
    : { start, end: adjacent ? skipBlanks(text, after) : end };
  return [...splices, replaceSpan(range, "")];
}

function fillEmpty(edit: BracketEdit): Splice {
  const { span, padding = "", indentUnit } = edit;
  const { text } = span.source;
  const outer = indentationAt(text, span.start);
  const close = span.end - 1;
  const inside = { start: span.start + 1, end: close };
  const isBare = text.slice(inside.start, close).trim() === "";
  if (startsLine(text, close)) {
    const indent = edit.members[0] ? indentationAt(text, edit.members[0].start) : outer + (indentUnit ?? "  ");
    return insertLines(lineStart(text, close), `${edit.added(indent).join(",\n")}\n`);
  }
  if (!isBare) return insertAt(close, edit.added(undefined).join(", "));
  if (indentUnit === undefined) return replaceSpan(inside, padding + edit.added(undefined).join(", ") + padding);
  return replaceSpan(inside, `\n${edit.added(outer + indentUnit).join(",\n")}\n${outer}`);
}

/** Removes and appends members of a comma-separated container, in the layout that it has. */
export function editBrackets(edit: BracketEdit, adds: boolean): Splice[] {
  const { span, members, comment } = edit;
  const { text } = span.source;
  const splices = members.filter((member) => member.removed).flatMap((member) => removeMember(text, member, comment));
  const lastKept = members.findLast((member) => !member.removed);
  const last = members.at(-1);
  if (!lastKept || !last) return adds ? [...splices, fillEmpty(edit)] : splices;

  const trailingComma = commaAfter(text, last.end, comment) !== undefined;
  const comma = commaAfter(text, lastKept.end, comment);
  const after = comma === undefined ? lastKept.end : comma + 1;
  const ownsLines = startsLine(text, lastKept.start) && endsLine(text, after, comment);
  if (adds && ownsLines) {
    const lines = edit.added(indentationAt(text, lastKept.start)).join(",\n") + (trailingComma ? ",\n" : "\n");
    if (comma === undefined) splices.push(insertAt(lastKept.end, ","));
    return [...splices, insertLines(nextLineStart(text, after), lines)];
  }
  if (comma !== undefined && !trailingComma) {
    splices.push(
      replaceSpan({ start: comma, end: endsLine(text, after, comment) ? after : skipBlanks(text, after) }, ""),
    );
  }
  if (adds) {
    const [first, second] = members;
    const separator = first && second && text.slice(first.end, second.start) === "," ? "," : ", ";
    splices.push(insertAt(lastKept.end, separator + edit.added(undefined).join(separator)));
  }
  return splices;
}
