import { LIMITS, refuseTooMany } from "../limits.js";
import { commentsOf, hasText } from "../model/comments.js";
import type { Comment, CommentLine, Document, Node } from "../model/tree.js";
import type { Span } from "../text/source.js";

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

  comment(comment: Comment): void {
    if (++this.count > LIMITS.values) refuseTooMany(comment.span);
    this.pending.push(comment);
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
    // A paragraph that a blank line sets off from what follows ends what came before it.
    const gap = lines.indexOf(null);
    if (gap > 0 && !this.previous && !this.head) {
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
    return hasText(this.pending);
  }

  /** Gives `node` the lines above it. */
  attach(node: Node): void {
    this.give(node, this.take());
  }

  /** As `attach`, with lines that were taken earlier. */
  give(node: Node, lines: CommentLine[] | undefined): void {
    if (++this.count > LIMITS.values) refuseTooMany(node.span);
    if (lines) node.comments = { before: lines };
    this.previous = node;
  }

  /** All lines so far are the document's head. */
  closeHead(): void {
    this.head = this.takeTrimmed();
    if (this.head[0] === null) this.head.shift();
  }

  /** At a closing bracket: lines that nothing follows stay inside, after the last child. */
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
