import type { Comment, CommentLine, Comments, ListNode } from "@confshift/core";
import { allComments, isScalar } from "@confshift/core/format";
import { hasComments, nestComments } from "@confshift/core/internal";

function labelled(lines: readonly (CommentLine | undefined)[] | undefined, label: string): Comment[] {
  const comments = allComments({
    kind: "null",
    text: "null",
    comments: { before: lines?.map((line) => line ?? null) },
  });
  return comments.map(({ text, span }) => ({ text: ` ${label}:${/^\S/.test(text) ? " " : ""}${text}`, span }));
}

/** A joined list has one line, so its items' comments go above it. Each names its item, so as not to seem the key's. */
export function hoistItemComments(list: ListNode): Comments | undefined {
  if (!list.items.some(hasComments)) return list.comments;
  const before = list.items.flatMap((item) => {
    const { before, inline, after } = item.comments ?? {};
    const name = isScalar(item) ? item.text.slice(0, 40).replace(/[^\p{L}\p{N}\p{P}\p{S}]+/gu, " ") : "";
    return [...labelled(before, `above ${name}`), ...labelled([inline], name), ...labelled(after, `below ${name}`)];
  });
  return nestComments(list.comments, { before });
}
