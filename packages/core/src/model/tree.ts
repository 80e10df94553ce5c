import type { Advice } from "../diagnostics/advice.js";
import type { Span } from "../text/source.js";
import { indexOfKey } from "./key-tables.js";

export type DateKind = "offset-date-time" | "local-date-time" | "local-date" | "local-time";
export type ScalarKind = "string" | "integer" | "float" | "boolean" | "null" | DateKind;

/** One line of comment: all that follows its `#`, `;` or `//`, leading space included. */
export interface Comment {
  readonly text: string;
  readonly span?: Span;
  /** The lines below a same-line comment that go on with it. They stay with it wherever it is written. */
  readonly continuation?: readonly Comment[];
}

/** A comment, or null for a blank line. */
export type CommentLine = Comment | null;

export interface Comments {
  before?: CommentLine[];
  /** On the node's own line. */
  inline?: Comment;
  /** Lines that follow the node and belong to nothing later. */
  after?: CommentLine[];
}

/**
 * How a node was written. Its fields pass between readers and writers, and may change in any release.
 * A format may extend this with fields of its own.
 */
export interface Style {
  readonly format: string;
  /** The source text, where it differs from the node's `text`. Only the same format writes it again. */
  readonly spelling?: string;
  /** The container stood on one line, or in brackets. */
  readonly inline?: boolean;
  /** The map was given by dotted keys. */
  readonly dotted?: boolean;
  /** The list was given by repeating its key. */
  readonly repeated?: boolean;
  /** The text refers to a value that is written elsewhere, so this style ends when the value changes. */
  readonly borrowed?: boolean;
  /** The name that the file has in the place of a key that its format cannot spell. */
  readonly standIn?: string;
  /** A warning to give when this node or key goes to another format, which cannot say all that it means. */
  readonly caveat?: string;
  readonly caveatAdvice?: Advice;
  /** Where the caveat is reported, if not at the node. */
  readonly caveatSpan?: Span;
  /** A part of the line that only the same format can write. It is noted once, and counts as no loss of data. */
  readonly formOnly?: string;
  /** Caveats of one group are reported once, at the first, with the number of the others. */
  readonly caveatGroup?: string;
  /** The text is a placeholder, such as `{{ name }}`, that a template engine has yet to replace. */
  readonly template?: boolean;
}

interface NodeBase {
  span?: Span;
  comments?: Comments;
  style?: Style;
  /** A type that the file's program defines, such as `!Ref`. It is part of what the value means. */
  tag?: string;
}

/**
 * `text` is the string itself; `true`, `false` or `null`; a number's digits in JSON's grammar
 * (or `inf`, `-inf`, `nan`); or a date in RFC 3339's.
 */
export interface ScalarNode extends NodeBase {
  readonly kind: ScalarKind;
  readonly text: string;
}

export interface Entry {
  key: string;
  keySpan?: Span;
  value: Node;
  style?: Style;
}

export interface MapNode extends NodeBase {
  readonly kind: "map";
  entries: Entry[];
}

export interface ListNode extends NodeBase {
  readonly kind: "list";
  items: Node[];
  /** The items are whole documents, one after another in a file. */
  stream?: boolean;
}

export type Node = MapNode | ListNode | ScalarNode;

export interface Document {
  root: Node;
  /** Comments that open the file and belong to no setting. */
  head?: CommentLine[];
  tail?: CommentLine[];
}

/** A key that is both a value and a section keeps its value under this key. */
export const OWN_VALUE = "=";

// Nodes are made here, with every field present, so that the engine sees one shape for each kind.

export function scalarNode(kind: ScalarKind, text: string, span?: Span, style?: Style): ScalarNode {
  return { kind, text, span, comments: undefined, style };
}

export function mapNode(entries: Entry[], span?: Span, style?: Style): MapNode {
  return { kind: "map", entries, span, comments: undefined, style };
}

export function listNode(items: Node[], span?: Span, style?: Style): ListNode {
  return { kind: "list", items, span, comments: undefined, style };
}

export function isScalar(node: Node): node is ScalarNode {
  return node.kind !== "map" && node.kind !== "list";
}

export function isDate(node: Node): boolean {
  return node.kind.startsWith("local-") || node.kind === "offset-date-time";
}

export function childrenOf(node: Node): readonly Node[] {
  if (node.kind === "map") return node.entries.map((entry) => entry.value);
  return node.kind === "list" ? node.items : [];
}

export function isFilled(node: Node): boolean {
  return node.kind === "map" ? node.entries.length > 0 : node.kind === "list" && node.items.length > 0;
}

/** A map that holds no value at any depth. Some formats cannot write one, so it goes with its last key. */
export function isHollow(node: Node | undefined): boolean {
  return node?.kind === "map" && node.entries.every(({ value }) => isHollow(value));
}

export function isStream(node: Node | undefined): node is ListNode & { stream: true } {
  return node?.kind === "list" && node.stream === true;
}

export function scalarsIn(node: Node): ScalarNode[] {
  return isScalar(node) ? [node] : childrenOf(node).flatMap(scalarsIn);
}

export function entryOf(node: Node | undefined, key: string): Entry | undefined {
  const index = node?.kind === "map" ? indexOfKey(node.entries, key) : -1;
  return index < 0 ? undefined : (node as MapNode).entries[index];
}

export function spellingIn(format: string, styled: Node | Entry): string | undefined {
  return styled.style?.format === format ? styled.style.spelling : undefined;
}
