import { type Document, type Entry, LIMITS, type MapNode, type Node, type Source, type Span } from "@confshift/core";
import {
  CommentCollector,
  excerpt,
  listNode,
  mapNode,
  Report,
  refuse,
  refuseTooDeep,
  type Style,
  scalarNode,
  spanOf,
} from "@confshift/core/format";
import { addTo, checkValueCount, reportCarriageReturns, skipBlanks } from "@confshift/core/internal";
import { KeyIndex } from "./key-index.js";
import { isSurelyValid, readBare, readEveryday } from "./scalars.js";
import { Scanner, Unexpected } from "./scanner.js";
import { reportSyntaxErrors } from "./smol-toml.js";

const BARE_VALUE = /(?:\d{4}-\d\d-\d\d (?=\d))?[\w:.+-]+/y;
const INLINE: Style = { format: "toml", inline: true };
const DOTTED: Style = { format: "toml", dotted: true };
const QUOTE = 0x22;
const APOSTROPHE = 0x27;
const COMMA = 0x2c;
const EQUALS = 0x3d;
const OPEN_BRACKET = 0x5b;
const CLOSE_BRACKET = 0x5d;
const OPEN_BRACE = 0x7b;
const CLOSE_BRACE = 0x7d;

/** Hears each part of a header or a dotted key, with the table that it is looked up in. */
type NameListener = (parent: MapNode, key: string, span: Span) => void;

/**
 * Builds the tree with its order, spans, comments and spellings, none of which smol-toml gives.
 * It explains no error: where the text may break a rule, it only notes a doubt.
 */
class Reader {
  readonly scanner: Scanner;
  private readonly comments = new CommentCollector();
  private readonly keys = new KeyIndex();
  /** Tables that a header such as `[a.b]` implies, and that may still get a header of their own. */
  private readonly implied: Set<Node> = new Set();
  /** Tables without a header or braces do not pass through the collector, which counts all other values. */
  private uncounted = 0;
  /** Of the table that the last key or header led to. */
  private depth = 0;

  constructor(
    private readonly source: Source,
    private readonly report: Report,
    private readonly onName?: NameListener,
  ) {
    this.scanner = new Scanner(source, this.comments);
  }

  document(): Document {
    const { scanner } = this;
    const root = mapNode([], { source: this.source, start: 0, end: scanner.text.length });
    let table = root;
    let depth = 0;
    for (let code = scanner.skipSpace(); code >= 0; code = scanner.skipSpace()) {
      if (code === OPEN_BRACKET) {
        table = this.header(root);
        depth = this.depth;
      } else this.keyValue(table, depth);
      scanner.expectLineEnd();
    }
    return this.comments.finish(root);
  }

  private descend(keySpan: Span): void {
    if (++this.depth >= LIMITS.depth) refuseTooDeep(keySpan);
  }

  /** Goes into the table that a part of a header (without `style`) or of a dotted key names, and makes it if need be. */
  private enter(parent: MapNode, key: string, keySpan: Span, style?: Style): MapNode {
    this.descend(keySpan);
    const child = this.keys.find(parent, key);
    if (!child) {
      checkValueCount(++this.uncounted, keySpan);
      const value = mapNode([], keySpan, style);
      this.keys.add(parent, { key, keySpan, value });
      if (!style) this.implied.add(value);
      return value;
    }
    // Nothing can be added to what stood in brackets, and a dotted key goes on only with what dotted keys began.
    if (child.style === INLINE || (style && child.style !== style)) this.scanner.hasDoubts = true;
    const table = child.kind === "list" ? child.items.at(-1) : child;
    if (table?.kind !== "map") throw new Unexpected();
    if (table !== child) this.depth++;
    return table;
  }

  private header(root: MapNode): MapNode {
    const { scanner } = this;
    const start = scanner.at;
    const isListItem = scanner.text.charCodeAt(start + 1) === OPEN_BRACKET;
    scanner.at += isListItem ? 2 : 1;
    this.depth = 0;
    for (let parent = root; ; ) {
      const keyStart = skipBlanks(scanner.text, scanner.at);
      const key = this.nameIn(parent);
      const keySpan = scanner.spanFrom(keyStart);
      if (scanner.dot()) {
        parent = this.enter(parent, key, keySpan);
        continue;
      }
      scanner.expect(CLOSE_BRACKET);
      if (isListItem && scanner.text.charCodeAt(scanner.at++) !== CLOSE_BRACKET) scanner.hasDoubts = true;
      this.descend(keySpan);
      const span = scanner.spanFrom(start);
      const table = isListItem ? this.openItem(parent, key, keySpan, span) : this.openTable(parent, key, keySpan, span);
      this.comments.attach(table);
      return table;
    }
  }

