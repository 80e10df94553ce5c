import { type Document, type Entry, LIMITS, type MapNode, type Node, type Source, type Span } from "@confshift/core";
import {
  CommentCollector,
  commentAt,
  excerpt,
  lineEnd,
  listNode,
  mapNode,
  type Report,
  refuse,
  refuseTooDeep,
  refuseTooMany,
  reportCarriageReturns,
  type Style,
  scalarNode,
  skipBlanks,
} from "@confshift/core/internal";
import { decodeString, reportSyntaxErrors } from "./judge.js";
import { readBare } from "./scalars.js";

const BARE_KEY = /[\w-]+/y;
const BARE_VALUE = /(?:\d{4}-\d\d-\d\d (?=\d))?[\w:.+-]+/y;
const SIMPLE_STRING = /"[^"\\\n]*"(?!")|'[^'\n]*'(?!')/y;
const INLINE: Style = { format: "toml", inline: true };
const DOTTED: Style = { format: "toml", dotted: true };

/** Thrown where the text is no TOML; smol-toml then says why. */
class Unexpected extends Error {}

/**
 * Takes from the text what smol-toml does not give: order, spans, comments and spellings.
 * It checks no more than it needs to find its way.
 */
class Scanner {
  at = 0;
  private readonly text: string;
  private readonly comments = new CommentCollector();
  /** The children of each map that a later key or header can go into. */
  private readonly tables: Map<MapNode, Map<string, Entry>> = new Map();
  private tableCount = 0;
  /** Of the map that `key` last led to. */
  private depth = 0;

  constructor(
    private readonly source: Source,
    private readonly report: Report,
  ) {
    this.text = source.text;
  }

  document(): Document {
    const root = mapNode([], { source: this.source, start: 0, end: this.text.length });
    let table = root;
    let depth = 0;
    while (!Number.isNaN(this.skipSpace())) {
      if (this.text[this.at] !== "[") {
        this.keyValue(table, depth);
        continue;
      }
      table = this.header(root);
      depth = this.depth;
    }
    return this.comments.finish(root);
  }

  private spanFrom(start: number): Span {
    return { source: this.source, start, end: this.at };
  }

  private skipSpace(): number {
    const { text, comments } = this;
    let lineBreaks = this.at === 0 ? 1 : 0;
    for (;;) {
      const code = text.charCodeAt(this.at);
      if (code === 0x20 || code === 0x09 || code === 0x0d) this.at++;
      else if (code === 0x0a) {
        if (++lineBreaks === 2) comments.blank();
        this.at++;
      } else if (code === 0x23) {
        const start = this.at;
        this.at = lineEnd(text, start);
        comments[lineBreaks === 0 ? "inline" : "comment"](commentAt(this.spanFrom(start)));
        lineBreaks = 0;
      } else return code;
    }
  }

