import {
  type Document,
  type Entry,
  LIMITS,
  type ListNode,
  type MapNode,
  type Node,
  type ParseOptions,
  type ScalarNode,
  type Source,
  type Span,
} from "@confshift/core";
import {
  allComments,
  CommentCollector,
  excerpt,
  isScalar,
  lineStart,
  listNode,
  mapNode,
  type Report,
  refuseTooDeep,
  type Style,
  scalarNode,
  startsLine,
  textOf,
} from "@confshift/core/format";
import { commentsOf, dropDuplicateKeys } from "@confshift/core/internal";
import type { AliasEvent } from "js-yaml";
import { Anchors } from "./anchors.js";
import { Cursor, type Indicator } from "./cursor.js";
import { Directives } from "./directives.js";
import {
  ABSENT,
  ALIAS,
  type CollectionEvent,
  DOCUMENT,
  END,
  END_EVENT,
  FLOW,
  hasProperties,
  LIST,
  LITERAL,
  MAP,
  type NodeEvent,
  PLAIN,
  propertiesStart,
  SCALAR,
  type TextEvent,
  type YamlEvent,
} from "./events.js";
import { Gaps } from "./gaps.js";
import { canMerge, expandMergeKeys, MERGE_KEY, reportRepeatedMerges } from "./merge-keys.js";
import { versionOf } from "./options.js";
import { ScalarReader } from "./scalar-reader.js";
import { isPlainString } from "./scalars.js";
import { yamlStyle } from "./style.js";
import { isPlaceholder, isPlaceholderBody } from "./templates.js";

const IN_BRACKETS: Style = { format: "yaml", inline: true };

function endsInBlankLine(text: string): boolean {
  return text.endsWith("\n") && startsLine(text, text.length - 1);
}

/** Builds the tree from a text's events, and places its comments. */
export class TreeBuilder {
  private readonly text: string;
  private readonly comments = new CommentCollector();
  private readonly cursor: Cursor;
  private readonly gaps: Gaps;
  private readonly directives: Directives;
  private readonly scalars: ScalarReader;
  private readonly anchors: Anchors;
  /** The members of all open collections. Cut from here, an array has no spare room, which halves a small map's size. */
  private readonly items: Node[] = [];
  private readonly entries: Entry[] = [];
  private nextEvent = 0;
  private depth = 0;
  /** The column of the innermost open block, and whether brackets are open inside it. */
  private column = -1;
  private inFlow = false;
  private hasTemplate = false;

  /** Empties `events` as it goes, so that they and the tree need not both fit in memory. */
  constructor(
    private readonly source: Source,
    private readonly events: YamlEvent[],
    private readonly report: Report,
    options: ParseOptions,
  ) {
    this.text = source.text;
    this.cursor = new Cursor(source);
    this.gaps = new Gaps(source, this.comments);
    this.directives = new Directives(source.text, report, versionOf(options));
    this.scalars = new ScalarReader(source.text, this.directives, report);
    this.anchors = new Anchors(report);
  }

  build(): Document {
    const { source, comments } = this;
    const end = this.text.length;
    const isStream = this.events.findLastIndex((event) => event.type === DOCUMENT) > 0;
    this.depth = isStream ? 1 : 0;
    const roots: Node[] = [];
    let marker: Span | undefined;
    for (let event = this.take(); event.type === DOCUMENT; event = this.take()) {
      const opening = this.openDocument(event.explicitStart, roots.at(-1));
      if (roots.length === 0) marker = opening;
      roots.push(this.value(this.take() as NodeEvent, ""));
      this.take();
    }
    this.gaps.passTo(end);
    const root = isStream
      ? { ...listNode(roots, { source, start: 0, end }), stream: true }
      : (roots[0] ?? scalarNode("null", "null", { source, start: end, end }, yamlStyle({ spelling: "" })));
    if (marker) root.style = yamlStyle({ ...root.style, marker });
    return comments.finish(root);
  }

  private take(): YamlEvent {
    const { events, nextEvent } = this;
    if (nextEvent === events.length) return END_EVENT;
    const event = events[nextEvent] as YamlEvent;
    events[this.nextEvent++] = END_EVENT;
    return event;
  }

  /** The next member of the open collection, or undefined at its end. */
  private takeMember(): NodeEvent | undefined {
    const event = this.take();
    return event.type === END ? undefined : (event as NodeEvent);
  }

