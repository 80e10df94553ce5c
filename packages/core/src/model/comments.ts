import { type Comment, type CommentLine, type Comments, childrenOf, type Node } from "./tree.js";

export function hasText(lines: readonly CommentLine[] | undefined): boolean {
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

/** Every comment on and in a node, in the order of the text. */
export function allComments(node: Node, found: Comment[] = []): Comment[] {
  for (const line of linesAbove(node.comments) ?? []) if (line) found.push(line);
  for (const child of childrenOf(node)) allComments(child, found);
  for (const line of node.comments?.after ?? []) if (line) found.push(line);
  return found;
}

/** The comments of a container and of its only line, as those of that line. */
export function nestComments(outer: Comments | undefined, inner: Comments | undefined): Comments | undefined {
  if (!outer || !inner) return outer ?? inner;
  return {
    before: [...(linesAbove(outer) ?? []), ...(inner.before ?? [])],
    inline: inner.inline,
    after: [...(inner.after ?? []), ...(outer.after ?? [])],
  };
}
