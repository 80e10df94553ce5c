import type { Source, Span } from "@confshift/core";
import { indentationAt, lineStart, nextLineStart } from "@confshift/core/format";
import type { DataMerge } from "./data-merge.js";
import { Doubt } from "./doubt.js";
import { linesOf } from "./match-lines.js";
import type { Member, Place } from "./place.js";
import { commaAfter, isBracketed, isWritten, lineBelow, type Shape, shapeOf, startOf } from "./shape.js";
import { eachSide, type Side, type Three } from "./sides.js";

/** The lines of one member on one side: `opening`, the children, `value`, `comma` and `rest`, in this order. */
export interface Block {
  readonly place: Place;
  readonly shape: Shape;
  /** Where its first line starts. */
  readonly start: number;
  indent: string;
  /** What stands before the first key of an item, on that key's line: YAML's dash. */
  dash: string;
  /** The lines that open it, or all that stands before a closed value. */
  opening: string;
  /** Its parts, and as text the loose lines between them: comments, blank lines and whatever else no member owns. */
  children?: (Block | string)[];
  /** A closed value, or the closing line up to the end of its bracket. */
  value: string;
  comma: string;
  rest: string;
  /** Commas separate its parts. */
  hasCommas: boolean;
}

export function isBlankLine(line: string): boolean {
  return line.trim() === "";
}

/** Cuts one side's text into blocks. Every character is in exactly one. */
class Cutter {
  /** All before this offset is in a block. */
  private done = 0;

  constructor(
    private readonly text: string,
    private readonly side: Side,
    private readonly data: DataMerge,
  ) {}

  cutFile(): Block {
    const file = this.newBlock(this.data.root, "implied", 0);
    this.fill(file, this.blocksOf([this.data.root], false), this.text.length);
    this.takeLooseLines(file, this.text.length);
    return file;
  }

  private newBlock(place: Place, shape: Shape, start: number): Block {
    const indent = indentationAt(this.text, start);
    return { place, shape, start, indent, dash: "", opening: "", value: "", comma: "", rest: "", hasCommas: false };
  }

  /** The blocks of some places and of their scattered parts, in the order of the text and with their text yet to come. */
  private blocksOf(places: readonly Place[], hasCommas: boolean, from = 0): Block[] {
    const blocks: Block[] = [];
    const add = (place: Place): void => {
      const member = place.members[this.side];
      if (!member || !isWritten(member)) return;
      place.shapes ??= shapesOf(place);
      const own = place.shapes[this.side] as Shape;
      const shape = hasCommas && own !== "enclosed" ? "closed" : own;
      const start = startOf(member);
      if (shape !== "implied" && start >= from) blocks.push(this.newBlock(place, shape, lineStart(this.text, start)));
      if (shape === "implied" || shape === "section") this.data.partsOf(place)[this.side].forEach(add);
    };
    places.forEach(add);
    return blocks.sort((a, b) => a.start - b.start);
  }

  /** Gives `parent` its children. `limit` is where the next line starts that is not loose, after the last of them. */
  private fill(parent: Block, blocks: readonly Block[], limit: number): void {
    parent.children = [];
    for (let index = 0; index < blocks.length; ) {
      const block = blocks[index++] as Block;
      const first = index;
      if (block.shape === "section") while (blocks[index] && blocks[index]?.shape !== "section") index++;
      this.takeLooseLines(parent, block.start);
      this.cut(block, blocks.slice(first, index), blocks[index]?.start ?? limit, parent.hasCommas);
      parent.children.push(block);
    }
  }

  private take(end: number): string {
    if (end < this.done) throw new Doubt("several keys share a line");
    const text = this.text.slice(this.done, end);
    this.done = end;
    return text;
  }

  private takeLooseLines({ children }: Block, end: number): void {
    if (end !== this.done) for (const line of linesOf(this.take(end))) children?.push(line);
  }

