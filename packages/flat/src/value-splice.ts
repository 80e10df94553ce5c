import type { Span } from "@confshift/core";
import { insertAt, lineEnd, lineStart, replaceSpan, type Splice } from "@confshift/core/format";
import { trimBlanks } from "@confshift/core/internal";
import type { Setting } from "./dialect.js";

/**
 * Puts `written` in the place of a setting's value, with the spaces that it needs around it. The `comments` between
 * the old value's lines stay. `separator` is for a key that had none.
 */
export function valueSplice(setting: Setting, comments: readonly Span[], written: string, separator?: string): Splice {
  const { span, spelling } = setting;
  const { text } = span.source;
  if (comments.length > 0 && spelling && written.startsWith(spelling))
    return insertAt(span.end, written.slice(spelling.length));
  const startsBelow = /^(?:\n|$)/.test(written);
  const lacksSpace = !startsBelow && /^(?: =|\S:)(?:\r?\n|$)/.test(text.slice(span.start - 2, span.start + 2));
  const touchesComment = span.start === span.end && written !== "" && /[#;]/.test(text.charAt(span.end));
  const kept = comments.map(({ start }) => `\n${text.slice(lineStart(text, start), lineEnd(text, start))}`);
  const start = written[0] === "\n" ? trimBlanks(text, 0, span.start) : span.start;
  const value = (separator ?? (lacksSpace ? " " : "")) + written + (touchesComment ? " " : "");
  return replaceSpan({ start, end: span.end }, value + kept.join(""));
}
