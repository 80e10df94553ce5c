import { numberValue } from "./scalars.js";
import { isScalar, type Node } from "./tree.js";

/** What two values may differ in, and still be equal. */
export interface Equality {
  /** `18` equals `"18"`, as it does to the programs that read untyped formats. */
  readonly ignoresTypes?: boolean;
  /** The order of items does not count, at any depth. */
  readonly ignoresOrder?: boolean;
}

/** A text that two nodes share exactly if their values and tags are equal. The order of keys never counts. */
export function fingerprint(node: Node, equality: Equality = {}): string {
  const tag = node.tag === undefined ? "" : `!${node.tag.length}:${node.tag}`;
  if (isScalar(node)) {
    const kind = equality.ignoresTypes && node.kind !== "null" ? "string" : node.kind;
    const text = kind === "float" ? numberValue(node.text) : node.text;
    return `${tag}${kind}${text.length}:${text}`;
  }
  if (node.kind === "list") {
    const items = node.items.map((item) => fingerprint(item, equality));
    return `${tag}[${(equality.ignoresOrder ? items.sort() : items).join("")}]`;
  }
  const fields = node.entries.map(({ key, value }) => `${key.length}:${key}${fingerprint(value, equality)}`);
  return `${tag}{${fields.sort().join("")}}`;
}

/** Whether two nodes are written with the same keys and values in the same order. It is quicker than two fingerprints. */
export function isCopy(one: Node, other: Node): boolean {
  if (one === other) return true;
  if (one.kind !== other.kind || one.tag !== other.tag) return false;
  if (one.kind === "map" && other.kind === "map") {
    const isSame = ({ key, value }: (typeof one.entries)[0], index: number): boolean =>
      key === other.entries[index]?.key && isCopy(value, other.entries[index].value);
    return one.entries.length === other.entries.length && one.entries.every(isSame);
  }
  if (one.kind === "list" && other.kind === "list") {
    const { items } = other;
    return one.items.length === items.length && one.items.every((item, index) => isCopy(item, items[index] as Node));
  }
  return isScalar(one) && isScalar(other) && one.text === other.text;
}