  /** Gives the document's `---`, if it has one. Comments above that stay with what came before. */
  private openDocument(hasMarker: boolean, previous: Node | undefined): Span | undefined {
    const { comments } = this;
    this.anchors.startDocument();
    const start = this.directives.read(this.cursor);
    if (!hasMarker) return undefined;
    this.gaps.passTo(start);
    if (previous) comments.close(previous, previous);
    else if (comments.hasPendingText) comments.closeHead();
    return this.cursor.pass(start, start + 3);
  }

  private value(event: NodeEvent, indicator: Indicator): Node {
    if (event.type !== SCALAR && event.type !== ALIAS) return this.collection(event, indicator);
    const node = event.type === SCALAR ? this.scalar(event, indicator) : this.alias(event);
    const span = node.span as Span;
    if (this.gaps.next < span.end) this.placeAmongComments(node, span, event, indicator);
    else this.comments.attach(node);
    this.gaps.skipScalar(span.end);
    // The blank lines that end a block may be part of its text.
    if (event.type === SCALAR && event.style >= LITERAL && endsInBlankLine((node as ScalarNode).text))
      this.gaps.skipScalar(event.valueEnd - 1);
    return node;
  }

  /** For a scalar or alias that has comments or blank lines before it, or text like them inside it. */
  private placeAmongComments(node: Node, span: Span, event: TextEvent | AliasEvent, indicator: Indicator): void {
    const { comments, gaps } = this;
    if (indicator !== ":") gaps.passTo(event.type === SCALAR ? propertiesStart(event, span.start) : span.start);
    comments.attach(node);
    gaps.passTo(span.start);
    if (event.type === SCALAR && event.style >= LITERAL) gaps.passHeader(span);
    // Lines between a key and its value go above the key.
    const between = comments.take()?.filter((line) => line !== null);
    if (between?.length) commentsOf(node).before = [...(node.comments?.before ?? []), ...between];
  }

  private scalar(event: TextEvent, indicator: Indicator): Node {
    const span = this.cursor.passScalar(event, indicator, this.column, this.inFlow);
    const written = this.scalars.decode(event);
    // Nearly every scalar stands on one line, and has no anchor or tag.
    if (event.fast && !hasProperties(event)) return this.scalars.untagged(event, written, span);
    return this.scalarAt(event, written, span);
  }

  private scalarAt(event: TextEvent, written: string, span: Span): Node {
    const node = this.scalars.read(event, written, span);
    if (event.anchorStart !== ABSENT) this.anchors.define(this.text.slice(event.anchorStart, event.anchorEnd), node);
    return node;
  }

  private alias({ anchorStart, anchorEnd }: AliasEvent): Node {
    const span = this.cursor.pass(anchorStart - 1, anchorEnd);
    return this.anchors.resolve(this.text.slice(anchorStart, anchorEnd), span, this.depth);
  }

  private collection(event: CollectionEvent, indicator: Indicator): Node {
    const { comments, column: outerColumn, inFlow: wasInFlow } = this;
    const { start } = event;
    const isFlow = event.style === FLOW;
    const hasBrackets = isFlow && !this.isBarePair(event);
    const span = { source: this.source, start, end: start };
    if (this.depth >= LIMITS.depth) refuseTooDeep(span);
    const style = isFlow ? IN_BRACKETS : undefined;
    const node = event.type === MAP ? mapNode([], span, style) : listNode([], span, style);
    const anchor = hasProperties(event) ? this.applyProperties(node, event) : undefined;
    // The comments above a block at the root are those of its first key, or the document's head.
    const takesComments = this.depth > 0 || isFlow;
    if (indicator !== ":") this.gaps.passTo(propertiesStart(event, start));
    if (takesComments) comments.attach(node);

    const column = isFlow ? outerColumn : start - lineStart(this.text, start);
    this.cursor.end = hasBrackets ? start + 1 : start;
    this.column = column;
    this.inFlow = isFlow;
    this.depth++;
    const last = node.kind === "map" ? this.fillMap(node) : this.fillList(node);
    this.depth--;
    this.column = outerColumn;
    this.inFlow = wasInFlow;

    if (hasBrackets) this.gaps.passTo(this.cursor.passBracket());
    span.end = this.cursor.end;
    if (isFlow) comments.close(node, last);
    else if (takesComments) this.closeBlock(node, last, column > outerColumn ? column : Number.POSITIVE_INFINITY);
    const value = isFlow && node.kind === "map" && isPlaceholder(node, span) ? this.placeholder(node, span) : node;
    if (anchor !== undefined && this.anchors.isOpen(anchor)) this.anchors.define(anchor, value);
    return value;
  }

