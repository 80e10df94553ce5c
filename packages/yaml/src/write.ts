import type { Document, Entry, ListNode, MapNode, Node, StringifyOptions } from "@confshift/core";
import {
  type Capacity,
  childrenOf,
  fitDocument,
  indentUnit,
  isScalar,
  LineWriter,
  linesAbove,
  type Report,
} from "@confshift/core/format";
import { hasComments, hasLoneSurrogate, isDate, isFilled, skipBlanks, spellingIn } from "@confshift/core/internal";
import { MERGE_KEY } from "./merge-keys.js";
import { blockAsWritten, literalBlock, spellScalar, spellString } from "./scalars.js";
import { styleOf } from "./style.js";

/** YAML allows no longer key without a "?" before it. */
const LONGEST_IMPLICIT_KEY = 1000;
const SHORT_FLOW = 72;
const HALF_CHARACTER = "YAML cannot hold half of a surrogate pair";

export const capacity: Capacity = {
  format: "yaml",
  holdsTags: true,
  unwritable: ({ kind, text }) => (kind === "string" && hasLoneSurrogate(text) ? HALF_CHARACTER : undefined),
  unwritableKey: (key) => (hasLoneSurrogate(key) ? HALF_CHARACTER : undefined),
  changes: (node) => (isDate(node) ? "YAML 1.2 has no dates or times; this one reads back as a string" : undefined),
};

function spellKey(entry: Entry, inFlow: boolean): string {
  return spellingIn("yaml", entry) ?? spellString(entry.key, inFlow);
}

export function spellFlowEntry(entry: Entry): string {
  return `${spellKey(entry, true)}: ${spellFlow(entry.value)}`;
}

export function spellFlow(node: Node): string {
  const tag = node.tag ? `${node.tag} ` : "";
  if (isScalar(node)) return tag + spellScalar(node, true);
  return (
    tag +
    (node.kind === "list"
      ? `[${node.items.map(spellFlow).join(", ")}]`
      : `{${node.entries.map(spellFlowEntry).join(", ")}}`)
  );
}

function contentOf(node: Node): unknown {
  return node.kind === "map" ? node.entries : node.kind === "list" ? node.items : node.text;
}

/** A short container that stood in brackets stays in them, if nothing in it needs a line of its own. */
function spellIfFlow(node: Node): string | undefined {
  if (!isFilled(node)) return node.kind === "map" ? "{}" : "[]";
  const children = node.style?.inline ? childrenOf(node) : [];
  const isSimple = (child: Node): boolean =>
    isScalar(child) && !hasComments(child) && !styleOf(child)?.anchor && !styleOf(child)?.aliasOf;
  if (children.length === 0 || children.length > SHORT_FLOW || !children.every(isSimple)) return undefined;
  if (node.kind === "map" && node.entries.some((entry) => styleOf(entry)?.mergedFrom)) return undefined;
  const text = spellFlow({ ...node, style: undefined, tag: undefined });
  return text.length <= SHORT_FLOW ? text : undefined;
}

export class YamlWriter {
  readonly out: LineWriter;
  private readonly anchors: Map<string, Node> = new Map();

  constructor(
    report: Report,
    private readonly unit: string,
  ) {
    this.out = new LineWriter({ marker: "#" }, report);
  }

  writeDocument(root: Node): void {
    this.anchors.clear();
    this.writeValue(root, "", "", "");
  }

  /** `lead` opens the first line, in the place of `indent`. */
  writeEntry(entry: Entry, indent: string, lead = indent, key = spellKey(entry, false)): void {
    if (key.length > LONGEST_IMPLICIT_KEY) this.out.line(`${lead}? ${key}`);
    this.writeValue(
      entry.value,
      indent,
      key.length > LONGEST_IMPLICIT_KEY ? `${indent}:` : `${lead}${key}:`,
      indent + this.unit,
    );
  }

  writeItem(item: Node, indent: string, lead = indent): void {
    this.writeValue(item, indent, `${lead}-`, `${indent}  `, true);
  }

