import type { Source } from "../text/source.js";
import { type Comment, type CommentLine, type Comments, childrenOf, type Document, type Node } from "./tree.js";

function hasText(lines: readonly CommentLine[] | undefined): boolean {
  return lines?.some((line) => line !== null) ?? false;
}

export function hasComments({ comments }: Node): boolean {
  return (
    comments !== undefined && (comments.inline !== undefined || hasText(comments.before) || hasText(comments.after))
  );
}

export function hasInnerComments(node: Node): boolean {
  return childrenOf(node).some((child) => hasComments(child) || hasInnerComments(child));
}

export function commentsOf(node: Node): Comments {
  node.comments ??= {};
  return node.comments;
}

/** What stands above a node in a format that has no same-line comments. */
export function linesAbove(comments: Comments | undefined): readonly CommentLine[] | undefined {
  return comments?.inline ? [...(comments.before ?? []), comments.inline] : comments?.before;
}

function addComments(lines: readonly CommentLine[] | undefined, found: Comment[]): void {
  if (!lines) return;
  for (const line of lines) {
    if (!line) continue;
    // Its further lines are listed apart, so the comment itself must not bring them again.
    found.push(line.continuation ? { text: line.text, span: line.span } : line);
    addComments(line.continuation, found);
  }
}

/** Every comment on and in a node, in the order of the text. */
export function allComments(node: Node, found: Comment[] = []): Comment[] {
  addComments(linesAbove(node.comments), found);
  if (node.kind === "map") for (const { value } of node.entries) allComments(value, found);
  else if (node.kind === "list") for (const item of node.items) allComments(item, found);
  addComments(node.comments?.after, found);
  return found;
}

/** Every comment of a document, in the order of the text. */
export function commentsIn({ head = [], root, tail = [] }: Document): Comment[] {
  return [...head, ...allComments(root), ...tail].filter((line) => line !== null);
}

/** Joins the comments of a container and of its only member, for when both are written as one line. */
export function nestComments(outer: Comments | undefined, inner: Comments | undefined): Comments | undefined {
  if (!outer || !inner) return outer ?? inner;
  return {
    before: [...(linesAbove(outer) ?? []), ...(inner.before ?? [])],
    inline: inner.inline,
    after: [...(inner.after ?? []), ...(outer.after ?? [])],
  };
}

/** A copy without the comment lines that `source` has above and below its values; same-line comments stay. */
export function withoutCommentLines(node: Node, source: Source): Node {
  const isNew = (line: CommentLine): boolean => line !== null && line.span?.source !== source;
  const { before, inline, after } = node.comments ?? {};
  const comments = node.comments && { before: before?.filter(isNew), inline, after: after?.filter(isNew) };
  if (node.kind === "list")
    return { ...node, comments, items: node.items.map((item) => withoutCommentLines(item, source)) };
  if (node.kind !== "map") return { ...node, comments };
  const entries = node.entries.map((entry) => ({ ...entry, value: withoutCommentLines(entry.value, source) }));
  return { ...node, comments, entries };
}
