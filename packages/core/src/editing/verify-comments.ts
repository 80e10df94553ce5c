import { refuse } from "../diagnostics/diagnostic.js";
import type { Report } from "../diagnostics/report.js";
import { allComments, commentsIn } from "../model/comments.js";
import { type Comment, type Document, isStream, type Node } from "../model/tree.js";
import { lineStart, skipBlanks, startsLine } from "../text/lines.js";
import type { Source, Span } from "../text/source.js";
import type { Change } from "./changes.js";
import type { Splice } from "./splice.js";

type PlacedComment = Comment & { readonly span: Span };

export interface CommentCheck {
  readonly source: Source;
  readonly before: Document;
  readonly after: Document;
  readonly changes: readonly Change[];
  readonly splices: readonly Splice[];
}

/** A reader also makes comments of lines that mean nothing, such as an empty header. Those start like a name. */
export function isWrittenIn(source: Source, comment: Comment | null): comment is PlacedComment {
  return comment?.span?.source === source && !/[\w[]/.test(source.text.charAt(comment.span.start));
}

/** A comment under an anchor is met again through each alias. */
function distinct<Each extends Comment>(comments: readonly Each[]): Each[] {
  return [...new Map(comments.map((comment) => [`${comment.span?.start} ${comment.text}`, comment])).values()];
}

/** Answers whether an offset lies in one of the ranges. */
function coverage(ranges: readonly { start: number; end: number }[]): (at: number) => boolean {
  const sorted = ranges.toSorted((a, b) => a.start - b.start);
  const reaches: number[] = [];
  for (const { end } of sorted) reaches.push(Math.max(end, reaches.at(-1) ?? 0));
  return (at) => {
    let low = 0;
    for (let high = sorted.length; low < high; ) {
      const middle = (low + high) >> 1;
      if ((sorted[middle]?.start ?? 0) <= at) low = middle + 1;
      else high = middle;
    }
    return at < (reaches[low - 1] ?? 0);
  };
}

/** The comments that were spliced away, and were not written again. */
function lostComments({ source, before, after }: CommentCheck, isSpliced: (at: number) => boolean): PlacedComment[] {
  const all = commentsIn(before);
  const isOwn = (comment: Comment): comment is PlacedComment => isWrittenIn(source, comment);
  const touched = distinct(all.filter(({ span }) => span && isSpliced(span.start)).filter(isOwn));
  if (touched.length === 0) return [];
  const spare = new Map<string, number>();
  const count = ({ text }: Comment, step: number): number => {
    const total = (spare.get(text.trim()) ?? 0) + step;
    spare.set(text.trim(), total);
    return total;
  };
  for (const comment of distinct(commentsIn(after))) count(comment, 1);
  for (const comment of distinct(all).filter(isOwn)) if (!isSpliced(comment.span.start)) count(comment, -1);
  return touched.filter((comment) => count(comment, -1) < 0);
}

function valuesThatGo(change: Change): readonly Node[] {
  if (change.type === "replace") return [change.old];
  return change.type === "map" ? change.removed.map(({ value }) => value) : change.removed;
}

/**
 * Refuses an edit that would lose a comment. Only those inside a value that goes, or on its line, go with it, and a
 * note says so.
 */
export function verifyComments(check: CommentCheck, report: Report): void {
  const { source, changes, splices } = check;
  const removals = splices.filter(({ start, end }) => end > start);
  if (removals.length === 0) return;
  const isSpliced = coverage(removals);
  const lost = lostComments(check, isSpliced);
  const [first] = lost;
  if (!first) return;

  const { text } = source;
  const gone = changes.flatMap(valuesThatGo);
  const inner = gone.flatMap((node) => allComments({ ...node, comments: { inline: node.comments?.inline } }));
  const innerSpans = new Set(inner.map(({ span }) => span));
  const isInsideGone = coverage(gone.flatMap(({ span }) => span ?? []));
  const removesDocument = changes.some((change) => change.type === "list" && isStream(change.old));
  const goesWithItsLine = ({ start }: Span): boolean =>
    !startsLine(text, start) && isSpliced(skipBlanks(text, lineStart(text, start)));
  const stray = lost.find(
    (comment) =>
      !(
        removesDocument ||
        innerSpans.has(comment.span) ||
        isInsideGone(comment.span.start) ||
        goesWithItsLine(comment.span)
      ),
  );
  if (stray) refuse("edit-refused", "this edit would lose this comment; nothing is changed", stray.span);
  const which = lost.length > 1 ? `this comment and ${lost.length - 1} more go` : "this comment goes";
  const message = `${which} with the value that is removed`;
  report.add({ code: "comments-dropped", severity: "note", loss: "comments", message, span: first.span });
}
