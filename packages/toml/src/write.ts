import type { Document, Entry, ListNode, MapNode, Node, StringifyOptions } from "@confshift/core";
import {
  allComments,
  type Capacity,
  childrenOf,
  fitDocument,
  indentUnit,
  isScalar,
  LineWriter,
  linesAbove,
  option,
  type Report,
  refuse,
} from "@confshift/core/format";
import { hasComments, hasInnerComments, hasLoneSurrogate, isStream } from "@confshift/core/internal";
import { spellKey, spellScalar } from "./scalars.js";

const SHORT_VALUE = 72;
const HALF_CHARACTER = "TOML cannot hold half of a surrogate pair";

export const capacity: Capacity = {
  format: "toml",
  unwritable({ kind, text }) {
    if (kind === "null") return "TOML has no null";
    return kind === "string" && hasLoneSurrogate(text) ? HALF_CHARACTER : undefined;
  },
  unwritableKey: (key) => (hasLoneSurrogate(key) ? HALF_CHARACTER : undefined),
  changes({ kind, text }) {
    const isHuge =
      kind === "integer" && text.length > 18 && (text.length > 20 || BigInt.asIntN(64, BigInt(text)) !== BigInt(text));
    return isHuge ? "this integer needs more than 64 bits, which many TOML readers refuse" : undefined;
  },
};

export function spellInline(node: Node): string {
  if (isScalar(node)) return spellScalar(node);
  if (node.kind === "list") return `[${node.items.map(spellInline).join(", ")}]`;
  const pairs = node.entries.map(({ key, value }) => `${spellKey(key)} = ${spellInline(value)}`);
  return pairs.length > 0 ? `{ ${pairs.join(", ")} }` : "{}";
}

/** TOML 1.0 allows no comment inside an inline table, so one that has any is opened up. */
function staysInline(node: Node): boolean {
  return node.style?.inline === true && (node.kind === "list" ? node.style.format === "toml" : !hasInnerComments(node));
}

/** Whether a value is best written under headers of its own. */
export function isSection(node: Node): boolean {
  if (isScalar(node) || node.style?.dotted || staysInline(node)) return false;
  return node.kind === "map" || (node.items.length > 0 && node.items.every((item) => item.kind === "map"));
}

export class TomlWriter {
  readonly out: LineWriter;

  constructor(
    report: Report,
    private readonly unit: string,
  ) {
    this.out = new LineWriter({ marker: "#" }, report);
  }

  /** A key cannot follow a subtable, so a table that precedes one is written with dotted keys. Order is kept. */
  writeTable(table: MapNode, name: string): void {
    const lastKey = table.entries.findLastIndex(({ value }) => !isSection(value));
    table.entries.forEach((entry, index) => {
      if (index <= lastKey) this.writeKey(entry, "");
      else this.writeSection(entry.value, name + (name && ".") + spellKey(entry.key));
    });
  }

  writeSection(node: Node, name: string): void {
    if (node.kind === "list") {
      this.out.separate();
      this.out.comments(linesAbove(node.comments));
      node.items.forEach((item, index) => {
        if (index > 0) this.out.separate();
        this.writeHeaded(item, name, `[[${name}]]`);
      });
      this.out.comments(node.comments?.after);
    } else if (node.kind === "map") {
      const isImplied =
        node.entries.length > 0 && !hasComments(node) && node.entries.every(({ value }) => isSection(value));
      this.out.separate();
      if (isImplied) this.writeTable(node, name);
      else this.writeHeaded(node, name, `[${name}]`);
    }
  }

  /** `lead` is the indentation and the dotted keys that come before this one. */
  writeKey({ key, value }: Entry, lead: string, separator = " = "): void {
    if (value.kind !== "map" || value.entries.length === 0 || staysInline(value)) {
      this.writeValue(value, "", lead + spellKey(key) + separator, "");
      return;
    }
    this.out.comments(linesAbove(value.comments));
    for (const entry of value.entries) this.writeKey(entry, `${lead}${spellKey(key)}.`, separator);
    this.out.comments(value.comments?.after);
  }

  private writeHeaded(table: Node, name: string, header: string): void {
    this.out.comments(table.comments?.before);
    this.out.opening(header, table.comments?.inline);
    if (table.kind === "map") this.writeTable(table, name);
    this.out.comments(table.comments?.after);
  }

  private writeValue(node: Node, indent: string, lead: string, trail: string): void {
    const { out } = this;
    out.comments(node.comments?.before, indent);
    if (node.kind === "list" && this.spreads(node)) {
      out.opening(`${indent}${lead}[`, node.comments?.inline);
      for (const item of node.items) this.writeValue(item, indent + this.unit, "", ",");
      out.line(`${indent}]${trail}`);
    } else {
      for (const child of childrenOf(node)) out.comments(allComments(child), indent);
      const text = isScalar(node) ? spellScalar(node, { multiline: indent === "" }) : spellInline(node);
      out.line(indent + lead + text + trail, node.comments?.inline);
    }
    out.comments(node.comments?.after, indent);
  }

  private spreads(list: ListNode): boolean {
    let length = 0;
    const isLong = (node: Node): boolean => {
      length += 2 + (isScalar(node) ? node.text.length + 2 : 0);
      if (node.kind === "map") for (const { key } of node.entries) length += key.length + 3;
      return length > SHORT_VALUE || hasComments(node) || childrenOf(node).some(isLong);
    };
    return list.items.some(isLong);
  }
}

function refuseRoot(root: Node): never {
  const wrapping = [option("wrap", "NAME"), " puts it under a key"];
  if (isStream(root) && root.items.length > 0) {
    const count = root.items.length === 1 ? "is a list of one document" : `has ${root.items.length} documents`;
    const advice = [
      option("select", "[0]"),
      " takes the first, and ",
      option("wrap", "NAME"),
      " puts the list under a key",
    ];
    refuse("unwritable", `a TOML file is one table of keys, but this file ${count}`, root.span, advice);
  }
  const found = root.kind === "list" ? "a list" : root.kind === "null" ? "empty or null" : "a single value";
  refuse("unwritable", `a TOML document is a table of keys, but this one is ${found}`, root.span, wrapping);
}

export function write(original: Document, report: Report, options: StringifyOptions): string {
  if (original.root.kind !== "map") refuseRoot(original.root);
  const document = fitDocument(original, capacity, report);
  const { root } = document;
  const writer = new TomlWriter(report, indentUnit(options, "  "));
  return writer.out.document(document, () => {
    writer.out.comments(linesAbove(root.comments));
    if (root.kind === "map") writer.writeTable(root, "");
    writer.out.comments(root.comments?.after);
  });
}
