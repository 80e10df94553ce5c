import type { Node } from "@confshift/core";
import { childrenOf, type EditPlan, type Report, type Splice, textOf } from "@confshift/core/format";

// Where a file ends inside a `|` or `>` block, with no line break, readers disagree on whether the value has one.

const BLOCK_HEADER = /(?:^|\s)[|>]\d?(?: #.*)?\n/;

function lastValue(node: Node): Node {
  const last = childrenOf(node).at(-1);
  return last ? lastValue(last) : node;
}

/** For a file without a final line break: a new block at its end gets one, and an old block that gains one is reported. */
export function withClosedLastLine(splices: Splice[], { source: { text }, root }: EditPlan, report: Report): Splice[] {
  const atEnd =
    text === "" || text.endsWith("\n") ? [] : splices.filter((splice) => splice.end === text.length && splice.text);
  const { span } = lastValue(root);
  const followsBlock = span && !text.includes("\n", span.end) && /^[|>](?!\d?-)/.test(textOf(span));
  if (followsBlock && atEnd.length > 0 && !splices.some(({ start, end }) => start <= span.start && end >= span.end)) {
    const message = "this block ended the file; with lines after it, some readers see a line break added to its value";
    report.warn("wider-change", message, span, { suggestion: "|- in the place of | leaves that line break out" });
  }
  const last = atEnd.at(-1);
  if (!last || !BLOCK_HEADER.test(last.text)) return splices;
  // Whole lines at the end would lose their last line break again.
  const lead =
    last.wholeLines && atEnd.length === 1 && !splices.some(({ start, end }) => end === text.length && start < end)
      ? "\n"
      : "";
  const closed = { start: last.start, end: last.end, text: lead + last.text.replace(/\n?$/, "\n") };
  return splices.map((splice) => (splice === last ? closed : splice));
}
