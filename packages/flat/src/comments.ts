import type { Comment, CommentLine, Document, Node } from "@confshift/core";
import { CommentCollector, textOf } from "@confshift/core/format";
import { commentsOf } from "@confshift/core/internal";
import type { Header } from "./dialect.js";
import { unescapeLookalike } from "./hints.js";

/** Gives the comments of a flat file to its nodes. Those of a header wait until it is known what becomes of it. */
export class FlatComments {
  readonly #collector = new CommentCollector();
  #ofHeader: { readonly before: CommentLine[] | undefined; inline?: Comment } | undefined;

  blank(): void {
    this.#collector.blank();
  }

  comment(comment: Comment, inline: boolean): void {
    const unescaped = unescapeLookalike(comment);
    if (!inline && this.#ofHeader && this.#collector.continueInline(this.#ofHeader, unescaped)) return;
    if (!inline) this.#collector.comment(unescaped);
    else if (this.#ofHeader) this.#ofHeader.inline = unescaped;
    else this.#collector.inline(unescaped);
  }

  header(): void {
    this.#ofHeader = { before: this.#collector.take() };
  }

  value(node: Node): void {
    this.#collector.attach(node);
  }

  /** The comments of a header that reopens a section go with the keys below it. */
  open(section: Node, isNew: boolean): void {
    const { before, inline } = this.#ofHeader ?? {};
    this.#ofHeader = undefined;
    if (isNew) {
      this.#collector.give(section, before);
      if (inline) commentsOf(section).inline = inline;
    } else {
      this.#collector.restore([...(before ?? []), ...(inline ? [inline] : [])]);
      this.#collector.previous = section;
    }
  }

  /** A header that makes no section stays as a comment, so that the comments around it keep their meaning. */
  drop({ names, span }: Header): void {
    const { before = [], inline } = this.#ofHeader ?? {};
    this.#ofHeader = undefined;
    const explains =
      names.length > 0 && (before?.some(Boolean) || inline !== undefined || this.#collector.hasPendingText);
    const asComment = explains ? [{ text: ` ${textOf(span)}`, span }] : [];
    this.#collector.restore([...before, ...asComment, ...(inline ? [inline] : [])]);
  }

  finish(root: Node): Document {
    return this.#collector.finish(root);
  }
}