  private take(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) throw new Unexpected();
    const taken = this.text.slice(this.at, pattern.lastIndex);
    this.at = pattern.lastIndex;
    return taken;
  }

  private string(): string {
    const { text } = this;
    const start = this.at;
    SIMPLE_STRING.lastIndex = start;
    if (SIMPLE_STRING.test(text)) {
      this.at = SIMPLE_STRING.lastIndex;
      return text.slice(start + 1, this.at - 1);
    }
    const mark = text.charAt(start);
    const delimiter = text.startsWith(mark.repeat(3), start) ? mark.repeat(3) : mark;
    this.at += delimiter.length;
    while (this.at < text.length && !text.startsWith(delimiter, this.at))
      this.at += mark === '"' && text[this.at] === "\\" ? 2 : 1;
    this.at += delimiter.length;
    while (delimiter !== mark && text[this.at] === mark) this.at++;
    const decoded = decodeString(text.slice(start, this.at));
    if (decoded === undefined) throw new Unexpected();
    return decoded;
  }

  private name(): string {
    this.at = skipBlanks(this.text, this.at);
    const code = this.text.charCodeAt(this.at);
    return code === 0x22 || code === 0x27 ? this.string() : this.take(BARE_KEY);
  }

  /** Passes a dot, if one follows. */
  private dot(): boolean {
    const next = skipBlanks(this.text, this.at);
    if (this.text.charCodeAt(next) === 0x2e) this.at = next + 1;
    return this.at > next;
  }

  private child(parent: MapNode, key: string, keySpan: Span, create: () => Node): Node {
    if (++this.depth >= LIMITS.depth) refuseTooDeep(keySpan);
    let children = this.tables.get(parent);
    if (!children) {
      children = new Map();
      this.tables.set(parent, children);
    }
    let entry = children.get(key);
    if (!entry) {
      if (++this.tableCount > LIMITS.values / 2) refuseTooMany(keySpan);
      entry = { key, keySpan, value: create() };
      children.set(key, entry);
      parent.entries.push(entry);
    }
    return entry.value;
  }

  private enter(parent: MapNode, key: string, keySpan: Span, style?: Style): MapNode {
    const child = this.child(parent, key, keySpan, () => mapNode([], keySpan, style));
    const table = child.kind === "list" ? child.items.at(-1) : child;
    if (table?.kind !== "map") throw new Unexpected();
    if (table !== child) this.depth++;
    return table;
  }

  private header(root: MapNode): MapNode {
    const start = this.at;
    const brackets = this.text[start + 1] === "[" ? 2 : 1;
    this.at += brackets;
    this.depth = 0;
    for (let table = root; ; ) {
      const keyStart = skipBlanks(this.text, this.at);
      const key = this.name();
      const keySpan = this.spanFrom(keyStart);
      if (this.dot()) {
        table = this.enter(table, key, keySpan);
        continue;
      }
      this.at = skipBlanks(this.text, this.at) + brackets;
      const span = this.spanFrom(start);
      const list = brackets === 2 ? this.child(table, key, keySpan, () => listNode([], span)) : undefined;
      if (list?.kind === "list") list.items.push(mapNode([]));
      if (list) this.depth--;
      const opened = this.enter(table, key, keySpan);
      opened.span = span;
      this.comments.attach(opened);
      return opened;
    }
  }

  private keyValue(table: MapNode, depth: number): Node {
    const start = this.at;
    let parent = table;
    let key = this.name();
    this.depth = depth;
    for (let end = this.at; this.dot(); end = this.at) {
      parent = this.enter(parent, key, { source: this.source, start, end }, DOTTED);
      key = this.name();
    }
    const keySpan = this.spanFrom(start);
    this.at = skipBlanks(this.text, skipBlanks(this.text, this.at) + 1);
    const value = this.value(this.depth + 1);
    parent.entries.push({ key, keySpan, value });
    return value;
  }

  private value(depth: number): Node {
    const start = this.at;
    const code = this.text.charCodeAt(start);
    if (code === 0x5b || code === 0x7b) return this.container(depth);
    const node =
      code === 0x22 || code === 0x27 ? scalarNode("string", this.string(), this.spanFrom(start)) : this.bare();
    this.comments.attach(node);
    return node;
  }

  private bare(): Node {
    const start = this.at;
    const written = this.take(BARE_VALUE);
    const span = this.spanFrom(start);
    const node = readBare(written, span);
    if (!node) this.report.error("syntax", `${excerpt(written)} is not a valid date or time`, span);
    return node ?? scalarNode("string", written, span);
  }

  private container(depth: number): Node {
    const span = { source: this.source, start: this.at, end: ++this.at };
    if (depth >= LIMITS.depth) refuseTooDeep(span);
    const node = this.text[span.start] === "{" ? mapNode([], span, INLINE) : listNode([], span, INLINE);
    this.comments.attach(node);
    let last: Node | undefined;
    for (let code = this.skipSpace(); code !== 0x5d && code !== 0x7d; code = this.skipSpace()) {
      if (code === 0x2c) this.at++;
      else if (node.kind === "map") last = this.keyValue(node, depth);
      else {
        last = this.value(depth + 1);
        node.items.push(last);
      }
    }
    span.end = ++this.at;
    this.comments.close(node, last);
    return node;
  }
}

export function read(source: Source, report: Report): Document {
  reportCarriageReturns(source, report, "TOML");
  // The scan comes first because it keeps the limits, which smol-toml does not.
  const scanner = new Scanner(source, report);
  let document: Document | undefined;
  try {
    document = scanner.document();
  } catch (error) {
    if (!(error instanceof Unexpected)) throw error;
  }
  if (!report.failed || !document) reportSyntaxErrors(source, report);
  if (document || report.failed) return document ?? { root: mapNode([]) };
  return refuse("syntax", "this is not valid TOML", { source, start: scanner.at, end: scanner.at + 1 });
}