  /** `opening` is all that precedes the value on its line; `inner` is the indentation of its children. */
  writeValue(node: Node, indent: string, opening: string, inner: string, isItem = false): void {
    const { out } = this;
    const { comments, tag } = node;
    const anchor = styleOf(node)?.anchor;
    const alias = this.aliasFor(node);
    if (!alias && anchor) this.anchors.set(anchor, node);
    const start =
      alias || !(anchor || tag) ? opening : [opening, anchor && `&${anchor}`, tag].filter(Boolean).join(" ");
    const block = !alias && node.kind === "string" ? (blockAsWritten(node) ?? literalBlock(node.text)) : undefined;
    const text = alias ?? block?.header ?? (isScalar(node) ? spellScalar(node, false) : spellIfFlow(node));
    const first = text === undefined ? childrenOf(node)[0] : undefined;
    const isCompact = isItem && first !== undefined && start === opening;

    // Below a block's header, the further lines of a comment would be part of the text.
    const goesAbove = isCompact || (start === "" && !text) || (block && comments?.inline?.continuation);
    out.comments(goesAbove ? linesAbove(comments) : comments?.before, opening.slice(0, skipBlanks(opening, 0)));
    if (text !== undefined) {
      if (start || text)
        out.line(start && text ? `${start} ${text}` : start + text, goesAbove ? undefined : comments?.inline);
      for (const line of block?.lines ?? []) out.line(line && (inner || this.unit) + line);
    } else if (isCompact) {
      this.writeChildren(node, inner, `${start} `);
    } else {
      if (start) out.opening(start, comments?.inline);
      this.writeChildren(node, inner, inner);
    }
    out.comments(comments?.after, indent);
  }

  private writeChildren(node: Node, indent: string, lead: string): void {
    if (node.kind === "map") this.writeEntries(node, indent, lead);
    else
      for (const [index, item] of childrenOf(node).entries()) this.writeItem(item, indent, index === 0 ? lead : indent);
  }

  private writeEntries(map: MapNode, indent: string, lead: string): void {
    let merged: Set<Node> | undefined;
    map.entries.forEach((entry, index) => {
      const source = styleOf(entry)?.mergedFrom;
      if (!source) this.writeEntry(entry, indent, index === 0 ? lead : indent);
      if (!source || merged?.has(source)) return;
      merged = (merged ?? new Set()).add(source);
      this.writeEntry({ key: MERGE_KEY, value: source }, indent, index === 0 ? lead : indent, MERGE_KEY);
    });
  }

  /** An alias stays one only while its anchor stands above it with the same content. */
  private aliasFor(node: Node): string | undefined {
    const target = styleOf(node)?.aliasOf;
    const name = styleOf(target)?.anchor;
    return target && name && this.anchors.get(name) === target && contentOf(target) === contentOf(node)
      ? `*${name}`
      : undefined;
  }
}

/** Writes the comments that open the file, and the `---` among them if the file had one. */
function writeHead({ head = [], root }: Document, out: LineWriter): void {
  const marker = styleOf(root)?.marker;
  const last = head.findLast((line) => line !== null)?.span;
  const isAbove = marker !== undefined && last?.source === marker.source && last.end <= marker.start;
  if (marker && !isAbove) out.opening("---");
  out.comments(head);
  if (!isAbove || /\n\s*\n/.test(marker.source.text.slice(last.end, marker.start))) out.blank();
  if (isAbove) out.opening("---");
}

function writeStream(stream: ListNode, writer: YamlWriter, report: Report): void {
  const { out } = writer;
  if (stream.tag) report.changed("tag-dropped", `the tag ${stream.tag} is dropped`, stream.span, { path: [] });
  out.comments(linesAbove(stream.comments));
  stream.items.forEach((item, index) => {
    // A first document that is empty needs a marker to be one.
    if (index > 0 || (item.kind === "null" && !styleOf(stream)?.marker)) out.opening("---");
    writer.writeDocument(item);
  });
  out.comments(stream.comments?.after);
}

export function write(original: Document, report: Report, options: StringifyOptions): string {
  const document = fitDocument(original, capacity, report);
  const { root } = document;
  const writer = new YamlWriter(report, indentUnit(options, "  ").replaceAll("\t", "  ") || " ");
  writeHead(document, writer.out);
  if (root.kind === "list" && (root.stream || options.stream)) writeStream(root, writer, report);
  else writer.writeDocument(root);
  writer.out.comments(document.tail);
  return writer.out.text();
}
