import type { Document } from "@confshift/core";
import { commentsIn } from "@confshift/core/internal";
import { eachSide, SIDES, type Three } from "./sides.js";

/** The text of each comment that is written in a file. */
export function commentTextsOf(document: Document | undefined): string[] {
  if (!document) return [];
  // A comment under an anchor is met again through each alias.
  const byPlace = new Map<unknown, string>();
  for (const comment of commentsIn(document)) byPlace.set(comment.span?.start ?? comment, comment.text);
  return [...byPlace.values()];
}

function countComments(document: Document | undefined): Map<string, number> {
  const counts = new Map<string, number>();
  for (const text of commentTextsOf(document)) counts.set(text, (counts.get(text) ?? 0) + 1);
  return counts;
}

/**
 * Whether the result has the comments that the sides added, lacks those that they removed, and has all the others.
 * Where both added a text, or both removed it, they may or may not have meant the same line. The results are one, or
 * the two sides of a merge with conflicts: then it is enough that no comment is missing from both.
 */
export function hasRightComments(sides: Three<Document | undefined>, results: readonly Document[]): boolean {
  const counts = eachSide((side) => countComments(sides[side]));
  const found = results.map(countComments);
  return [...SIDES.map((side) => counts[side]), ...found].every((each) =>
    [...each.keys()].every((text) => {
      const { base, ours, theirs } = eachSide((side) => counts[side].get(text) ?? 0);
      const bounds = [ours + theirs - base];
      if ((ours - base) * (theirs - base) > 0)
        bounds.push(ours > base ? Math.max(ours, theirs) : Math.min(ours, theirs));
      const count = Math.max(...found.map((result) => result.get(text) ?? 0));
      if (found.length > 1) return count >= Math.min(...bounds, 1);
      return count >= Math.min(...bounds) && count <= Math.max(...bounds);
    }),
  );
}
