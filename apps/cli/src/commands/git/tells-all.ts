import { read } from "@confshift/convert";
import { type Difference, type Format, locate, type Node, type Source } from "@confshift/core";
import { childrenOf, isScalar } from "@confshift/core/format";
import { commentsIn } from "@confshift/core/internal";

function sortedComments(source: Source, plugins: readonly Format[] | undefined): string {
  const { document } = read(source, { plugins });
  return JSON.stringify((document ? commentsIn(document) : []).map(({ text }) => text).sort());
}

/** Adds the numbers of the lines that a value stands on. */
function addLines(node: Node, source: Source, lines: Set<number>): void {
  const { span } = node;
  if (span?.source === source) {
    const last = locate({ ...span, source, start: Math.max(span.start, span.end - 1) }).line;
    for (let line = locate(span).line; line <= last; line++) lines.add(line);
  }
  for (const child of childrenOf(node)) addLines(child, source, lines);
}

function isValueChange({ before, after, movedPast }: Difference): boolean {
  return before !== undefined && after !== undefined && isScalar(before) && isScalar(after) && !movedPast;
}

/**
 * The text that no difference is about. Of a changed value, its quote and the rest of its line count.
 * A comma comes and goes with the next member, and so does a blank line.
 */
function otherText(source: Source, differences: readonly Difference[], side: "before" | "after"): string {
  const characters = source.text.split("");
  const lines = source.text.split("\n");
  const covered = new Set<number>();
  for (const difference of differences) {
    const { [side]: node, path } = difference;
    if (!node?.span) continue;
    const { start, end } = node.span;
    if (isValueChange(difference)) {
      for (let at = /["'`]/.test(source.text.charAt(start)) ? start + 1 : start; at < end; at++) {
        if (characters[at] !== "\n") characters[at] = "";
      }
      continue;
    }
    addLines(node, source, covered);
    // The key of a block may stand on the line above it.
    const above = locate(node.span).line - 1;
    if (childrenOf(node).length > 0 && lines[above - 1]?.trim().startsWith(`${path.at(-1)}`)) covered.add(above);
  }
  return characters
    .join("")
    .split("\n")
    .filter((line, index) => !covered.has(index + 1) && line.trim() !== "")
    .map((line) => line.replace(/,(?=\r?$)/, ""))
    .join("\n");
}

/** Whether the differences, printed as `text`, are all that changed: no comment, order, spelling or encoding did. */
export function tellsAll(
  differences: readonly Difference[],
  text: string,
  before: Source,
  after: Source,
  plugins: readonly Format[] | undefined,
): boolean {
  // A long value is cut short.
  if (text.includes("...")) return false;
  if (before.encoding !== after.encoding || before.byteOrderMark !== after.byteOrderMark) return false;
  return (
    otherText(before, differences, "before") === otherText(after, differences, "after") &&
    sortedComments(before, plugins) === sortedComments(after, plugins)
  );
}
