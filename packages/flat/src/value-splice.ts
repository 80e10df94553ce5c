import type { Span } from "@confshift/core";
import { indentationAt, insertAt, lineEnd, replaceSpan, type Splice } from "@confshift/core/format";
import { trimBlanks } from "@confshift/core/internal";
import type { Setting } from "./dialect.js";

/** A comment beside the value's last line stays on that line. */
function appendTo({ source: { text }, end }: Span, comments: readonly Span[], more: string): Splice {
  const beside = comments.find((comment) => comment.end === end);
  if (!beside) return insertAt(end, more);
  const start = trimBlanks(text, 0, beside.start);
  return replaceSpan(
    { start, end },
    more.replace(/\n|$/, (lineBreak) => text.slice(start, end) + lineBreak),
  );
}

/**
 * Puts `written` in the place of a setting's value, with the spaces that it needs around it. The `comments` between
 * the old value's lines stay. `separator` is for a key that had none.
 */
export function valueSplice(setting: Setting, comments: readonly Span[], written: string, separator?: string): Splice {
  const { span, spelling, doubtfulEnd } = setting;
  const { text } = span.source;
  if (comments.length > 0 && spelling && written.startsWith(spelling))
    return appendTo(span, comments, written.slice(spelling.length));
  const startsBelow = /^(?:\n|$)/.test(written);
  const lacksSpace = !startsBelow && /^(?: =|\S:)(?:\r?\n|$)/.test(text.slice(span.start - 2, span.start + 2));
  const end = doubtfulEnd ?? span.end;
  const touchesComment = span.start === end && written !== "" && /[#;]/.test(text.charAt(span.end));
  const kept = comments.map(({ start }) => `\n${indentationAt(text, start)}${text.slice(start, lineEnd(text, start))}`);
  const start = written[0] === "\n" ? trimBlanks(text, 0, span.start) : span.start;
  const value = (separator ?? (lacksSpace ? " " : "")) + written + (touchesComment ? " " : "");
  return replaceSpan({ start, end }, value + kept.join(""));
}
