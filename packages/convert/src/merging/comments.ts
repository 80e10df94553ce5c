import type { CommentLine, Comments } from "@confshift/core";
import { linesAbove } from "@confshift/core/format";

/** The lines of both, without those of `later` that `earlier` has already. */
export function joinLines(earlier: readonly CommentLine[] = [], later: readonly CommentLine[] = []): CommentLine[] {
  // Files that are copies of one another start with the same lines, which then need no lookup.
  const firstNew = later.findIndex((line, index) => line?.text !== earlier[index]?.text);
  if (firstNew < 0) return [...earlier];
  const known = new Set(earlier.map((line) => line?.text));
  return [...earlier, ...later.slice(firstNew).filter((line) => line && !known.has(line.text))];
}

export function joinComments(earlier: Comments | undefined, later: Comments | undefined): Comments | undefined {
  if (!earlier || !later) return earlier ?? later;
  const isDisplaced = later.inline && later.inline.text !== earlier.inline?.text;
  return {
    before: joinLines(isDisplaced ? linesAbove(earlier) : earlier.before, later.before),
    inline: later.inline ?? earlier.inline,
    after: joinLines(earlier.after, later.after),
  };
}