  /** `[key]` */
  private openTable(parent: MapNode, key: string, keySpan: Span, span: Span): MapNode {
    const earlier = this.keys.find(parent, key);
    if (earlier?.kind === "map" && this.implied.delete(earlier)) {
      earlier.span = span;
      return earlier;
    }
    if (earlier) this.scanner.hasDoubts = true;
    const value = mapNode([], span);
    this.keys.add(parent, { key, keySpan, value });
    return value;
  }

  /** `[[key]]` */
  private openItem(parent: MapNode, key: string, keySpan: Span, span: Span): MapNode {
    this.depth++;
    const earlier = this.keys.find(parent, key);
    const table = mapNode([], span);
    if (earlier?.kind === "list" && earlier.style !== INLINE) earlier.items.push(table);
    else if (earlier) this.scanner.hasDoubts = true;
    else this.keys.add(parent, { key, keySpan, value: listNode([table], span) });
    return table;
  }

  private nameIn(parent: MapNode): string {
    const { scanner } = this;
    const start = skipBlanks(scanner.text, scanner.at);
    const key = scanner.name();
    this.onName?.(parent, key, scanner.spanFrom(start));
    return key;
  }

  private keyValue(table: MapNode, depth: number): Node {
    const { scanner } = this;
    const start = scanner.at;
    let parent = table;
    let key = this.nameIn(parent);
    this.depth = depth;
    for (let end = scanner.at; scanner.dot(); end = scanner.at) {
      parent = this.enter(parent, key, { source: this.source, start, end }, DOTTED);
      key = this.nameIn(parent);
    }
    const keySpan = scanner.spanFrom(start);
    if (this.keys.find(parent, key)) scanner.hasDoubts = true;
    scanner.expect(EQUALS);
    scanner.at = skipBlanks(scanner.text, scanner.at);
    const value = this.value(this.depth + 1);
    this.keys.add(parent, { key, keySpan, value });
    return value;
  }

  private value(depth: number): Node {
    const { scanner } = this;
    const start = scanner.at;
    const code = scanner.text.charCodeAt(start);
    if (code === OPEN_BRACKET || code === OPEN_BRACE) return this.container(code, depth);
    const isString = code === QUOTE || code === APOSTROPHE;
    const node = isString ? scalarNode("string", scanner.string(), scanner.spanFrom(start)) : this.bare();
    this.comments.attach(node);
    return node;
  }

  private bare(): Node {
    const { scanner } = this;
    const start = scanner.at;
    const written = scanner.take(BARE_VALUE);
    const span = scanner.spanFrom(start);
    const everyday = readEveryday(written, span);
    if (everyday) return everyday;
    const node = readBare(written, span);
    if (!node) this.report.error("syntax", `${excerpt(written)} is not a valid date or time`, span);
    if (!isSurelyValid(written)) scanner.hasDoubts = true;
    return node ?? scalarNode("string", written, span);
  }

  private container(opening: number, depth: number): Node {
    const { scanner } = this;
    const span = { source: this.source, start: scanner.at, end: ++scanner.at };
    if (depth >= LIMITS.depth) refuseTooDeep(span);
    const node = opening === OPEN_BRACE ? mapNode([], span, INLINE) : listNode([], span, INLINE);
    this.comments.attach(node);
    let last: Node | undefined;
    let awaitsComma = false;
    let code = scanner.skipSpace();
    for (; code !== CLOSE_BRACKET && code !== CLOSE_BRACE; code = scanner.skipSpace()) {
      if (awaitsComma !== (code === COMMA)) scanner.hasDoubts = true;
      awaitsComma = code !== COMMA;
      if (code === COMMA) scanner.at++;
      else if (node.kind === "map") last = this.keyValue(node, depth);
      else {
        last = this.value(depth + 1);
        node.items.push(last);
      }
    }
    scanner.expect(opening === OPEN_BRACE ? CLOSE_BRACE : CLOSE_BRACKET);
    span.end = scanner.at;
    this.comments.close(node, last);
    return node;
  }
}

/** smol-toml reads the whole text only where our own reader had a doubt, to find and explain the errors. */
export function read(source: Source, report: Report): Document {
  reportCarriageReturns(source, report, "TOML");
  const reader = new Reader(source, report);
  const { scanner } = reader;
  try {
    const document = reader.document();
    if (scanner.hasDoubts && !report.failed) reportSyntaxErrors(source, report);
    return document;
  } catch (error) {
    if (!(error instanceof Unexpected)) throw error;
  }
  reportSyntaxErrors(source, report);
  if (report.failed) return { root: mapNode([]) };
  return refuse("syntax", "this is not valid TOML", { source, start: scanner.at, end: scanner.at + 1 });
}

/** Every header and dotted key that passes through a table names it again, so the text is read once more to find them. */
export function placesOfKey({ key, keySpan }: Entry): Span[] {
  const { source, end } = spanOf(keySpan);
  const places = new Map<MapNode, Span[]>();
  new Reader(source, new Report(), (parent, name, span) => name === key && addTo(places, parent, span)).document();
  return [...places.values()].find((spans) => spans.some((span) => span.end === end)) ?? [];
}
