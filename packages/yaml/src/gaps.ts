import type { Source, Span } from "@confshift/core";
import { type CommentCollector, commentAt, lineEnd, lineStart, startsLine } from "@confshift/core/format";
import { trimBlanks } from "@confshift/core/internal";
import { skipSpace } from "./cursor.js";

/**
 * Hands comments and blank lines to the collector. The events leave them out, so they are found in the gaps between
 * scalars. One search ahead finds the next possible one, and most gaps then cost a single comparison.
 */
export class Gaps {
  /** The next `#`, or the next line break with a blank line after it. It may yet prove to be inside a scalar. */
  next = 0;
  private readonly pattern = /#|\n(?=[ \t]*\r?\n)/g;
  private readonly text: string;
  private lastScalarEnd = 0;
  private lastCommentEnd = 0;

  constructor(
    private readonly source: Source,
    private readonly comments: CommentCollector,
  ) {
    this.text = source.text;
    this.search(0);
  }

  /** Hands over all that stands before `offset`. */
  passTo(offset: number): void {
    const { text, comments } = this;
    for (let at = this.next; at < offset; at = this.next) {
      if (text[at] === "\n") comments.blank();
      // Anchors and tags may hold a "#", but never after white space.
      else if (at === 0 || text.charCodeAt(at - 1) <= 0x20 || text[at - 1] === "\ufeff") {
        this.lastCommentEnd = lineEnd(text, at);
        const comment = commentAt({ source: this.source, start: at, end: this.lastCommentEnd });
        if (this.isInline(at)) comments.inline(comment);
        else comments.comment(comment);
      }
      this.search(Math.max(at + 1, this.lastCommentEnd));
    }
  }

  /** Goes on after a scalar that ends at `end`. All before the scalar has been handed over. */
  skipScalar(end: number): void {
    this.lastScalarEnd = end;
    if (this.next < end) this.search(end);
  }

  /** Hands over the comment on the first line of a block scalar. */
  passHeader({ start, end }: Span): void {
    this.lastScalarEnd = end;
    this.passTo(lineEnd(this.text, start));
  }

  /** Hands over the comments that directly follow a block and are indented as far as `column`. Says if it found any. */
  passIndented(blockEnd: number, column: number): boolean {
    const { text } = this;
    let until = 0;
    let at = skipSpace(text, Math.max(blockEnd, this.lastCommentEnd));
    while (at < text.length && text[at] === "#" && !(startsLine(text, at) && at - lineStart(text, at) < column)) {
      until = lineEnd(text, at);
      at = skipSpace(text, until);
    }
    this.passTo(until);
    return until > 0;
  }

  /** A comment after a dash, a `---` or a directive speaks of what follows, not of the value before it. */
  private isInline(at: number): boolean {
    const { text } = this;
    if (startsLine(text, at)) return false;
    const before = trimBlanks(text, 0, at) - 1;
    return before < this.lastScalarEnd || (text[before] !== "-" && text[lineStart(text, at)] !== "%");
  }

  private search(from: number): void {
    const { pattern, text } = this;
    pattern.lastIndex = from;
    this.next = pattern.test(text) ? pattern.lastIndex - 1 : text.length;
  }
}