  /** In `[a: 1]`, the map has no braces, and starts where its key does. */
  private isBarePair({ type, start }: CollectionEvent): boolean {
    if (type === LIST) return false;
    const key = this.events[this.nextEvent];
    return this.text[start] !== "{" || (key?.type === MAP && key.start === start);
  }

  /** Gives the collection's anchor, if it has one. */
  private applyProperties(node: MapNode | ListNode, event: CollectionEvent): string | undefined {
    const tag = this.scalars.tagOf(event);
    if (tag !== undefined && tag !== "!" && tag !== (node.kind === "map" ? "!!map" : "!!seq"))
      this.scalars.keepTag(node, tag);
    const anchor = this.scalars.anchorOf(event);
    if (anchor === undefined) return undefined;
    node.style = yamlStyle({ inline: node.style?.inline, anchor });
    this.anchors.define(anchor, undefined);
    return anchor;
  }

  /** Comments that are indented as far as a block, and follow it directly, stay inside it. */
  private closeBlock(block: Node, last: Node | undefined, column: number): void {
    if (this.gaps.passIndented(this.cursor.end, column)) this.comments.close(block, last);
    this.comments.previous = block;
  }

  /** `{{ name }}` is read as its text, so that the rest of the file can be looked up and edited. */
  private placeholder(map: MapNode, span: Span): Node {
    const node = scalarNode("string", textOf(span), span, yamlStyle({ template: true }));
    node.comments = map.comments;
    node.tag = map.tag;
    this.comments.previous = node;
    if (!this.hasTemplate)
      this.report.changed(
        "template",
        `this file is an unrendered template; ${excerpt(node.text)} is read as text`,
        span,
      );
    this.hasTemplate = true;
    return node;
  }

  /** Gives the last item. */
  private fillList(list: ListNode): Node | undefined {
    const { items } = this;
    const first = items.length;
    let last: Node | undefined;
    for (let event = this.takeMember(); event; event = this.takeMember()) {
      last = this.value(event, "-");
      items.push(last);
    }
    list.items = items.splice(first);
    return last;
  }

  /** Gives the last value that is written in the map. */
  private fillMap(map: MapNode): Node | undefined {
    const { entries } = this;
    const first = entries.length;
    let merges: Set<Entry> | undefined;
    let last: Node | undefined;
    for (let event = this.takeMember(); event; event = this.takeMember()) {
      const entry = this.entry(event);
      last = entry.value;
      entries.push(entry);
      if (entry.key === MERGE_KEY && event.type === SCALAR && event.style === PLAIN && canMerge(entry))
        merges = (merges ?? new Set()).add(entry);
    }
    map.entries = entries.splice(first);
    if (merges) {
      reportRepeatedMerges(merges, this.report);
      expandMergeKeys(map, merges);
    }
    dropDuplicateKeys(map, this.report);
    return last;
  }

  private entry(event: NodeEvent): Entry {
    if (event.type !== SCALAR) return this.entryWith(this.keyNode(event));
    const keySpan = this.cursor.passScalar(event, "?", this.column, this.inFlow);
    const key = this.scalars.decode(event);
    this.gaps.passTo(keySpan.start);
    this.gaps.skipScalar(keySpan.end);
    // Nearly every key is an ordinary string, which needs no node.
    if (hasProperties(event) || (event.style === PLAIN && !isPlainString(key)))
      return this.entryWith(this.scalarAt(event, key, keySpan));
    return { key, keySpan, value: this.value(this.take() as NodeEvent, ":"), style: undefined };
  }

  /** A key that is an alias, a map or a list. Its comments wait for the value. */
  private keyNode(event: NodeEvent): Node {
    if (event.type === ALIAS) {
      this.gaps.passTo(event.anchorStart);
      return this.alias(event);
    }
    const key = this.value(event, "?");
    this.comments.restore(allComments(key));
    return key;
  }

  private entryWith(key: Node): Entry {
    const keySpan = key.span as Span;
    let entry: Entry;
    if (isScalar(key) && !key.tag) entry = this.scalars.entryFor(key, keySpan);
    else {
      if (!isPlaceholderBody(key))
        this.report.changed("value-changed", "a key that is tagged, or is a map or list, becomes plain text", keySpan);
      entry = { key: isScalar(key) ? key.text : textOf(keySpan).replace(/\s+/g, " "), keySpan, value: key };
    }
    entry.value = this.value(this.take() as NodeEvent, ":");
    return entry;
  }
}
