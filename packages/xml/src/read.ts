import {
  type Document,
  type Entry,
  LIMITS,
  type ListNode,
  type Node,
  type ParseOptions,
  type ScalarNode,
  type Source,
  type Span,
  type TypeMode,
} from "@confshift/core";
import {
  CommentCollector,
  listNode,
  mapNode,
  type Report,
  refuse,
  refuseTooDeep,
  safeKindOf,
  scalarNode,
  textOf,
} from "@confshift/core/format";
import { readComment } from "./comments.js";
import { type Element, hasBlankLine, isElement, isText, type Piece, type Range, type Text } from "./markup.js";
import { ATTRIBUTE, CONTENT } from "./names.js";
import { parseMarkup } from "./parse-markup.js";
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

/** White space around comments or across lines only lays an empty element out. */
function isLayout({ pieces, keepsSpace }: Element, texts: readonly Text[]): boolean {
  if (keepsSpace || !texts.every(({ isBlank }) => isBlank)) return false;
  return texts.length < pieces.length || texts.some(({ value }) => value.includes("\n"));
}

/** Makes the tree of the markup. What the tree cannot hold becomes a caveat, which only a conversion reports. */
class TreeBuilder {
  private readonly comments = new CommentCollector();

  constructor(
    private readonly source: Source,
    private readonly types: TypeMode,
  ) {}

  document(pieces: readonly Piece[]): Document {
    const root = mapNode([], this.span(pieces.find(isElement) as Element));
    this.addPieces(pieces, root.entries, 1);
    const doctype = pieces.find(({ type }) => type === "doctype");
    if (doctype) this.addCaveat(root, "the DOCTYPE is not carried over", doctype);
    this.noteInstruction(root.entries[0] as Entry, pieces);
    return this.comments.finish(root);
  }

  private span({ start, end }: Range): Span {
    return { source: this.source, start, end };
  }

  private addCaveat(holder: Node | Entry, caveat: string, place: Range): void {
    holder.style = { ...holder.style, format: "xml", caveat, caveatSpan: this.span(place) };
  }

  private noteInstruction(holder: Node | Entry, pieces: readonly Piece[]): void {
    const [first, second] = pieces.filter(({ type }) => type === "instruction");
    if (!first) return;
    const which = second ? "this processing instruction and those beside it are" : "this processing instruction is";
    this.addCaveat(holder, `${which} not carried over`, first);
  }

  private scalar(text: string, place: Range, unread: Range | undefined): ScalarNode {
    const node = typed(text, this.span(place), this.types);
    if (!unread) return node;
    const caveat = `${textOf(this.span(unread))} stands for markup or another file, which is not read; it is taken as text`;
    this.addCaveat(node, caveat, unread);
    return node;
  }

  /** The text of an element; undefined where it has none. */
  private content(element: Element, hasChildren: boolean): ScalarNode | undefined {
    const { pieces, innerStart: start, innerEnd: end } = element;
    const filled = pieces.find((piece) => piece.type === "text" && !piece.isBlank);
    if (hasChildren && !filled) return undefined;
    const texts = pieces.filter(isText);
    const whole = texts.length === 1 ? (texts[0] as Text).value : texts.map(({ value }) => value).join("");
    const text = hasChildren ? wordsOf(whole) : whole;
    if (text === "" || (!filled && isLayout(element, texts))) return undefined;
    const unread = texts.find((each) => each.unread)?.unread;
    const node = this.scalar(text, hasChildren && filled ? filled : { start, end }, unread);
    if (hasChildren) {
      node.style = { ...node.style, format: "xml", spelling: whole };
      if (!unread)
        this.addCaveat(node, "this text is mixed with elements, and its places among them are lost", node.span as Span);
    } else if (texts.some(({ hasCdata }) => hasCdata))
      node.style = { ...node.style, format: "xml", isCdata: true } as XmlStyle;
    return node;
  }

  /** Most elements hold a text and nothing else. */
  private plainValue({ attributes, pieces }: Element): Node | undefined {
    const only = attributes.length === 0 && pieces.length === 1 ? pieces[0] : undefined;
    if (only?.type !== "text" || only.isBlank || only.hasCdata || only.value === "") return undefined;
    return this.scalar(only.value, only, only.unread);
  }

