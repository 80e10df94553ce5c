import {
  type Document,
  type Entry,
  LIMITS,
  type MapNode,
  type Node,
  type ScalarNode,
  type Source,
  type Span,
  type TypeMode,
} from "@confshift/core";
import {
  CommentCollector,
  listNode,
  mapNode,
  refuseTooDeep,
  safeKindOf,
  scalarNode,
  startsLine,
  textOf,
} from "@confshift/core/format";
import { readComment } from "./comments.js";
import { type Aside, hasBlankLine, type MarkupListener, type Range, type Tags, type Text } from "./markup.js";
import { ATTRIBUTE, CONTENT } from "./names.js";
import { wordsOf, type XmlStyle } from "./style.js";

const DECIMAL = /^-?(?:0|[1-9]\d*)((?:\.\d+)?(?:[eE][+-]?\d+)?)$/;
const REST_OF_LINE = /[ \t]*(?:\r?\n|$)/y;

/** With `full`, also MSBuild's `True`, and numbers that a reader may respell. */
function typed(text: string, span: Span, types: TypeMode): ScalarNode {
  const kind = types === "none" ? "string" : safeKindOf(text);
  if (kind !== "string" || types !== "full") return scalarNode(kind, text, span);
  if (/^(?:true|false)$/i.test(text))
    return scalarNode("boolean", text.toLowerCase(), span, { format: "xml", spelling: text });
  const fraction = DECIMAL.exec(text)?.[1];
  return scalarNode(fraction === undefined ? "string" : fraction ? "float" : "integer", text, span);
}

/** The elements of one name, and the most levels of maps and lists in any of them. */
interface Group {
  readonly entry: Entry;
  readonly start: number;
  height: number;
}

/** What has been read of an element that is still open, or of the document. */
class Frame {
  groups: Map<string, Group> | undefined;
  lastGroup: Group | undefined;
  lastChild: Node | undefined;
  /** The most levels of maps and lists in any of its values. */
  height = 0;
  /** All of its text, and the first part of that which is not blank. */
  text = "";
  filled: Text | undefined;
  /** The first text after a child. */
  afterChild: Text | undefined;
  unread: Range | undefined;
  hasCdata = false;
  hasAside = false;
  instruction: Aside | undefined;

  /** An element is a map until it turns out to hold only text. */
  constructor(readonly map: MapNode) {}
}

/** Makes the tree of the markup. What the tree cannot hold becomes a caveat, which only a conversion reports. */
export class TreeBuilder implements MarkupListener {
  private readonly comments = new CommentCollector();
  private readonly outer: Frame[] = [];
  private frame = new Frame(mapNode([]));

  constructor(
    private readonly source: Source,
    private readonly types: TypeMode,
  ) {}

  open({ attributes }: Tags): void {
    const map = mapNode([]);
    this.comments.attach(map);
    this.outer.push(this.frame);
    this.frame = new Frame(map);
    for (const { name, value, start, valueStart, end, unread } of attributes) {
      const keySpan = this.span(start, start + name.length);
      map.entries.push({
        key: ATTRIBUTE + name,
        keySpan,
        value: this.scalar(value, this.span(valueStart, end - 1), unread),
      });
    }
  }

  piece(piece: Text | Aside): void {
    const { frame } = this;
    if (piece.type === "text") {
      frame.text += piece.value;
      if (frame.lastChild) frame.afterChild ??= piece;
      frame.unread ??= piece.unread;
      frame.hasCdata ||= piece.hasCdata;
      if (!piece.isBlank) frame.filled ??= piece;
      else if (hasBlankLine(piece.value)) this.comments.blank();
      return;
    }
    frame.hasAside = true;
    if (piece.type === "comment") this.addComment(piece);
    else if (piece.type === "instruction") frame.instruction ??= piece;
    else this.addCaveat(frame.map, "the DOCTYPE is not carried over", piece);
  }

  close(tags: Tags): void {
    const { frame } = this;
    const { map } = frame;
    const content = this.contentOf(frame, tags);
    const isMap = map.entries.length > 0;
    if (isMap && content)
      map.entries.splice(tags.attributes.length, 0, { key: CONTENT, keySpan: content.span, value: content });
    // A copy has no spare capacity, which for these short arrays is most of their size.
    const node = isMap ? mapNode(map.entries.slice()) : (content ?? scalarNode("string", ""));
    node.span ??= this.span(tags.start, tags.end);
    node.comments = map.comments;
    this.comments.close(node, frame.lastChild);
    this.noteSpaces(node, frame, tags);
    this.noteInstruction(node, frame);
    this.frame = this.outer.pop() as Frame;
    this.addChild(tags, node, isMap ? frame.height + 1 : 0);
  }

