import { locate, type Source, type Span } from "@confshift/core";
import { lineEnd } from "@confshift/core/format";
import { lineStartsOf } from "@confshift/core/internal";
import { type LinePartners, linesOf, matchLines } from "./match-lines.js";

/** A line, counted from 0. */
export function spanOfLine(source: Source, index: number): Span {
  const start = lineStartsOf(source)[index] ?? source.text.length;
  return { source, start, end: lineEnd(source.text, start) };
}

/** Gives a function that finds, in `target`, the same place as in a text that has most of the same lines. */
export function placesIn(target: Source): (span: Span | undefined) => Span | undefined {
  const known = new Map<Source, LinePartners>();
  return (span) => {
    if (!span) return undefined;
    const partners = known.get(span.source) ?? matchLines(linesOf(target.text), linesOf(span.source.text));
    known.set(span.source, partners);
    const { line, column } = locate(span);
    let found = line - 1;
    while (found >= 0 && partners[found] === undefined) found--;
    if (found < line - 1) return spanOfLine(target, (partners[found] ?? -1) + 1);
    const start = spanOfLine(target, partners[found] as number).start + column - 1;
    return { source: target, start, end: Math.min(start + span.end - span.start, target.text.length) };
  };
}
