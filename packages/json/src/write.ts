import type { CommentLine, Document, Entry, Node, StringifyOptions } from "@confshift/core";
import {
  allComments,
  childrenOf,
  fitDocument,
  indentUnit,
  isScalar,
  LineWriter,
  linesAbove,
  type Report,
} from "@confshift/core/format";
import { hasComments, isFilled } from "@confshift/core/internal";
import { reportDroppedComments } from "./dropped-comments.js";
import { JSON_NOTATION, type Notation } from "./notation.js";

const SHORT_LIST = 72;

export interface Layout {
  readonly notation: Notation;
  /** One level; empty to write everything on one line. */
  readonly unit: string;
  readonly colon: string;
  readonly comments: boolean;
}

export function spellOnOneLine(node: Node, layout: Layout): string {
  const { notation, colon } = layout;
  if (isScalar(node)) return notation.scalar(node);
  const comma = colon.replace(":", ",");
  if (node.kind === "list") return `[${node.items.map((item) => spellOnOneLine(item, layout)).join(comma)}]`;
  return `{${node.entries.map(({ key, value }) => notation.key(key) + colon + spellOnOneLine(value, layout)).join(comma)}}`;
}

function spellIfShort(node: Node, layout: Layout): string | undefined {
  if (!isFilled(node) || layout.unit === "") return spellOnOneLine(node, layout);
  if (node.kind !== "list" || node.items.length > SHORT_LIST / 3) return undefined;
  if (!node.items.every((item) => isScalar(item) && !(layout.comments && hasComments(item)))) return undefined;
  const text = spellOnOneLine(node, layout);
  return text.length <= SHORT_LIST ? text : undefined;
}

/** Writes `lead`, the value and `trail`, with the value's comments around them. */
export function writeValue(
  out: LineWriter,
  node: Node,
  indent: string,
  lead: string,
  trail: string,
  layout: Layout,
): void {
  const comments = layout.comments ? node.comments : undefined;
  const { notation } = layout;
  const short = isScalar(node) ? notation.scalar(node) : spellIfShort(node, layout);
  if (comments) out.comments(comments.before, indent);
  if (short !== undefined) {
    out.line(indent + lead + short + trail, comments?.inline);
  } else if (node.kind === "map") {
    const inner = indent + layout.unit;
    out.opening(`${indent}${lead}{`, comments?.inline);
    const last = node.entries.length - 1;
    for (let at = 0; at <= last; at++) {
      const { key, value } = node.entries[at] as Entry;
      writeValue(out, value, inner, notation.key(key) + layout.colon, at < last ? "," : notation.lastComma, layout);
    }
    out.line(`${indent}}${trail}`);
  } else if (node.kind === "list") {
    const inner = indent + layout.unit;
    out.opening(`${indent}${lead}[`, comments?.inline);
    const last = node.items.length - 1;
    for (let at = 0; at <= last; at++)
      writeValue(out, node.items[at] as Node, inner, "", at < last ? "," : notation.lastComma, layout);
    out.line(`${indent}]${trail}`);
  }
  if (comments) out.comments(comments.after, indent);
}

export function createWriter(report: Report): LineWriter {
  return new LineWriter({ marker: "//" }, report);
}

/** A value at the root, with all that must stand above it. On one line there is no other place for comments. */
function writeRoot(out: LineWriter, root: Node, head: readonly CommentLine[], layout: Layout): void {
  if (!layout.comments) {
    writeValue(out, root, "", "", "", layout);
    return;
  }
  const inner = layout.unit ? [] : childrenOf(root).flatMap((child) => allComments(child));
  const above = [...head, ...(linesAbove(root.comments) ?? []), ...inner];
  const before = above.slice(0, above.findLastIndex(Boolean) + 1);
  writeValue(out, { ...root, comments: { before, after: root.comments?.after } }, "", "", "", layout);
}

/** With the option `stream`, each item of a list at the root gets a line, and any other value gets one line. */
export function write(
  original: Document,
  report: Report,
  options: StringifyOptions,
  comments: boolean,
  notation: Notation = JSON_NOTATION,
): string {
  const document = fitDocument(original, { ...notation.capacity, dropsComments: !comments }, report);
  const unit = options.stream ? "" : indentUnit(options, "  ");
  const layout = { notation, unit, colon: unit ? ": " : ":", comments };
  const out = createWriter(report);
  if (!comments) reportDroppedComments(document, report);
  const { head = [], root, tail } = document;
  if (options.stream && root.kind === "list") {
    if (comments) out.comments([...head, null, ...(linesAbove(root.comments) ?? [])]);
    for (const item of root.items) writeRoot(out, item, [], layout);
    if (comments) out.comments(root.comments?.after);
  } else writeRoot(out, root, [...head, null], layout);
  if (comments) out.comments(tail);
  return out.text();
}

/** JSON Lines. */
export function writeLines(document: Document, report: Report): string {
  return write(document, report, { stream: true }, false);
}
