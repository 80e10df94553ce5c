import { indentationAt, lineEnd, lineStart, nextLineStart, skipBlanks } from "../text/lines.js";
import { replaceSpan, type Splice } from "./splice.js";

// The lines that open and close what stands between brackets or tags.
const OPENING = /[{[>]\s*(?:$|#|\/[/*]|<!--)/;
const CLOSING = /^(?:[}\]]|<\/)/;

function isBlankLine(text: string, start: number): boolean {
  return start < text.length && skipBlanks(text, start) >= lineEnd(text, start);
}

/** The runs of whole lines that go with nothing in their place, in order. */
function removedLines(splices: readonly Splice[], text: string): Splice[] {
  const runs: Splice[] = [];
  for (const splice of splices.toSorted((first, second) => first.start - second.start)) {
    const last = runs.at(-1);
    if (!last || splice.start > last.end) runs.push({ ...splice });
    else Object.assign(last, { end: Math.max(last.end, splice.end), text: last.text || splice.text });
  }
  return runs.filter(
    ({ start, end, text: put }) => put === "" && start < end && text[start - 1] === "\n" && text[end - 1] === "\n",
  );
}

/** A blank line sets two things apart. Where one of them goes, so does a blank line that is left with no such use. */
export function withGapsClosed(splices: readonly Splice[], text: string): Splice[] {
  const isEdge = (edge: RegExp, line: number, inner: number): boolean =>
    indentationAt(text, line).length < indentationAt(text, inner).length &&
    edge.test(text.slice(skipBlanks(text, line), lineEnd(text, line)));
  const gaps: Splice[] = [];
  // The lines that go without a break so far.
  let [from, to] = [0, -1];
  for (const { start, end } of removedLines(splices, text)) {
    if (start !== to) from = start;
    to = end;
    const above = lineStart(text, from - 1);
    const isBelowBlank = isBlankLine(text, above);
    if (isBlankLine(text, end) && (isBelowBlank || isEdge(OPENING, above, from))) {
      to = nextLineStart(text, end);
      gaps.push(replaceSpan({ start: end, end: to }, ""));
    } else if (isBelowBlank && isEdge(CLOSING, end, from)) gaps.push(replaceSpan({ start: above, end: from }, ""));
  }
  return [...splices, ...gaps];
}
