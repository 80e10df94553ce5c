import type { Comment, CommentLine, Node, ScalarNode } from "@confshift/core";
import { allComments, LineWriter, linesAbove, type Report } from "@confshift/core/format";
import { blocksOf, linesOf, spellBlock } from "./comments.js";
import { escapeAttribute, escapeText, type Repertoire, spellCdata, UNICODE } from "./escapes.js";
import { nameOf } from "./names.js";
import { itemsOf, type Parts, partsOf, textIn } from "./parts.js";
import { styleOf, xmlTextOf } from "./style.js";

/** The choices that XML leaves to a file's author. */
export interface Look {
  /** One level of indentation. */
  readonly unit: string;
  readonly quote: string;
  /** What ends the tag of an empty element. */
  readonly emptyEnd: string;
  readonly repertoire: Repertoire;
}

export const USUAL_LOOK: Look = { unit: "  ", quote: '"', emptyEnd: "/>", repertoire: UNICODE };

/** Writes nodes that have been through `fitToXml`. */
export class ElementWriter {
  /** Its own comments, which end with their line, are not used. */
  readonly out: LineWriter;

  constructor(
    private readonly look: Look,
    private readonly report: Report,
  ) {
    this.out = new LineWriter({ marker: "" }, report);
  }

  comments(lines: readonly CommentLine[] | undefined, indent: string): void {
    for (const block of lines ? blocksOf(lines) : []) {
      if (block) this.out.line(indent + spellBlock(block, indent, this.report));
      else this.out.blank();
    }
  }

  /** The elements that a key and its value stand for, on lines of their own. */
  group(name: string, value: Node, indent: string): void {
    const { comments } = value.kind === "list" ? value : { comments: undefined };
    this.comments(linesAbove(comments), indent);
    for (const item of itemsOf(value)) this.element(name, item, indent);
    this.comments(comments?.after, indent);
  }

  /** As `group`, with no white space between the tags. */
  compact(name: string, value: Node, markup?: string): string {
    const inner = value.kind === "list" ? value.items.map((item) => this.compact(name, item)).join("") : markup;
    const parts = partsOf(value);
    const before = [...(linesAbove(value.comments) ?? []), ...commentsInTag(value, parts)];
    return this.inRow(before) + (inner ?? this.markup(name, parts)) + this.inRow(value.comments?.after);
  }

  private inRow(lines: readonly CommentLine[] = []): string {
    return blocksOf(lines)
      .map((block) => (block ? spellBlock(block, "", this.report) : ""))
      .join("");
  }

  private beside(comment: Comment | undefined, indent: string): string {
    return comment ? ` ${spellBlock(linesOf(comment), indent, this.report)}` : "";
  }

  /** `markup` takes the place of the element's own, between its comments. */
  element(name: string, node: Node, indent: string, markup?: string): void {
    const parts = partsOf(node);
    const { comments } = node;
    const inTag = commentsInTag(node, parts);
    const before = inTag.length > 0 ? [...(comments?.before ?? []), ...inTag] : comments?.before;
    // White space beside text would become a part of it.
    const opensBlock = parts.children.length > 0 && textIn(parts) === "";
    this.comments(before, indent);
    const beside = this.beside(comments?.inline, indent);
    if (opensBlock) {
      this.out.opening(`${indent}${this.startTag(name, parts)}>${beside}`);
      for (const { key, value } of parts.children) this.group(key, value, indent + this.look.unit);
      this.out.line(`${indent}</${name}>`);
    } else this.out.line(indent + (markup ?? this.markup(name, parts)) + beside);
    this.comments(comments?.after, indent);
  }

  private startTag(name: string, { attributes }: Parts): string {
    const { quote, repertoire } = this.look;
    let tag = `<${name}`;
    for (const { key, value } of attributes)
      tag += ` ${nameOf(key)}=${quote}${escapeAttribute(xmlTextOf(value as ScalarNode), quote, repertoire)}${quote}`;
    return tag;
  }

  private markup(name: string, parts: Parts): string {
    const { emptyEnd, repertoire } = this.look;
    const spell = parts.content && styleOf(parts.content)?.isCdata ? spellCdata : escapeText;
    let inner = spell(textIn(parts), repertoire);
    for (const { key, value } of parts.children) inner += this.compact(key, value);
    return this.startTag(name, parts) + (inner === "" ? emptyEnd : `>${inner}</${name}>`);
  }
}

/** A tag has no room for the comments of its attributes and text, so they go above it. */
function commentsInTag(node: Node, { attributes, content }: Parts): Comment[] {
  const found: Comment[] = [];
  for (const { value } of attributes) allComments(value, found);
  return content && content !== node ? allComments(content, found) : found;
}