  private cut(block: Block, belowHeader: readonly Block[], limit: number, takesComma: boolean): void {
    const { text } = this;
    const member = block.place.members[this.side] as Member;
    const span = member.value.span as Span;
    const parts = (): readonly Place[] => this.data.partsOf(block.place)[this.side];
    if (block.shape === "section") {
      block.opening = this.take(lineBelow(span));
      this.fill(block, belowHeader, limit);
      this.takeTrailingLines(block, limit);
    } else if (block.shape === "indented") {
      const blocks = this.blocksOf(parts(), false);
      if (member.keySpan || blocks[0]?.start !== block.start)
        block.opening = this.take(nextLineStart(text, block.start));
      else if (text.slice(block.start, span.start).trim()) block.dash = text.slice(block.start, span.start);
      this.fill(block, blocks, limit);
      if (block.dash) withoutDash(blocks[0] as Block, block.dash.length);
      if (block.opening || block.dash) this.takeTrailingLines(block, limit);
    } else {
      block.opening = this.take(block.shape === "closed" ? span.start : nextLineStart(text, span.start));
      if (block.shape === "enclosed") {
        const closing = lineStart(text, span.end - 1);
        block.hasCommas = isBracketed(span);
        this.fill(block, this.blocksOf(parts(), block.hasCommas, this.done), closing);
        this.takeLooseLines(block, closing);
      }
      block.value = this.take(span.end);
      block.comma = takesComma ? this.take(span.end + commaAfter(span).length) : "";
      block.rest = this.take(
        span.end > span.start && text[span.end - 1] === "\n" ? this.done : nextLineStart(text, this.done),
      );
    }
  }

  /** Comments below the last part stay in the block if they are indented like it, and do not stand on the next key. */
  private takeTrailingLines(block: Block, limit: number): void {
    if (limit <= this.done) return;
    const lines = linesOf(this.text.slice(this.done, limit));
    const depthOf = (line: string): number => indentationAt(line, 0).length;
    const nextDepth = limit < this.text.length ? indentationAt(this.text, limit).length : -1;
    while (lines.length > 0 && !isBlankLine(lines.at(-1) as string) && depthOf(lines.at(-1) as string) <= nextDepth)
      lines.pop();
    const depth = block.children?.findLast((child) => typeof child !== "string")?.indent.length ?? 0;
    const outside = lines.findIndex((line) => !isBlankLine(line) && depthOf(line) < depth);
    const inside = outside < 0 ? lines : lines.slice(0, outside);
    const count = inside.findLastIndex((line) => !isBlankLine(line)) + 1;
    this.takeLooseLines(block, this.done + inside.slice(0, count).join("").length);
  }
}

/** The dash belongs to the item, since another key may come to stand first. */
function withoutDash(block: Block, width: number): void {
  block.indent = " ".repeat(width);
  if (block.dash) block.dash = block.indent + block.dash.slice(width);
  else block.opening = block.indent + block.opening.slice(width);
}

const ALL_CLOSED: Three<Shape> = eachSide(() => "closed");

/** A value is taken apart only if both sides lay it out alike, and one of them has touched it. */
function shapesOf(place: Place): Three<Shape | undefined> {
  if (place.isUntouched && shapeOf(place.members.ours as Member, !place.parent, false) === "closed") return ALL_CLOSED;
  const own = eachSide((side) => place.members[side] && shapeOf(place.members[side], !place.parent));
  const shared = own.ours ?? own.theirs;
  const opens = !place.isUntouched && (own.theirs ?? shared) === shared;
  return eachSide((side) => {
    const shape = own[side];
    return (shape === "enclosed" || shape === "indented") && !(opens && shape === shared) ? "closed" : shape;
  });
}

/** Each side's text as blocks. A text that lacks its last line break is given one. */
export function layOut(sources: Three<Source>, data: DataMerge, lineBreak: string): Three<Block> {
  return eachSide((side) => {
    const { text } = sources[side];
    return new Cutter(text === "" || text.endsWith("\n") ? text : text + lineBreak, side, data).cutFile();
  });
}