  private element(element: Element, depth: number): Node {
    const { comments } = this;
    const { attributes, pieces } = element;
    const plain = this.plainValue(element);
    if (plain) {
      comments.attach(plain);
      return plain;
    }
    const hasChildren = pieces.some(isElement);
    const content = this.content(element, hasChildren);
    const isMap = hasChildren || attributes.length > 0;
    const node = isMap ? mapNode([], this.span(element)) : (content ?? scalarNode("string", "", this.span(element)));
    if (isMap && depth >= LIMITS.depth) refuseTooDeep(node.span);
    comments.attach(node);
    const entries = node.kind === "map" ? node.entries : [];
    for (const { name, value, start, valueStart, end, unread } of attributes) {
      const keySpan = this.span({ start, end: start + name.length });
      entries.push({
        key: ATTRIBUTE + name,
        keySpan,
        value: this.scalar(value, { start: valueStart, end: end - 1 }, unread),
      });
    }
    if (isMap && content) entries.push({ key: CONTENT, keySpan: content.span, value: content });
    comments.close(node, this.addPieces(pieces, entries, depth + 1));
    if (pieces.length > 0) this.noteInstruction(node, pieces);
    return node;
  }

  /** Adds an entry for each name among the elements. Gives the node of the last element. */
  private addPieces(pieces: readonly Piece[], entries: Entry[], depth: number): Node | undefined {
    let groups: Map<string, Group> | undefined;
    let last: Node | undefined;
    let lastName: string | undefined;
    for (let at = 0; at < pieces.length; at++) {
      const piece = pieces[at] as Piece;
      if (piece.type === "comment") this.addComment(piece, pieces[at - 1]);
      else if (piece.type === "text" && piece.isBlank && hasBlankLine(piece.value)) this.comments.blank();
      if (piece.type !== "element") continue;
      groups ??= groupsOf(pieces);
      const group = groups.get(piece.name) as Group;
      last = this.element(piece, group.first === group.last ? depth : depth + 1);
      if (piece === group.first) {
        const keySpan = this.span({ start: piece.start + 1, end: piece.start + 1 + piece.name.length });
        const value =
          piece === group.last ? last : listNode([last], this.span({ start: piece.start, end: group.last.end }));
        group.entry = { key: piece.name, keySpan, value };
        entries.push(group.entry);
      } else this.repeat(group.entry as Entry, last, lastName === piece.name ? undefined : piece);
      lastName = piece.name;
    }
    return last;
  }

  /** `apart` is the element, where others stand between it and the last one of its name. */
  private repeat(entry: Entry, item: Node, apart: Element | undefined): void {
    (entry.value as ListNode).items.push(item);
    if (!apart || entry.style) return;
    const caveat = `this <${entry.key}> joins the earlier ones, so its place among the other elements is lost`;
    this.addCaveat(entry, caveat, { start: apart.start, end: apart.innerStart });
  }

  private addComment(place: Range, before: Piece | undefined): void {
    const lines = readComment(this.span(place));
    const [first, ...continuation] = lines;
    REST_OF_LINE.lastIndex = place.end;
    const isInline = !(before?.type === "text" && before.value.includes("\n")) && REST_OF_LINE.test(this.source.text);
    if (isInline && first) this.comments.inline(continuation.length > 0 ? { ...first, continuation } : first);
    else for (const line of lines) this.comments.comment(line);
  }
}

/** The elements of one name. */
interface Group {
  readonly first: Element;
  last: Element;
  entry?: Entry;
}

function groupsOf(pieces: readonly Piece[]): Map<string, Group> {
  const groups = new Map<string, Group>();
  for (const piece of pieces) {
    if (piece.type !== "element") continue;
    const group = groups.get(piece.name);
    if (group) group.last = piece;
    else groups.set(piece.name, { first: piece, last: piece, entry: undefined });
  }
  return groups;
}

export function read(source: Source, _: Report, { types = "safe" }: ParseOptions): Document {
  if (source.text.trim() === "")
    refuse("syntax", "the file is empty, but XML needs a root element", { source, start: 0, end: 0 });
  return new TreeBuilder(source, types).document(parseMarkup(source));
}

/** An empty file takes its root element from the first edit. */
export function readForEdit(source: Source, report: Report, options: ParseOptions): Document {
  return source.text.trim() === ""
    ? { root: mapNode([], { source, start: 0, end: 0 }) }
    : read(source, report, options);
}
