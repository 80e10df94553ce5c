import type { Comment, CommentLine, Document, Entry, Node } from "@confshift/core";
import { option, type Report } from "@confshift/core/format";

/** Counts comments in the order of the text, without the cost of listing them. */
class Tally {
  first: Comment | undefined;
  count = 0;

  addNode(node: Node): void {
    const { comments } = node;
    if (comments?.before) this.addLines(comments.before);
    if (comments?.inline) this.addLines([comments.inline]);
    if (node.kind === "map") {
      for (let at = 0; at < node.entries.length; at++) this.addNode((node.entries[at] as Entry).value);
    } else if (node.kind === "list") {
      for (let at = 0; at < node.items.length; at++) this.addNode(node.items[at] as Node);
    }
    if (comments?.after) this.addLines(comments.after);
  }

  addLines(lines: readonly CommentLine[]): void {
    for (let at = 0; at < lines.length; at++) {
      const line = lines[at];
      if (!line) continue;
      this.first ??= line;
      this.count += 1 + (line.continuation?.length ?? 0);
    }
  }
}

export function reportDroppedComments({ head = [], root, tail = [] }: Document, report: Report): void {
  const tally = new Tally();
  tally.addLines(head);
  tally.addNode(root);
  tally.addLines(tail);
  const { first, count } = tally;
  if (!first) return;
  report.add({
    code: "comments-dropped",
    severity: "note",
    loss: "comments",
    message: `JSON has no comments; ${count === 1 ? "this one is" : `this one and ${count - 1} more are`} dropped`,
    span: first.span,
    suggestion: [option("to", "jsonc"), " keeps them"],
  });
}
