import { checkValueCount } from "../limits.js";
import { commentsOf } from "../model/comments.js";
import type { Comment, CommentLine, Comments, Document, Node } from "../model/tree.js";
import type { Span } from "../text/source.js";
import { continuesComment } from "./continued-comment.js";

export function commentAt(span: Span, markerLength = 1): Comment {
  return { text: span.source.text.slice(span.start + markerLength, span.end).trimEnd(), span };
}

/**
 * Decides which node each comment belongs to. A reader reports comments, blank lines and nodes in the order
 * of the text. Every value passes through here, so the limit on their number is kept here too.
 */
export class CommentCollector {
  /** The node that a same-line comment would describe. */
  previous: Node | undefined;
  private pending: CommentLine[] = [];
  private head: CommentLine[] | undefined;
  private count = 0;
  /** The further lines of the last same-line comment that had any. */
  private continuation: Comment[] = [];

  comment(comment: Comment): void {
    checkValueCount(++this.count, comment.span);
    if (!this.continueInline(this.previous?.comments, comment)) this.pending.push(comment);
  }

  blank(): void {
    if (this.pending.at(-1) !== null) this.pending.push(null);
  }

  inline(comment: Comment): void {
    if (this.previous && !this.previous.comments?.inline) commentsOf(this.previous).inline = comment;
    else this.comment(comment);
  }

  /** Takes the lines that stand above whatever comes next. */
  take(): CommentLine[] | undefined {
    if (this.pending.length === 0) return undefined;
    // A copy has no spare capacity, which for these short arrays is most of their size.
    let lines = this.pending.slice();
    this.pending = [];
    if (!this.previous && lines[0] === null) lines.shift();
    // Paragraphs that a blank line sets off from the first setting open the file.
    // Later on, a paragraph right below a value and above a blank line stays with that value.
    const opensFile = !this.previous && !this.head;
    const gap = opensFile ? lines.lastIndexOf(null) : lines.indexOf(null);
    if (gap > 0 && opensFile) {
      this.head = lines.slice(0, gap);
      lines = lines.slice(gap + 1);
    } else if (gap > 0 && this.previous && this.previous.kind !== "map" && this.previous.kind !== "list") {
      this.addAfter(this.previous, lines.slice(0, gap));
      lines = lines.slice(gap);
    }
    return lines.length > 0 ? lines : undefined;
  }

  /** Puts lines back, ahead of those that have come since. */
  restore(lines: readonly CommentLine[]): void {
    const later = this.pending;
    this.pending = [...lines];
    for (const line of later) {
      if (line) this.pending.push(line);
      else this.blank();
    }
  }

  get hasPendingText(): boolean {
    return this.pending.some(Boolean);
  }

  /** Gives `node` the lines above it. */
  attach(node: Node): void {
    this.give(node, this.take());
  }

  /** As `attach`, with lines that were taken earlier. */
  give(node: Node, lines: CommentLine[] | undefined): void {
    checkValueCount(++this.count, node.span);
    if (lines) node.comments = { before: lines };
    this.previous = node;
  }

  /** Makes all lines so far the comments that open the document. */
  closeHead(): void {
    this.head = this.takeTrimmed();
    if (this.head[0] === null) this.head.shift();
  }

  /** Called at a closing bracket. The comments that no value follows stay inside it, after the last child. */
  close(container: Node, lastChild: Node | undefined): void {
    if (this.pending.length > 0) {
      const lines = this.takeTrimmed();
      if (lines.length > 0) this.addAfter(lastChild ?? container, lines);
    }
    this.previous = container;
  }

  finish(root: Node): Document {
    return { root, head: this.head, tail: this.takeTrimmed() };
  }

  /** Adds a comment to the same-line comment of `holder`, if it goes on with that one, and says whether it does. */
  continueInline(holder: Pick<Comments, "inline"> | undefined, comment: Comment): boolean {
    const inline = this.pending.length === 0 ? holder?.inline : undefined;
    const last = inline?.continuation?.at(-1) ?? inline;
    if (!holder || !inline?.span || !last?.span || !comment.span) return false;
    if (!continuesComment(inline.span, last.span, comment.span)) return false;
    if (inline.continuation !== this.continuation) {
      this.continuation = [...(inline.continuation ?? [])];
      holder.inline = { ...inline, continuation: this.continuation };
    }
    this.continuation.push(comment);
    return true;
  }

  private takeTrimmed(): CommentLine[] {
    const lines = this.pending;
    this.pending = [];
    if (lines.at(-1) === null) lines.pop();
    return lines;
  }

  private addAfter(node: Node, lines: CommentLine[]): void {
    const comments = commentsOf(node);
    comments.after = comments.after ? comments.after.concat(lines) : lines;
  }
}