  document(): Document {
    const { map, lastChild } = this.frame;
    map.span = lastChild?.span;
    this.noteInstruction(map.entries[0] as Entry, this.frame);
    return this.comments.finish(map);
  }

  private span(start: number, end: number): Span {
    return { source: this.source, start, end };
  }

  private addCaveat(holder: Node | Entry, caveat: string, { start, end }: Range): void {
    holder.style = { ...holder.style, format: "xml", caveat, caveatSpan: this.span(start, end) };
  }

  private noteInstruction(holder: Node | Entry, { instruction }: Frame): void {
    if (instruction) this.addCaveat(holder, "processing instructions are not carried over", instruction);
  }

  /** On one line, a space between two elements may be a part of a sentence, as in Android's strings. */
  private noteSpaces(node: Node, { afterChild, filled, text }: Frame, { innerEnd }: Tags): void {
    if (afterChild && afterChild.end < innerEnd && !filled && !text.includes("\n"))
      this.addCaveat(node, "the spaces between these elements are not carried over", afterChild);
  }

  private scalar(text: string, span: Span, unread: Range | undefined): ScalarNode {
    const node = typed(text, span, this.types);
    if (!unread) return node;
    const reference = textOf(this.span(unread.start, unread.end));
    this.addCaveat(
      node,
      `${reference} stands for markup or another file, which is not read; it is taken as text`,
      unread,
    );
    return node;
  }

  /** The text of an element; undefined where it has none. */
  private contentOf(frame: Frame, { innerStart, innerEnd, keepsSpace }: Tags): ScalarNode | undefined {
    const { text, filled, unread } = frame;
    if (frame.lastChild) return filled && this.mixedContent(text, filled, unread);
    // White space around comments or across lines only lays an empty element out.
    const isLayout = !filled && !keepsSpace && (frame.hasAside || text.includes("\n"));
    if (text === "" || isLayout) return undefined;
    const node = this.scalar(text, this.span(innerStart, innerEnd), unread);
    if (frame.hasCdata) node.style = { ...node.style, format: "xml", isCdata: true } as XmlStyle;
    return node;
  }

  private mixedContent(text: string, first: Text, unread: Range | undefined): ScalarNode | undefined {
    const words = wordsOf(text);
    if (words === "") return undefined;
    const node = this.scalar(words, this.span(first.start, first.end), unread);
    node.style = { ...node.style, format: "xml", spelling: text };
    if (!unread) this.addCaveat(node, "this text is mixed with elements, and its places among them are lost", first);
    return node;
  }

  private addChild(tags: Tags, node: Node, height: number): void {
    const { frame } = this;
    const { name, start } = tags;
    frame.groups ??= new Map();
    let group = frame.groups.get(name);
    if (group) {
      this.repeat(group, tags, node);
      group.height = Math.max(group.height, height);
    } else {
      group = {
        entry: { key: name, keySpan: this.span(start + 1, start + 1 + name.length), value: node },
        start,
        height,
      };
      frame.groups.set(name, group);
      frame.map.entries.push(group.entry);
    }
    frame.height = Math.max(frame.height, group.height + (group.entry.value === node ? 0 : 1));
    if (frame.height >= LIMITS.depth) refuseTooDeep(node.span);
    frame.lastGroup = group;
    frame.lastChild = node;
  }

  private repeat(group: Group, { name, start, innerStart, end }: Tags, item: Node): void {
    const { entry } = group;
    const list = entry.value.kind === "list" ? entry.value : listNode([entry.value]);
    list.items.push(item);
    list.span = this.span(group.start, end);
    entry.value = list;
    if (group === this.frame.lastGroup || entry.style) return;
    const caveat = `this <${name}> joins the earlier ones, so its place among the other elements is lost`;
    this.addCaveat(entry, caveat, { start, end: innerStart });
  }

  private addComment({ start, end }: Range): void {
    const { text } = this.source;
    const lines = readComment(this.span(start, end));
    REST_OF_LINE.lastIndex = end;
    const inline = !startsLine(text, start) && REST_OF_LINE.test(text) ? lines[0] : undefined;
    if (inline) this.comments.inline(lines.length > 1 ? { ...inline, continuation: lines.slice(1) } : inline);
    else for (const line of lines) this.comments.comment(line);
  }
}
