import type { Comments, Node, Source } from "@confshift/core";
import {
  indentationAt,
  insertAt,
  insertLines,
  lineStart,
  nextLineStart,
  type Report,
  removeLines,
  replaceSpan,
  type Splice,
  startAboveComments,
  startsLine,
} from "@confshift/core/format";
import { ElementWriter, type Look } from "../element-writer.js";
import { type Element, isElement } from "../markup.js";
import { areSetOff, endOfLastLine, lookIn } from "./layout.js";

export interface NewElement {
  readonly name: string;
  readonly node: Node;
  /** The markup of an element that only moves. */
  readonly markup?: string;
}

/** Puts elements into one parent and takes them out, in the layout that its children have. */
export class ChildPlacer {
  private readonly text: string;
  private readonly look: Look;

  /** `isMixed`: the parent has text too, so white space is neither added nor taken away. */
  constructor(
    { text }: Source,
    private readonly parent: Element,
    private readonly isMixed: boolean,
    look: Look,
    private readonly report: Report,
  ) {
    this.text = text;
    this.look = lookIn(text, parent, look);
  }

  remove(child: Element): Splice {
    const { text } = this;
    if (this.isMixed) return replaceSpan(child, "");
    const end = endOfLastLine(text, child);
    if (!startsLine(text, child.start))
      return replaceSpan({ start: blanksBefore(text, child.start), end: child.end }, "");
    return end === undefined ? replaceSpan(child, "") : removeLines(text, child.start, end);
  }

  /** `comments` are those of the sibling, which stay directly above it. */
  before(sibling: Element, comments: Comments | undefined, added: readonly NewElement[]): Splice {
    const { text } = this;
    if (this.isMixed || !startsLine(text, sibling.start)) return insertAt(sibling.start, this.inRow(added));
    const gap = this.gapBeside(sibling, added);
    const start = Math.max(
      startAboveComments(text, sibling.start, comments),
      nextLineStart(text, this.endBefore(sibling)),
    );
    return insertLines(
      Math.min(start, lineStart(text, sibling.start)),
      this.asLines(added, indentationAt(text, sibling.start), gap) + gap,
    );
  }

  after(sibling: Element, added: readonly NewElement[]): Splice {
    const { text } = this;
    if (this.isMixed || !startsLine(text, sibling.start)) return insertAt(sibling.end, this.inRow(added));
    const gap = this.gapBeside(sibling, added);
    const lines = gap + this.asLines(added, indentationAt(text, sibling.start), gap);
    const end = endOfLastLine(text, sibling);
    return end === undefined
      ? insertAt(sibling.end, `\n${lines.slice(0, -1)}`)
      : insertLines(nextLineStart(text, end), lines);
  }

  /** The first children of the parent. `hasOwnEndLine`: its end tag starts a line, and the space before that stays. */
  into(added: readonly NewElement[], isRoot: boolean, hasOwnEndLine: boolean): Splice {
    const { text, parent } = this;
    if (this.isMixed || !(isRoot || hasOwnEndLine || startsLine(text, parent.start)))
      return insertAt(parent.innerEnd, this.inRow(added));
    const outer = indentationAt(text, parent.start);
    const lines = this.asLines(added, outer + this.look.unit, "");
    return hasOwnEndLine
      ? insertLines(lineStart(text, parent.innerEnd), lines)
      : insertAt(parent.innerEnd, `\n${lines}${outer}`);
  }

  /** Where the last tag before `child` ends. */
  private endBefore(child: Element): number {
    return (
      this.parent.pieces.findLast((piece) => isElement(piece) && piece.end <= child.start)?.end ??
      this.parent.innerStart
    );
  }

  /** A blank line, where the elements of the same name have one between them, or else all of the children. */
  private gapBeside({ name }: Element, added: readonly NewElement[]): string {
    const children = this.parent.pieces.filter(isElement);
    const namesakes = children.filter((child) => child.name === name && name === added[0]?.name);
    return areSetOff(this.text, namesakes.length > 1 ? namesakes : children) ? "\n" : "";
  }

  private inRow(added: readonly NewElement[]): string {
    const writer = new ElementWriter(this.look, this.report);
    return added.map(({ name, node, markup }) => writer.compact(name, node, markup)).join("");
  }

  private asLines(added: readonly NewElement[], indent: string, gap: string): string {
    const spell = ({ name, node, markup }: NewElement): string => {
      const writer = new ElementWriter(this.look, this.report);
      writer.element(name, node, indent, markup);
      return writer.out.text();
    };
    return added.map(spell).join(gap);
  }
}

function blanksBefore(text: string, at: number): number {
  let start = at;
  while (text[start - 1] === " " || text[start - 1] === "\t") start--;
  return start;
}
